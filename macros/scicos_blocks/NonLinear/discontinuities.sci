// [x, y, typ] = ABS_VALUE(job, block)
//
// The absolute value of each element of a vector.
// Example:
// block = ABS_VALUE("define");
function [x, y, typ] = ABS_VALUE(job, varargin)
    [x, y, typ] = _sign_dependent("ABS_VALUE", job, varargin, "absolute_value", "|u|");
endfunction

// [x, y, typ] = ABS_VALUEi(job, block)
//
// ScicosLab's absolute value, for a matrix of reals or of any integer type.
// Example:
// block = ABS_VALUEi("define");
function [x, y, typ] = ABS_VALUEi(job, varargin)
    [block, locates] = block_dialog(job, varargin, "Changes of sign", _crossing_field("1"));
    model = scicos_model(sim = list("absolute_value_m", 4), in = -1, in2 = -2, intyp = -1, out = -1, ..
                         out2 = -2, outtyp = -1, nzcross = -locates, nmode = -locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("ABS_VALUEi", job, block, model, "|u|");
endfunction

// [x, y, typ] = SIGNUM(job, block)
//
// -1, 0 or 1, for each negative, zero or positive element of a vector.
// Example:
// block = SIGNUM("define");
function [x, y, typ] = SIGNUM(job, varargin)
    [x, y, typ] = _sign_dependent("SIGNUM", job, varargin, "signum", "path M15 75 H50 V25 H85");
endfunction

function [x, y, typ] = _sign_dependent(name, job, arguments, sim, icon)
    fields = _crossing_field("1");
    [block, locates] = block_dialog(job, arguments, "Changes of sign", fields);
    model = scicos_model(sim = list(sim, 4), in = -1, out = -1, nzcross = -locates, nmode = -locates, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = SATURATION(job, block)
//
// The input, kept between two limits.
// Example:
// block = SATURATION("define");
function [x, y, typ] = SATURATION(job, varargin)
    [x, y, typ] = _between_limits("SATURATION", job, varargin, "satur", "1", "-1", ..
                                  "path M10 80 H32 L68 20 H90");
endfunction

// [x, y, typ] = DEADBAND(job, block)
//
// Zero while the input is between two limits; beyond a limit, the input minus that limit.
// Example:
// block = DEADBAND("define");
function [x, y, typ] = DEADBAND(job, varargin)
    [x, y, typ] = _between_limits("DEADBAND", job, varargin, "deadband", "0.5", "-0.5", ..
                                  "path M10 85 L35 50 H65 L90 15");
endfunction

function [x, y, typ] = _between_limits(name, job, arguments, sim, default_upper, default_lower, icon)
    fields = ["Upper limit", "scalar", default_upper
              "Lower limit", "scalar", default_lower
              _crossing_field("1")];
    [block, upper, lower, locates] = block_dialog(job, arguments, "Limits", fields);
    block_check(upper >= lower, 1, "must not be below the lower limit");
    model = scicos_model(sim = list(sim, 4), in = 1, out = 1, rpar = [upper; lower], nzcross = 2 * locates, ..
                         nmode = locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = SAT_f(job, block)
//
// The input times a slope, kept between two limits.
// Example:
// block = SAT_f("define");
function [x, y, typ] = SAT_f(job, varargin)
    fields = ["Lowest output", "scalar", "-1"
              "Highest output", "scalar", "1"
              "Slope", "positive", "1"];
    [block, lower, upper, slope] = block_dialog(job, varargin, "Saturation", fields);
    block_check(upper >= lower, 2, "must not be below the lowest output");
    model = scicos_model(sim = list("lusat", 1), in = 1, out = 1, ..
                         rpar = [lower / slope; upper / slope; slope], nzcross = 2, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SAT_f", job, block, model, "path M10 80 H32 L68 20 H90");
endfunction

// [x, y, typ] = QUANT_f(job, block)
//
// Rounds each element of a vector to a multiple of the step.
// Example:
// block = QUANT_f("define");
function [x, y, typ] = QUANT_f(job, varargin)
    fields = ["Step", "positive", "0.1"
              "Rounding (1 nearest, 2 towards zero, 3 down, 4 up)", "1..4", "1"];
    [block, step, method] = block_dialog(job, varargin, "Quantisation", fields);
    functions = ["qzrnd", "qztrn", "qzflr", "qzcel"];
    model = scicos_model(sim = functions(method), in = -1, out = -1, rpar = step, ipar = method, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("QUANT_f", job, block, model, "path M10 85 H30 V62 H50 V38 H70 V15 H90");
endfunction

// [x, y, typ] = MAXMIN(job, block)
//
// The smallest or the largest element of one input vector; or of two inputs, element by element.
// Example:
// block = MAXMIN("define");
function [x, y, typ] = MAXMIN(job, varargin)
    fields = ["Minimum (1) or maximum (2)", "1..2", "2"
              "Number of inputs", "1..2", "2"
              _crossing_field("1")];
    [block, rule, count, locates] = block_dialog(job, varargin, "Minimum or maximum", fields);
    model = scicos_model(sim = list("minmax", 4), in = -ones(count, 1), out = -1, ipar = rule, ..
                         nzcross = -locates, nmode = -locates, dep_ut = [%t, %f]);
    if count == 1 then
        model.out = 1;
        model.nmode = locates;
    end
    [x, y, typ] = block_answer("MAXMIN", job, block, model, "min/max");
endfunction

// [x, y, typ] = HYSTHERESIS(job, block)
//
// A relay that switches on when the input reaches one threshold, and off when it falls to another. It starts
// off.
// Example:
// block = HYSTHERESIS("define");
function [x, y, typ] = HYSTHERESIS(job, varargin)
    fields = ["Switch on at", "scalar", "1"
              "Switch off at", "scalar", "0"
              "Output when on", "scalar", "1"
              "Output when off", "scalar", "0"
              _crossing_field("1")];
    [block, on_at, off_at, when_on, when_off, locates] = block_dialog(job, varargin, "Hysteresis", fields);
    block_check(on_at >= off_at, 1, "must not be below the threshold for switching off");
    model = scicos_model(sim = list("hystheresis", 4), in = 1, out = 1, dstate = 0, ..
                         rpar = [on_at; off_at; when_on; when_off], nzcross = 2 * locates, nmode = 1, ..
                         dep_ut = [%t, %f]);
    if ~locates then
        model.blocktype = "x";
    end
    [x, y, typ] = block_answer("HYSTHERESIS", job, block, model, "path M10 75 H65 V25 M90 25 H35 V75");
endfunction

// [x, y, typ] = BACKLASH(job, block)
//
// The output stays still until the input is half the gap away from it, and is then dragged along.
// Example:
// block = BACKLASH("define");
function [x, y, typ] = BACKLASH(job, varargin)
    fields = ["Initial output", "scalar", "0"
              "Gap", "nonnegative", "1"
              "Not used", "flag", "1"];
    [block, start, gap, unused] = block_dialog(job, varargin, "Backlash", fields);
    model = scicos_model(sim = list("backlash", 4), in = 1, out = 1, dstate = start, rpar = [start; gap], ..
                         blocktype = "x", dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("BACKLASH", job, block, model, "path M10 80 H45 L90 20 H55 Z");
endfunction

// [x, y, typ] = RATELIMITER(job, block)
//
// Follows the input with a slope between two limits. The output starts at the input's value at time 0.
// Example:
// block = RATELIMITER("define");
function [x, y, typ] = RATELIMITER(job, varargin)
    fields = ["Largest slope", "positive", "1"
              "Smallest slope", "scalar", "-1"];
    [block, rising, falling] = block_dialog(job, varargin, "Rate limiter", fields);
    block_check(falling < 0, 2, "must be negative");
    model = scicos_model(sim = list("ratelimiter", 4), in = 1, out = 1, dstate = [0; 0], ..
                         rpar = [rising; falling], blocktype = "x", dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("RATELIMITER", job, block, model, ["Rate"; "limiter"]);
endfunction
