function [x, y, typ] = _elementwise(name, job, arguments, sim, icon)
    model = scicos_model(sim = sim, in = -1, out = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, arguments, model, icon);
endfunction

// [x, y, typ] = SINBLK_f(job, block)
//
// The sine of each element of a vector.
// Example:
// block = SINBLK_f("define");
function [x, y, typ] = SINBLK_f(job, varargin)
    [x, y, typ] = _elementwise("SINBLK_f", job, varargin, "sinblk", "sin");
endfunction

// [x, y, typ] = COSBLK_f(job, block)
//
// The cosine of each element of a vector.
// Example:
// block = COSBLK_f("define");
function [x, y, typ] = COSBLK_f(job, varargin)
    [x, y, typ] = _elementwise("COSBLK_f", job, varargin, "cosblk", "cos");
endfunction

// [x, y, typ] = TANBLK_f(job, block)
//
// The tangent of each element of a vector.
// Example:
// block = TANBLK_f("define");
function [x, y, typ] = TANBLK_f(job, varargin)
    [x, y, typ] = _elementwise("TANBLK_f", job, varargin, "tanblk", "tan");
endfunction

// [x, y, typ] = ABSBLK_f(job, block)
//
// The absolute value of each element of a vector. Unlike ABS_VALUE, it does not locate the changes of sign.
// Example:
// block = ABSBLK_f("define");
function [x, y, typ] = ABSBLK_f(job, varargin)
    [x, y, typ] = _elementwise("ABSBLK_f", job, varargin, list("absblk", 1), "|u|");
endfunction

// [x, y, typ] = INVBLK_f(job, block)
//
// 1 / u, for each element of a vector. A zero stops the simulation.
// Example:
// block = INVBLK_f("define");
function [x, y, typ] = INVBLK_f(job, varargin)
    [x, y, typ] = _elementwise("INVBLK_f", job, varargin, "invblk", "1/u");
endfunction

// [x, y, typ] = TrigFun(job, block)
//
// Applies sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh or atanh to each element of a
// vector.
// Example:
// block = TrigFun("define");
function [x, y, typ] = TrigFun(job, varargin)
    fields = ["Function", "text", "sin"];
    [block, chosen] = block_dialog(job, varargin, "Trigonometric function", fields);
    known = ["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"];
    block_check(or(chosen == known), 1, "must be one of " + strcat(known, ", "));
    model = scicos_model(sim = list(chosen + "_blk", 4), in = -1, out = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("TrigFun", job, block, model, "{1}");
endfunction

function field = _zero_division_field()
    field = ["Stop on a division by zero (0 no, 1 yes)", "flag", "1"];
endfunction

// [x, y, typ] = INVBLK(job, block)
//
// 1 / u, for each element of a vector. A zero stops the simulation, or else counts as %eps.
// Example:
// block = INVBLK("define");
function [x, y, typ] = INVBLK(job, varargin)
    fields = _zero_division_field();
    [block, stops] = block_dialog(job, varargin, "Inverse", fields);
    model = scicos_model(sim = list("invblk4", 4), in = -1, out = -1, rpar = %eps * (1 - stops), ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("INVBLK", job, block, model, "1/u");
endfunction

// [x, y, typ] = POWBLK_f(job, block)
//
// u ^ a, for each element of a vector. A negative u needs a whole a, and a zero u a positive a.
// Example:
// block = POWBLK_f("define");
function [x, y, typ] = POWBLK_f(job, varargin)
    fields = ["Exponent a", "scalar", "1.5"];
    [block, exponent] = block_dialog(job, varargin, "Power", fields, [0, 1]);
    model = scicos_model(sim = "powblk", in = -1, out = -1, rpar = exponent, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("POWBLK_f", job, block, model, "u^{1}");
endfunction

// [x, y, typ] = LOGBLK_f(job, block)
//
// The logarithm of each element of a vector. An element that is not positive stops the simulation.
// Example:
// block = LOGBLK_f("define");
function [x, y, typ] = LOGBLK_f(job, varargin)
    fields = ["Base", "scalar", "%e"];
    [block, base] = block_dialog(job, varargin, "Logarithm", fields, [0, 1]);
    block_check(base > 1, 1, "must exceed 1");
    model = scicos_model(sim = "logblk", in = -1, out = -1, rpar = base, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("LOGBLK_f", job, block, model, "log");
endfunction

// [x, y, typ] = EXPBLK_m(job, block)
//
// a ^ u, for each element of a matrix.
// Example:
// block = EXPBLK_m("define");
function [x, y, typ] = EXPBLK_m(job, varargin)
    [x, y, typ] = _exponential("EXPBLK_m", job, varargin, list("expblk_m", 4), -2);
endfunction

// [x, y, typ] = EXPBLK_f(job, block)
//
// a ^ u, for each element of a vector.
// Example:
// block = EXPBLK_f("define");
function [x, y, typ] = EXPBLK_f(job, varargin)
    [x, y, typ] = _exponential("EXPBLK_f", job, varargin, "expblk", 1);
endfunction

function [x, y, typ] = _exponential(name, job, arguments, sim, columns)
    fields = ["Base a", "positive", "%e"];
    [block, base] = block_dialog(job, arguments, "Exponential", fields, [0, 1]);
    model = scicos_model(sim = sim, in = -1, in2 = columns, out = -1, out2 = columns, rpar = base, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, "{1}^u");
endfunction

// [x, y, typ] = PRODUCT(job, block)
//
// Multiplies (+1) or divides (-1) by each input vector, element by element. A number in place of the signs
// multiplies that many inputs. With one input, the output is the product of its elements. A division by zero
// stops the simulation, or else divides by %eps.
// Example:
// block = PRODUCT("define");
function [x, y, typ] = PRODUCT(job, varargin)
    fields = ["Number of inputs, or their signs (+1, -1)", "vector", "[1;-1]"
              _zero_division_field()];
    [block, signs, stops] = block_dialog(job, varargin, "Product", fields);
    signs = _signs(signs, 1);
    model = scicos_model(sim = list("product", 4), in = -ones(signs), out = -1, rpar = %eps * (1 - stops), ..
                         ipar = signs, dep_ut = [%t, %f]);
    if size(signs, "*") == 1 then
        model.out = 1;
    end
    [x, y, typ] = block_answer("PRODUCT", job, block, model, _signs_icon("Π", ["×", "÷"], block, 1));
endfunction

// [x, y, typ] = PROD_f(job, block)
//
// The product of two real vectors, element by element.
// Example:
// block = PROD_f("define");
function [x, y, typ] = PROD_f(job, varargin)
    model = scicos_model(sim = list("prod", 2), in = [-1; -1], out = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("PROD_f", job, varargin, model, ["outline circle"; "×"]);
endfunction

// [x, y, typ] = MAX_f(job, block)
//
// The largest element of a vector.
// Example:
// block = MAX_f("define");
function [x, y, typ] = MAX_f(job, varargin)
    model = scicos_model(sim = "maxblk", in = -1, out = 1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("MAX_f", job, varargin, model, "max");
endfunction

// [x, y, typ] = MIN_f(job, block)
//
// The smallest element of a vector.
// Example:
// block = MIN_f("define");
function [x, y, typ] = MIN_f(job, varargin)
    model = scicos_model(sim = "minblk", in = -1, out = 1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("MIN_f", job, varargin, model, "min");
endfunction
