// [x, y, typ] = CLOCK_c(job, block)
//
// Fires at the first date, and then once a period. The dates do not drift. With a negative first date it
// never starts.
// Example:
// block = CLOCK_c("define");
function [x, y, typ] = CLOCK_c(job, varargin)
    [x, y, typ] = _clock("CLOCK_c", job, varargin, "EVTDLY_c");
endfunction

// [x, y, typ] = CLOCK_f(job, block)
//
// A clock like CLOCK_c that adds the period to the last date, so that rounding errors add up.
// Example:
// block = CLOCK_f("define");
function [x, y, typ] = CLOCK_f(job, varargin)
    [x, y, typ] = _clock("CLOCK_f", job, varargin, "EVTDLY_f");
endfunction

function [x, y, typ] = _clock(name, job, arguments, delay_block)
    arguments = _compound_arguments(arguments, "EVTDLY", 1:2);
    fields = ["Period", "positive", "0.1"
              "First date", "scalar", "0.1"];
    [block, period, date] = block_dialog(job, arguments, "Clock", fields);
    parts = list("CLKOUT_f", [delay_block; _inner_expressions(job, block, fields)], "CLKSPLIT_f");
    model = scicos_model(evtout = 1, ..
                         rpar = _inner_diagram(parts, [], [2, 1, 3, 1; 3, 1, 1, 1; 3, 2, 2, 1]));
    [x, y, typ] = _compound_answer(name, job, block, model, ..
                                   "path M50 12 A38 38 0 1 0 50.1 12 M50 22 V50 L68 62");
endfunction

// [x, y, typ] = SampleCLK(job, block)
//
// Fires at offset + k * period. Unlike other clocks, all the SampleCLK of a diagram are synchronous.
// Example:
// block = SampleCLK("define");
function [x, y, typ] = SampleCLK(job, varargin)
    fields = ["Sample time", "positive", "1"
              "Offset", "scalar", "0"];
    [block, period, offset] = block_dialog(job, varargin, "Sample clock", fields);
    block_check(abs(offset) <= period, 2, "must not exceed the sample time");
    model = scicos_model(sim = "sampleclk", evtout = 1, rpar = [period; offset], blocktype = "d");
    icon = "path M50 12 A38 38 0 1 0 50.1 12 M28 62 H42 V38 H58 V62 H72";
    [x, y, typ] = block_answer("SampleCLK", job, block, model, icon);
endfunction
