function fields = _event_delay_fields(default_date)
    fields = ["Delay", "positive", "0.1"
              "Date of a first event (negative for none)", "scalar", default_date];
endfunction

// [x, y, typ] = EVTDLY_c(job, block)
//
// The core of CLOCK_c. With a first date, its n-th input event programs an output for that date plus n
// delays, so that fed back on itself it does not drift. With none, it fires one delay after each event.
// Example:
// block = EVTDLY_c("define");
function [x, y, typ] = EVTDLY_c(job, varargin)
    fields = _event_delay_fields("0");
    [block, delay, date] = block_dialog(job, varargin, "Event delay", fields);
    model = scicos_model(sim = list("evtdly4", 4), evtin = 1, evtout = 1, dstate = 0, rpar = [delay; date], ..
                         firing = date, blocktype = "d");
    [x, y, typ] = block_answer("EVTDLY_c", job, block, model, ["Delay"; "{1}"]);
endfunction

// [x, y, typ] = EVTDLY_f(job, block)
//
// Fires one delay after each input event, and also at a first date if it has one.
// Example:
// block = EVTDLY_f("define");
function [x, y, typ] = EVTDLY_f(job, varargin)
    fields = _event_delay_fields("0.1");
    [block, delay, date] = block_dialog(job, varargin, "Event delay", fields);
    model = scicos_model(sim = "evtdly", evtin = 1, evtout = 1, rpar = delay, firing = date, ..
                         blocktype = "d");
    [x, y, typ] = block_answer("EVTDLY_f", job, block, model, ["Delay"; "{1}"]);
endfunction

// [x, y, typ] = EVTVARDLY(job, block)
//
// Fires after each input event, with the regular input as the delay. A negative delay gives no event.
// Example:
// block = EVTVARDLY("define");
function [x, y, typ] = EVTVARDLY(job, varargin)
    fields = ["Date of a first event (negative for none)", "scalar", "-1"];
    [block, date] = block_dialog(job, varargin, "Variable event delay", fields);
    model = scicos_model(sim = list("evtvardly", 4), in = 1, evtin = 1, evtout = 1, firing = date, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("EVTVARDLY", job, block, model, ["Event"; "delay"]);
endfunction

// [x, y, typ] = EVTGEN_f(job, block)
//
// Fires once, at the given date. A negative date gives no event.
// Example:
// block = EVTGEN_f("define");
function [x, y, typ] = EVTGEN_f(job, varargin)
    fields = ["Date", "scalar", "0"];
    [block, date] = block_dialog(job, varargin, "Single event", fields);
    model = scicos_model(sim = "trash", evtout = 1, firing = date, blocktype = "d");
    [x, y, typ] = block_answer("EVTGEN_f", job, block, model, ["Event at"; "{1}"]);
endfunction

function fields = _divided_clock_fields(period_type)
    fields = ["Basic period", period_type, "0.1"
              "Ratio n", "positive integer", "2"];
endfunction

// [x, y, typ] = MFCLCK_f(job, block)
//
// Passes each event on, one basic period later: every n-th to the second output, and the others to the first.
// The second output also fires at time 0.
// Example:
// block = MFCLCK_f("define");
function [x, y, typ] = MFCLCK_f(job, varargin)
    fields = _divided_clock_fields("nonnegative");
    [block, period, ratio] = block_dialog(job, varargin, "Event divider", fields);
    model = scicos_model(sim = "mfclck", evtin = 1, evtout = [1; 1], dstate = 0, rpar = period, ..
                         ipar = ratio, firing = [-1; 0], blocktype = "d");
    if job == "set" & size(block.model.firing, "*") == 2 then
        model.firing = block.model.firing;
    end
    [x, y, typ] = block_answer("MFCLCK_f", job, block, model, ["Divide"; "by {2}"]);
endfunction

// [x, y, typ] = MCLOCK_f(job, block)
//
// Two synchronous clocks that start at 0. The second output has the basic period, and the first n times that.
// Example:
// block = MCLOCK_f("define");
function [x, y, typ] = MCLOCK_f(job, varargin)
    arguments = _compound_arguments(varargin, "MFCLCK_f", 1:2);
    fields = _divided_clock_fields("positive");
    [block, period, ratio] = block_dialog(job, arguments, "Two clocks", fields);
    parts = list(["MFCLCK_f"; _inner_expressions(job, block, fields)], "CLKSOM_f", ["CLKOUT_f", "1"], ..
                 ["CLKOUT_f", "2"], "CLKSPLIT_f", "CLKSPLIT_f");
    events = [1, 2, 5, 1; 1, 1, 2, 1; 2, 1, 6, 1; 5, 1, 2, 2; 5, 2, 3, 1; 6, 1, 1, 1; 6, 2, 4, 1];
    model = scicos_model(evtout = [1; 1], rpar = _inner_diagram(parts, [], events), firing = 0);
    [x, y, typ] = _compound_answer("MCLOCK_f", job, block, model, ["Clock"; "f/n   f"]);
endfunction

// [x, y, typ] = M_freq(job, block)
//
// Several clocks in one. Output k fires when exactly the clocks that are the bits of k tick together. Each
// input event programs one more tick, so feed all the outputs back through an event sum.
// Example:
// block = M_freq("define");
function [x, y, typ] = M_freq(job, varargin)
    fields = ["Sample times", "positive vector", "[1;2]"
              "Offsets", "vector", "[0;0]"];
    [block, periods, offsets] = block_dialog(job, varargin, "Several frequencies", fields);
    count = size(periods, "*");
    block_check(count <= 10, 1, "must have at most 10 elements");
    offsets = _field_column(offsets, count, 2);
    block_check(abs(offsets) < periods, 2, "each must be less than its sample time");
    offsets = offsets + periods .* (offsets < 0);
    firing = -ones(2 ^ count - 1, 1);
    firing(sum(2 .^ (find(offsets == min(offsets)) - 1))) = min(offsets);
    model = scicos_model(sim = list("m_frequ", 4), evtin = 1, evtout = ones(firing), dstate = min(offsets), ..
                         rpar = [periods; offsets], firing = firing, blocktype = "d");
    [x, y, typ] = block_answer("M_freq", job, block, model, ["Multiple"; "frequencies"]);
endfunction

// [x, y, typ] = freq_div(job, block)
//
// Passes one event out of n on, synchronously. With phase p, the first to pass is event number
// 1 + modulo(n - p, n).
// Example:
// block = freq_div("define");
function [x, y, typ] = freq_div(job, varargin)
    arguments = _compound_arguments(varargin, "Modulo_Count", 1:2);
    fields = ["Phase (0 to n - 1)", "nonnegative integer", "0"
              "Division factor n", "positive integer", "3"];
    [block, phase, factor] = block_dialog(job, arguments, "Frequency division", fields);
    parts = list(["Modulo_Count"; _inner_expressions(job, block, fields)], "CLKINV_f", "CLKOUTV_f", ..
                 ["IFTHEL_f", "1", "0"], "CLKSPLIT_f");
    inner = _inner_diagram(parts, [1, 1, 4, 1], [2, 1, 5, 1; 4, 2, 3, 1; 5, 1, 4, 1; 5, 2, 1, 1]);
    model = scicos_model(evtin = 1, evtout = 1, rpar = inner);
    [x, y, typ] = _compound_answer("freq_div", job, block, model, ["Frequency"; "division"]);
endfunction

// [x, y, typ] = VirtualCLK0(job, block)
//
// Inside a super block, its events take the place of continuous time: they activate the blocks that are
// always active.
// Example:
// block = VirtualCLK0("define");
function [x, y, typ] = VirtualCLK0(job, varargin)
    model = scicos_model(sim = "vrtclk0", evtin = 1, blocktype = "d");
    [x, y, typ] = block_answer("VirtualCLK0", job, varargin, model, "CLK0");
endfunction

// [x, y, typ] = END_c(job, block)
//
// The core of ENDBLK. It fires at the final time, and ends the simulation when it gets an event.
// Example:
// block = END_c("define");
function [x, y, typ] = END_c(job, varargin)
    fields = ["Final time", "scalar", "100000000"];
    [block, date] = block_dialog(job, varargin, "End", fields);
    model = scicos_model(sim = list("scicosexit", 4), evtin = 1, evtout = 1, firing = date, ..
                         blocktype = "d");
    [x, y, typ] = block_answer("END_c", job, block, model, "END");
endfunction

// [x, y, typ] = ENDBLK(job, block)
//
// Ends the simulation at the given time, if the diagram's own final time has not come before.
// Example:
// block = ENDBLK("define");
function [x, y, typ] = ENDBLK(job, varargin)
    arguments = _compound_arguments(varargin, "END_c", 1);
    fields = ["Final time", "scalar", "1.000E+08"];
    [block, date] = block_dialog(job, arguments, "End", fields);
    parts = list(["END_c"; _inner_expressions(job, block, fields)]);
    model = scicos_model(rpar = _inner_diagram(parts, [], [1, 1, 1, 1]));
    [x, y, typ] = _compound_answer("ENDBLK", job, block, model, "END");
endfunction

// [x, y, typ] = HALT_f(job, block)
//
// Pauses the simulation at an event. Its discrete state then holds the given number, to tell which block it
// was.
// Example:
// block = HALT_f("define");
function [x, y, typ] = HALT_f(job, varargin)
    [x, y, typ] = _halt("HALT_f", job, varargin);
endfunction

// [x, y, typ] = STOP_f(job, block)
//
// The 1997 name of HALT_f.
// Example:
// block = STOP_f("define");
function [x, y, typ] = STOP_f(job, varargin)
    [x, y, typ] = _halt("STOP_f", job, varargin);
endfunction

function [x, y, typ] = _halt(name, job, arguments)
    fields = ["State on halt", "integer", "0"];
    [block, mark] = block_dialog(job, arguments, "Halt", fields);
    model = scicos_model(sim = "hltblk", evtin = 1, dstate = 0, ipar = mark, blocktype = "d");
    [x, y, typ] = block_answer(name, job, block, model, "STOP");
endfunction
