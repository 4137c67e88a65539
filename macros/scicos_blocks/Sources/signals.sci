// [x, y, typ] = TIME_f(job, block)
//
// The time of the simulation.
// Example:
// block = TIME_f("define");
function [x, y, typ] = TIME_f(job, varargin)
    model = scicos_model(sim = "timblk", out = 1, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("TIME_f", job, varargin, model, "t");
endfunction

// [x, y, typ] = GENSIN_f(job, block)
//
// y = amplitude * sin(frequency * t + phase).
// Example:
// block = GENSIN_f("define");
function [x, y, typ] = GENSIN_f(job, varargin)
    fields = ["Amplitude", "scalar", "1"
              "Frequency (rad/s)", "scalar", "1"
              "Phase (rad)", "scalar", "0"];
    [block, amplitude, frequency, phase] = block_dialog(job, varargin, "Sine wave", fields);
    model = scicos_model(sim = "gensin", out = 1, rpar = [amplitude; frequency; phase], dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("GENSIN_f", job, block, model, "path M10 50 Q30 -10 50 50 T90 50");
endfunction

// [x, y, typ] = GENSQR_f(job, block)
//
// A square wave. It is the amplitude up to the second event, and changes sign at that event and each later
// one.
// Example:
// block = GENSQR_f("define");
function [x, y, typ] = GENSQR_f(job, varargin)
    fields = ["Amplitude", "scalar", "1"];
    [block, amplitude] = block_dialog(job, varargin, "Square wave", fields, [0, 1]);
    model = scicos_model(sim = "gensqr", out = 1, evtin = 1, dstate = amplitude, blocktype = "d");
    [x, y, typ] = block_answer("GENSQR_f", job, block, model, "path M10 75 V25 H37 V75 H63 V25 H90 V75");
endfunction

// [x, y, typ] = SAWTOOTH_f(job, block)
//
// The time since the last event.
// Example:
// block = SAWTOOTH_f("define");
function [x, y, typ] = SAWTOOTH_f(job, varargin)
    model = scicos_model(sim = "sawtth", out = 1, evtin = 1, dstate = 0, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("SAWTOOTH_f", job, varargin, model, "path M10 75 L50 25 V75 L90 25 V75");
endfunction

// [x, y, typ] = RAMP(job, block)
//
// The initial value up to the start time, and then that value plus slope * (t - start time).
// Example:
// block = RAMP("define");
function [x, y, typ] = RAMP(job, varargin)
    fields = ["Slope", "scalar", "0"
              "Start time", "scalar", "0"
              "Initial value", "scalar", "0"];
    [block, slope, date, start] = block_dialog(job, varargin, "Ramp", fields);
    model = scicos_model(sim = list("ramp", 4), out = 1, rpar = [slope; date; start], nzcross = 1, ..
                         nmode = 1, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("RAMP", job, block, model, "path M10 80 H40 L90 20");
endfunction

function fields = _step_fields()
    fields = ["Step time", "scalar", "1"
              "Initial value", "vector", "0"
              "Final value", "vector", "1"];
endfunction

// [x, y, typ] = STEP(job, block)
//
// The core of STEP_FUNCTION. It fires at the step time, and takes its final value when it gets an event.
// Example:
// block = STEP("define");
function [x, y, typ] = STEP(job, varargin)
    fields = _step_fields();
    [block, date, before, after] = block_dialog(job, varargin, "Step", fields);
    width = max(size(before, "*"), size(after, "*"));
    before = _field_column(before, width, 2);
    after = _field_column(after, width, 3);
    if date == 0 then
        before = after;
    end
    model = scicos_model(sim = list("step_func", 4), out = width, evtin = 1, evtout = 1, ..
                         rpar = [before; after], firing = date);
    [x, y, typ] = block_answer("STEP", job, block, model, "path M10 75 H50 V25 H90");
endfunction

// [x, y, typ] = STEP_FUNCTION(job, block)
//
// A vector that jumps from its initial value to its final value at the step time.
// Example:
// block = STEP_FUNCTION("define");
function [x, y, typ] = STEP_FUNCTION(job, varargin)
    arguments = _compound_arguments(varargin, "STEP", 1:3);
    fields = _step_fields();
    [block, date, before, after] = block_dialog(job, arguments, "Step", fields);
    parts = list(["STEP"; _inner_expressions(job, block, fields)], "OUT_f");
    inner = _inner_diagram(parts, [1, 1, 2, 1], [1, 1, 1, 1]);
    model = scicos_model(out = inner.objs(1).model.out, rpar = inner);
    [x, y, typ] = _compound_answer("STEP_FUNCTION", job, block, model, "path M10 75 H50 V25 H90");
endfunction

// [x, y, typ] = PULSE_SC(job, block)
//
// Pulses of the given amplitude, of any data type, that last a share of each period. The first starts at the
// delay.
// Example:
// block = PULSE_SC("define");
function [x, y, typ] = PULSE_SC(job, varargin)
    fields = ["Delay (s)", "nonnegative", "0.1"
              "Width (% of the period)", "positive", "30"
              "Period (s)", "positive", "1"
              "Amplitude", "typed", "1"];
    // The inner diagram knows the parameters by these names, as that of a file from Xcos does.
    [block, E, W, F, A] = block_dialog(job, varargin, "Pulse train", fields);
    block_check(E <= F, 1, "must not exceed the period");
    block_check(W <= 100, 2, "must not exceed 100");
    context = "E2 = E + W / 100 * F; E2 = E2 - F * (E2 > F);";
    execstr(context);
    parts = list(["CONST_m", "A"], "Ground_g", ["SELECT_m", "-1", "2", "1"], ["SampleCLK", "F", "E2"], ..
                 ["SampleCLK", "F", "E"], "OUT_f");
    inner = _inner_diagram(parts, [2, 1, 3, 1; 1, 1, 3, 2; 3, 1, 6, 1], [4, 1, 3, 1; 5, 1, 3, 2], context);
    model = scicos_model(sim = "csuper", out = -1, out2 = -2, outtyp = -1, rpar = inner, ipar = 1, ..
                         blocktype = "h");
    [x, y, typ] = block_answer("PULSE_SC", job, block, model, ..
                               "path M10 75 H20 V25 H35 V75 H60 V25 H75 V75 H90");
endfunction

// [x, y, typ] = GEN_SQR(job, block)
//
// A square wave with its own clock, which spends half of each period at each of two values.
// Example:
// block = GEN_SQR("define");
function [x, y, typ] = GEN_SQR(job, varargin)
    fields = ["Low value", "typed matrix", "-1"
              "High value", "typed matrix", "1"
              "First value (1 low, 2 high)", "1..2", "1"
              "Period (s)", "positive", "1"];
    // The inner diagram knows the parameters by these names, as that of a file from Xcos does.
    [block, Amin, Amax, rule, F] = block_dialog(job, varargin, "Square wave", fields);
    parts = list(["Counter", "1", "2", "rule"], ["CONST_m", "Amin"], ["CONST_m", "Amax"], ..
                 ["SELECT_m", "-1", "2", "1"], ["ESELECT_f", "2", "0", "0"], "OUT_f", ..
                 ["SampleCLK", "F/2", "0"]);
    links = [2, 1, 4, 1; 3, 1, 4, 2; 1, 1, 5, 1; 4, 1, 6, 1];
    inner = _inner_diagram(parts, links, [5, 1, 4, 1; 5, 2, 4, 2; 7, 1, 1, 1], []);
    model = scicos_model(sim = "csuper", out = -1, out2 = -2, outtyp = -1, rpar = inner, ipar = 1, ..
                         blocktype = "h");
    [x, y, typ] = block_answer("GEN_SQR", job, block, model, "path M10 75 V25 H37 V75 H63 V25 H90 V75");
endfunction
