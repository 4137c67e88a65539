// [x, y, typ] = GAINBLK(job, block)
//
// y = K * u. A scalar gain K takes a matrix of any size. The gain's data type is that of the ports.
// Example:
// block = GAINBLK("define");
function [x, y, typ] = GAINBLK(job, varargin)
    fields = ["Gain", "typed matrix", "1"
              _overflow_field()];
    [block, gain, overflow] = block_dialog(job, varargin, "Gain", fields);
    model = scicos_model(sim = list("gainblk", 4), in = -1, in2 = -2, out = -1, out2 = -2, ..
                         dep_ut = [%t, %f]);
    if size(gain, "*") > 1 then
        model.in = size(gain, 2);
        model.out = size(gain, 1);
        model.in2 = -1;
        model.out2 = -1;
    end
    if type(gain) == 1 & isreal(gain) then
        model.rpar = gain;
    else
        model.sim = list("gainblk_m", 4);
        model.intyp = _data_type(gain);
        model.outtyp = model.intyp;
        model.opar = list(gain);
        model.ipar = overflow;
    end
    [x, y, typ] = block_answer("GAINBLK", job, block, model, ["outline triangle"; "{1}"]);
endfunction

// [x, y, typ] = GAINBLK_f(job, block)
//
// y = K * u, for a real matrix K and a vector u with as many elements as K has columns.
// Example:
// block = GAINBLK_f("define");
function [x, y, typ] = GAINBLK_f(job, varargin)
    [x, y, typ] = _vector_gain("GAINBLK_f", job, varargin);
endfunction

// [x, y, typ] = GAIN_f(job, block)
//
// y = K * u: an older name of GAINBLK_f.
// Example:
// block = GAIN_f("define");
function [x, y, typ] = GAIN_f(job, varargin)
    [x, y, typ] = _vector_gain("GAIN_f", job, varargin);
endfunction

function [x, y, typ] = _vector_gain(name, job, arguments)
    fields = ["Gain", "matrix", "1"];
    [block, gain] = block_dialog(job, arguments, "Gain", fields);
    model = scicos_model(sim = "gain", in = size(gain, 2), out = size(gain, 1), rpar = gain, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, ["outline triangle"; "{1}"]);
endfunction

// [x, y, typ] = SUMMATION(job, block)
//
// Adds or subtracts its inputs, element by element, according to their signs. A number in place of the signs
// adds that many inputs. With one input, the output is the sum of its elements.
// Example:
// block = SUMMATION("define");
function [x, y, typ] = SUMMATION(job, varargin)
    fields = [_type_field("1..8", "1")
              "Number of inputs, or their signs (+1, -1)", "vector", "[1;-1]"
              _overflow_field()];
    [block, datatype, signs, overflow] = block_dialog(job, varargin, "Sum", fields, 2);
    signs = _signs(signs, 2);
    model = scicos_model(sim = list("summation", 4), in = -ones(signs), in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, ipar = signs, dep_ut = [%t, %f]);
    if size(signs, "*") == 1 then
        model.out = 1;
        model.out2 = 1;
    end
    if datatype > 2 then
        model.rpar = overflow;
    end
    [x, y, typ] = block_answer("SUMMATION", job, block, model, _signs_icon("Σ", ["+", "−"], block, 2));
endfunction

// [x, y, typ] = BIGSOM_f(job, block)
//
// y = w(1) * u1 + w(2) * u2 + ..., with one real vector input for each weight.
// Example:
// block = BIGSOM_f("define");
function [x, y, typ] = BIGSOM_f(job, varargin)
    fields = ["Weights of the inputs", "vector", "[1;1]"];
    [block, weights] = block_dialog(job, varargin, "Weighted sum", fields);
    model = scicos_model(sim = list("sum", 2), in = -ones(weights), out = -1, rpar = weights, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("BIGSOM_f", job, block, model, _signs_icon("Σ", ["+", "−"], block, 1));
endfunction

// [x, y, typ] = SUM_f(job, block)
//
// Adds up to three real vectors. An input may stay unconnected.
// Example:
// block = SUM_f("define");
function [x, y, typ] = SUM_f(job, varargin)
    model = scicos_model(sim = list("plusblk", 2), in = [-1; -1; -1], out = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SUM_f", job, varargin, model, ["outline circle"; "+"]);
endfunction

// [x, y, typ] = SOM_f(job, block)
//
// Adds up to three real vectors. The connected inputs take the weights in order.
// Example:
// block = SOM_f("define");
function [x, y, typ] = SOM_f(job, varargin)
    fields = ["Not used", "optional text", "1"
              "Weights of the inputs", "vector", "[1;1;1]"];
    [block, unused, weights] = block_dialog(job, varargin, "Sum", fields, 2);
    block_check(size(weights, "*") <= 3, 2, "must have at most three elements");
    weights = [weights; ones(3 - size(weights, "*"), 1)];
    model = scicos_model(sim = list("sum", 2), in = [-1; -1; -1], out = -1, rpar = weights, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SOM_f", job, block, model, ["outline circle"; "+"]);
endfunction
