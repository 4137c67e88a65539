// [x, y, typ] = CONST_m(job, block)
//
// A constant matrix of any data type.
// Example:
// block = CONST_m("define");
function [x, y, typ] = CONST_m(job, varargin)
    fields = ["Value", "typed matrix", "1"];
    [block, value] = block_dialog(job, varargin, "Constant", fields);
    model = scicos_model(sim = list("cstblk4_m", 4), out = size(value, 1), out2 = size(value, 2), ..
                         outtyp = _data_type(value), opar = list(value), blocktype = "d");
    if job == "define" then
        model = scicos_model(sim = list("cstblk4", 4), out = 1, rpar = value, blocktype = "d");
    end
    [x, y, typ] = block_answer("CONST_m", job, block, model, "{1}");
endfunction

// [x, y, typ] = CONST(job, block)
//
// A constant real column vector.
// Example:
// block = CONST("define");
function [x, y, typ] = CONST(job, varargin)
    [x, y, typ] = _constant_vector("CONST", job, varargin, list("cstblk4", 4));
endfunction

// [x, y, typ] = CONST_f(job, block)
//
// A constant real column vector: an older name of CONST.
// Example:
// block = CONST_f("define");
function [x, y, typ] = CONST_f(job, varargin)
    [x, y, typ] = _constant_vector("CONST_f", job, varargin, list("cstblk", 1));
endfunction

function [x, y, typ] = _constant_vector(name, job, arguments, sim)
    fields = ["Value", "vector", "1"];
    [block, value] = block_dialog(job, arguments, "Constant", fields);
    model = scicos_model(sim = sim, out = size(value, "*"), rpar = value, blocktype = "d");
    [x, y, typ] = block_answer(name, job, block, model, "{1}");
endfunction

// [x, y, typ] = Ground_g(job, block)
//
// A zero, of the data type that its link needs.
// Example:
// block = Ground_g("define");
function [x, y, typ] = Ground_g(job, varargin)
    model = scicos_model(sim = list("cstblk4_m", 4), out = 1, outtyp = -1, opar = list(0), ..
                         blocktype = "d");
    [x, y, typ] = block_answer("Ground_g", job, varargin, model, ..
                               "path M100 30 H50 V55 M20 55 H80 M32 70 H68 M44 85 H56");
endfunction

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

// [x, y, typ] = RAND_m(job, block)
//
// A new random matrix A + B .* r at each event, where r is uniform on [0, 1) or standard normal. A complex
// matrix draws its imaginary parts in the same way, from the second seed. The same seed gives the same
// sequence.
// Example:
// block = RAND_m("define");
function [x, y, typ] = RAND_m(job, varargin)
    seeds = "[0, 0]";
    if job == "define" then
        seeds = msprintf("[%d, %d]", _new_seed(), _new_seed());
    end
    fields = [_type_field("1..2", "1")
              "Distribution (0 uniform, 1 normal)", "0..1", "0"
              "A (lower bound, or mean)", "complex matrix", "0"
              "B (width, or standard deviation)", "complex matrix", "1"
              "Seeds", "vector", seeds];
    [block, datatype, normal, A, B, seeds] = block_dialog(job, varargin, "Random numbers", fields);
    B = _field_column(B, size(A, "*"), 4);
    seeds = seeds([1, $]);
    model = scicos_model(sim = list("rndblk_m", 4), out = size(A, 1), out2 = size(A, 2), outtyp = datatype, ..
                         evtin = 1, dstate = [seeds(1:datatype)(:); zeros(datatype * size(A, "*"), 1)], ..
                         rpar = [_real_parts(A, datatype); _real_parts(B, datatype)], ipar = normal, ..
                         blocktype = "d");
    [x, y, typ] = block_answer("RAND_m", job, block, model, ..
                               "path M10 60 H23 V25 H36 V75 H50 V45 H63 V85 H76 V35 H90");
endfunction

// [x, y, typ] = RAND_f(job, block)
//
// A new random real vector A + B .* r at each event, like RAND_m.
// Example:
// block = RAND_f("define");
function [x, y, typ] = RAND_f(job, varargin)
    seed = "0";
    if job == "define" then
        seed = string(_new_seed());
    elseif job == "set" & length(varargin) > 0 then
        // Older files have no field for the seed, and keep it in the state alone.
        saved = [scicos_modernize(varargin(1)).model.dstate(:); 0];
        seed = msprintf("%.17g", saved(1));
    end
    fields = ["Distribution (0 uniform, 1 normal)", "0..1", "0"
              "A (lower bound, or mean)", "vector", "0"
              "B (width, or standard deviation)", "vector", "1"
              "Seed", "scalar", seed];
    [block, normal, A, B, seed] = block_dialog(job, varargin, "Random numbers", fields, [1:3, 0, 0]);
    B = _field_column(B, size(A, "*"), 3);
    model = scicos_model(sim = "rndblk", out = size(A, "*"), evtin = 1, dstate = [seed; zeros(A)], ..
                         rpar = [A; B], ipar = normal, blocktype = "d");
    [x, y, typ] = block_answer("RAND_f", job, block, model, ..
                               "path M10 60 H23 V25 H36 V75 H50 V45 H63 V85 H76 V35 H90");
endfunction

// Each new block gets its own seed, so that two of them are independent.
function seed = _new_seed()
    seed = int(rand(1, 1, "uniform") * (1e7 - 1));
endfunction

// [x, y, typ] = Counter(job, block)
//
// Counts events from the minimum up to the maximum, or down from the maximum, and starts again.
// Example:
// block = Counter("define");
function [x, y, typ] = Counter(job, varargin)
    fields = ["Minimum", "integer", "0"
              "Maximum", "integer", "2"
              "Direction (1 up, 2 down)", "1..2", "1"];
    [block, lowest, highest, direction] = block_dialog(job, varargin, "Counter", fields);
    block_check(highest >= lowest, 2, "must not be below the minimum");
    model = scicos_model(sim = list("counter", 4), out = 1, evtin = 1, dstate = 0, ..
                         ipar = [direction; highest; lowest]);
    [x, y, typ] = block_answer("Counter", job, block, model, ["Counter"; "{1} to {2}"]);
endfunction

// [x, y, typ] = Modulo_Count(job, block)
//
// Counts events modulo a base. The first event gives the initial state.
// Example:
// block = Modulo_Count("define");
function [x, y, typ] = Modulo_Count(job, varargin)
    fields = ["Initial state", "nonnegative integer", "0"
              "Base", "positive integer", "3"];
    [block, start, base] = block_dialog(job, varargin, "Modulo counter", fields);
    model = scicos_model(sim = list("modulo_count", 4), out = 1, evtin = 1, dstate = start, ipar = base);
    [x, y, typ] = block_answer("Modulo_Count", job, block, model, ["Counter"; "modulo {2}"]);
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

// [x, y, typ] = TKSCALE(job, block)
//
// At each event, the position of a slider over the normalisation. The position is the block's discrete state,
// and starts halfway between the bounds.
// Example:
// block = TKSCALE("define");
function [x, y, typ] = TKSCALE(job, varargin)
    fields = ["Lowest position", "scalar", "-10"
              "Highest position", "scalar", "10"
              "Normalisation", "scalar", "1"];
    [block, lowest, highest, divisor] = block_dialog(job, varargin, "Slider", fields);
    block_check(highest >= lowest, 2, "must not be below the lowest position");
    block_check(divisor <> 0, 3, "must not be zero");
    model = scicos_model(sim = list("tkscaleblk", 4), out = 1, evtin = 1, dstate = (lowest + highest) / 2, ..
                         rpar = [lowest; highest; divisor], blocktype = "d");
    [x, y, typ] = block_answer("TKSCALE", job, block, model, "path M10 50 H90 M55 35 H65 V65 H55 Z");
endfunction
