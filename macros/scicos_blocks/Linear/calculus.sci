// [x, y, typ] = INTEGRAL_f(job, block)
//
// The integral of a scalar input, from an initial value.
// Example:
// block = INTEGRAL_f("define");
function [x, y, typ] = INTEGRAL_f(job, varargin)
    fields = ["Initial state", "scalar", "0"];
    [block, start] = block_dialog(job, varargin, "Integrator", fields);
    model = scicos_model(sim = "integr", in = 1, out = 1, state = start, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("INTEGRAL_f", job, block, model, "1/s");
endfunction

// [x, y, typ] = INTEGRAL_m(job, block)
//
// The integral of a real or complex matrix, which has the size of the initial condition. With a reset, the
// state jumps to the second input at each event. With saturation, it stops at its limits.
// Example:
// block = INTEGRAL_m("define");
function [x, y, typ] = INTEGRAL_m(job, varargin)
    [x, y, typ] = _integrator("INTEGRAL_m", job, varargin, "complex matrix");
endfunction

// [x, y, typ] = INTEGRAL(job, block)
//
// The integral of a real vector, with the options of INTEGRAL_m.
// Example:
// block = INTEGRAL("define");
function [x, y, typ] = INTEGRAL(job, varargin)
    [x, y, typ] = _integrator("INTEGRAL", job, varargin, "vector");
endfunction

function [x, y, typ] = _integrator(name, job, arguments, kind)
    fields = ["Initial condition", kind, "0"
              "Reset at events (0 no, 1 yes)", "flag", "0"
              "Saturation (0 no, 1 yes)", "flag", "0"
              "Upper limit", "optional complex matrix", "1"
              "Lower limit", "optional complex matrix", "-1"];
    [block, start, resets, saturates, upper, lower] = block_dialog(job, arguments, "Integrator", fields);
    datatype = _data_type(start);
    model = scicos_model(sim = list("integral_func", 4), in = size(start, 1) * ones(1 + resets, 1), ..
                         in2 = size(start, 2), out = size(start, 1), out2 = size(start, 2), ..
                         intyp = datatype, outtyp = datatype, evtin = ones(resets, 1), ..
                         state = _real_parts(start, datatype), dep_ut = [%f, %t]);
    if saturates then
        upper = _real_parts(_field_column(upper, size(start, "*"), 4), datatype);
        lower = _real_parts(_field_column(lower, size(start, "*"), 5), datatype);
        block_check(upper >= lower, 4, "must not be below the lower limit");
        block_check(model.state >= lower & model.state <= upper, 1, "must be within the limits");
        model.rpar = [upper; lower];
        model.nzcross = size(upper, "*");
        model.nmode = model.nzcross;
    end
    [x, y, typ] = block_answer(name, job, block, model, "∫");
endfunction

// [x, y, typ] = DERIV(job, block)
//
// The slope of the input since the last instant of the simulation, or since the last event for a sampled
// input. It starts at 0. The result depends on the solver's steps: a filter such as s / (1 + T s) does not.
// Example:
// block = DERIV("define");
function [x, y, typ] = DERIV(job, varargin)
    model = scicos_model(sim = list("deriv", 4), in = -1, out = -1, blocktype = "x", dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("DERIV", job, varargin, model, "du/dt");
endfunction

// [x, y, typ] = CLINDUMMY_f(job, block)
//
// A constant continuous state with no ports. It makes the solver run in a diagram that has no other.
// Example:
// block = CLINDUMMY_f("define");
function [x, y, typ] = CLINDUMMY_f(job, varargin)
    model = scicos_model(sim = list("cdummy", 4), state = 0, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("CLINDUMMY_f", job, varargin, model, ["Dummy"; "state"]);
endfunction

// [x, y, typ] = PID(job, block)
//
// y = P u + I ∫u dt + D du/dt, with the derivative of DERIV.
// Example:
// block = PID("define");
function [x, y, typ] = PID(job, varargin)
    arguments = _compound_arguments(varargin, ["SUMMATION", "INTEGRAL_m", "DERIV"], [1, 1, 1], ..
                                    _find_gain_beside);
    fields = ["Proportional gain", "scalar", "1"
              "Integral gain", "scalar", "1"
              "Derivative gain", "scalar", "1"];
    [block, proportional, integral, derivative] = block_dialog(job, arguments, "PID controller", fields);
    gains = _inner_expressions(job, block, fields);
    parts = list("INTEGRAL_m", ["SUMMATION", "1", "[1;1;1]"], ["GAINBLK", gains(1)], "DERIV", ..
                 ["GAINBLK", gains(2)], ["GAINBLK", gains(3)], "SPLIT_f", "OUT_f", "IN_f");
    links = [9, 1, 7, 1; 7, 1, 3, 1; 7, 2, 5, 1; 7, 3, 6, 1; 5, 1, 1, 1; 6, 1, 4, 1
             3, 1, 2, 1; 1, 1, 2, 2; 4, 1, 2, 3; 2, 1, 8, 1];
    model = scicos_model(in = -1, in2 = -2, out = -1, out2 = -2, rpar = _inner_diagram(parts, links, []));
    [x, y, typ] = _compound_answer("PID", job, block, model, "PID");
endfunction

// The expressions of the gain that is linked to the inner block of this name.
// Files order the blocks freely.
function exprs = _find_gain_beside(diagram, name)
    exprs = [];
    if typeof(diagram) <> "diagram" then
        return
    end
    for link = diagram.objs
        if typeof(link) <> "Link" || link.from(1) == 0 || link.to(1) == 0 then
            continue
        end
        ends = list(diagram.objs(link.from(1)), diagram.objs(link.to(1)));
        for k = 1:2
            if part(ends(k).gui, 1:4) == "GAIN" & ends(3 - k).gui == name then
                exprs = ends(k).graphics.exprs;
            end
        end
    end
endfunction
