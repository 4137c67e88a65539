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
