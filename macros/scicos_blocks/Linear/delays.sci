// [x, y, typ] = DOLLAR_f(job, block)
//
// The unit delay 1/z of a real vector: at each event, the output takes the input of the event before.
// Example:
// block = DOLLAR_f("define");
function [x, y, typ] = DOLLAR_f(job, varargin)
    fields = ["Initial condition", "vector", "0"
              _inherit_field()];
    [block, start, inherits] = block_dialog(job, varargin, "Unit delay", fields);
    width = size(start, "*");
    model = scicos_model(sim = "dollar", in = width, out = width, evtin = ones(1 - inherits, 1), ..
                         dstate = start, blocktype = "d");
    [x, y, typ] = block_answer("DOLLAR_f", job, block, model, "1/z");
endfunction

// [x, y, typ] = DOLLAR_m(job, block)
//
// The unit delay 1/z of a matrix, which has the size and the data type of the initial condition.
// Example:
// block = DOLLAR_m("define");
function [x, y, typ] = DOLLAR_m(job, varargin)
    [x, y, typ] = _unit_delay("DOLLAR_m", job, varargin);
endfunction

// [x, y, typ] = DOLLAR(job, block)
//
// The unit delay 1/z: another name of DOLLAR_m.
// Example:
// block = DOLLAR("define");
function [x, y, typ] = DOLLAR(job, varargin)
    [x, y, typ] = _unit_delay("DOLLAR", job, varargin);
endfunction

function [x, y, typ] = _unit_delay(name, job, arguments)
    fields = ["Initial condition", "typed matrix", "0"
              _inherit_field()];
    [block, start, inherits] = block_dialog(job, arguments, "Unit delay", fields);
    datatype = _data_type(start);
    model = scicos_model(sim = list("dollar4", 4), in = size(start, 1), in2 = size(start, 2), ..
                         out = size(start, 1), out2 = size(start, 2), intyp = datatype, outtyp = datatype, ..
                         evtin = ones(1 - inherits, 1), blocktype = "d");
    if datatype == 1 then
        model.dstate = start;
    else
        model.sim = list("dollar4_m", 4);
        model.odstate = list(start);
        if inherits then
            // A latch on continuous inputs then remembers them from one step of the solver to the next.
            model.blocktype = "x";
        end
    end
    [x, y, typ] = block_answer(name, job, block, model, "1/z");
endfunction

// [x, y, typ] = REGISTER(job, block)
//
// A shift register: a scalar delayed by as many events as the register has places. The first place leaves
// first.
// Example:
// block = REGISTER("define");
function [x, y, typ] = REGISTER(job, varargin)
    fields = ["Initial content", "typed vector", "0;0;0;0;0;0;0;0;0;0"
              _type_field("1..8", "1")];
    [block, start, datatype] = block_dialog(job, varargin, "Shift register", fields);
    block_check(datatype <> 2, 2, "a register does not hold complex numbers");
    model = scicos_model(sim = list("delay4", 4), in = 1, out = 1, intyp = datatype, outtyp = datatype, ..
                         evtin = 1, blocktype = "d");
    if datatype == 1 then
        model.dstate = real(double(start));
    else
        model.sim = list("delay4_m", 4);
        model.odstate = list(_with_data_type(start, datatype));
    end
    [x, y, typ] = block_answer("REGISTER", job, block, model, ["Shift"; "register"]);
endfunction

// [x, y, typ] = REGISTER_f(job, block)
//
// A shift register of real numbers, like REGISTER.
// Example:
// block = REGISTER_f("define");
function [x, y, typ] = REGISTER_f(job, varargin)
    fields = ["Initial content", "vector", "0;0;0;0;0;0;0;0;0;0"];
    [block, start] = block_dialog(job, varargin, "Shift register", fields);
    model = scicos_model(sim = "delay", in = 1, out = 1, evtin = 1, dstate = start, blocktype = "d");
    [x, y, typ] = block_answer("REGISTER_f", job, block, model, ["Shift"; "register"]);
endfunction

// [x, y, typ] = DELAY_f(job, block)
//
// A delay made of a shift register and its own clock. It lasts the period times the register's length.
// Example:
// block = DELAY_f("define");
function [x, y, typ] = DELAY_f(job, varargin)
    arguments = _compound_arguments(varargin, ["EVTDLY", "REGISTER"], [1, 1]);
    fields = ["Sampling period", "positive", "0.1"
              "Initial content of the register", "vector", "0;0;0;0;0;0;0;0;0;0"];
    [block, period, start] = block_dialog(job, arguments, "Sampled delay", fields);
    exprs = _inner_expressions(job, block, fields);
    parts = list("IN_f", "OUT_f", ["REGISTER_f", exprs(2)], ["EVTDLY_f", exprs(1), "0"], "CLKSPLIT_f");
    inner = _inner_diagram(parts, [1, 1, 3, 1; 3, 1, 2, 1], [4, 1, 5, 1; 5, 1, 3, 1; 5, 2, 4, 1]);
    model = scicos_model(in = 1, out = 1, rpar = inner);
    [x, y, typ] = _compound_answer("DELAY_f", job, block, model, "Delay");
endfunction

// [x, y, typ] = DELAYV_f(job, block)
//
// Delays the first input by the second, interpolating in a register that each event shifts. Connect the first
// event output to the event input: it ticks every longest delay / length of the register. The second event
// output fires while the delay is too short or too long for the register.
// Example:
// block = DELAYV_f("define");
function [x, y, typ] = DELAYV_f(job, varargin)
    fields = ["Size of the input", "count", "1"
              "Initial content of the register", "vector", "0;0;0;0;0;0;0;0;0;0"
              "Longest delay", "positive", "1"];
    [block, width, start, longest] = block_dialog(job, varargin, "Sampled variable delay", fields);
    places = size(start, "*");
    block_check(places >= 2 * width & modulo(places, width) == 0, 2, ..
                "must have the same number of places, two or more, for each element of the input");
    model = scicos_model(sim = list("delayv", 1), in = [width; 1], out = width, evtin = 1, evtout = [1; 1], ..
                         dstate = [start; 0], rpar = longest / places, firing = [0; -1], blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("DELAYV_f", job, block, model, ["Variable"; "delay"]);
endfunction

// [x, y, typ] = TIME_DELAY(job, block)
//
// y(t) = u(t - delay), and the initial input before that. The history grows as needed beyond the buffer size.
// Example:
// block = TIME_DELAY("define");
function [x, y, typ] = TIME_DELAY(job, varargin)
    fields = ["Delay", "positive", "1"
              "Initial input", "scalar", "0"
              "Buffer size", "positive", "1024"];
    [block, delay, start, capacity] = block_dialog(job, varargin, "Transport delay", fields);
    model = scicos_model(sim = list("time_delay", 4), in = -1, out = -1, rpar = [delay; start], ..
                         ipar = min(ceil(capacity), 1e6), blocktype = "x", dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("TIME_DELAY", job, block, model, ["Delay"; "{1}"]);
endfunction

// [x, y, typ] = VARIABLE_DELAY(job, block)
//
// y(t) = u1(t - u2), with u2 kept between 0 and the longest delay. Before the start, the input is taken to go
// straight from the initial input, one longest delay earlier, to its first value.
// Example:
// block = VARIABLE_DELAY("define");
function [x, y, typ] = VARIABLE_DELAY(job, varargin)
    fields = ["Longest delay", "positive", "1"
              "Initial input", "scalar", "0"
              "Buffer size", "positive", "1024"];
    [block, longest, start, capacity] = block_dialog(job, varargin, "Variable transport delay", fields);
    model = scicos_model(sim = list("variable_delay", 4), in = [-1; 1], out = -1, rpar = [longest; start], ..
                         ipar = min(ceil(capacity), 1e6), blocktype = "x");
    [x, y, typ] = block_answer("VARIABLE_DELAY", job, block, model, ["Variable"; "delay"]);
endfunction

// [x, y, typ] = SAMPHOLD_m(job, block)
//
// Copies its input at each event, and holds it until the next. The output starts at 0.
// Example:
// block = SAMPHOLD_m("define");
function [x, y, typ] = SAMPHOLD_m(job, varargin)
    fields = _type_field("1..8", "1");
    [block, datatype] = block_dialog(job, varargin, "Sample and hold", fields);
    model = scicos_model(sim = list("samphold4_m", 4), in = -1, in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, evtin = 1, blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SAMPHOLD_m", job, block, model, "S/H");
endfunction

// [x, y, typ] = SAMPHOLD(job, block)
//
// Samples and holds a real vector, like SAMPHOLD_m.
// Example:
// block = SAMPHOLD("define");
function [x, y, typ] = SAMPHOLD(job, varargin)
    model = scicos_model(sim = list("samphold4", 4), in = -1, out = -1, evtin = 1, blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SAMPHOLD", job, varargin, model, "S/H");
endfunction

// [x, y, typ] = SAMPLEHOLD_f(job, block)
//
// Samples and holds a real vector: an older name of SAMPHOLD.
// Example:
// block = SAMPLEHOLD_f("define");
function [x, y, typ] = SAMPLEHOLD_f(job, varargin)
    model = scicos_model(sim = "samphold", in = -1, out = -1, evtin = 1, blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SAMPLEHOLD_f", job, varargin, model, "S/H");
endfunction
