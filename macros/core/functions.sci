// z = feval(x, f)
// z = feval(x, y, f)
//
// z(i) = f(x(i)) for each element of x, or the table z(i, j) = f(x(i), y(j)).
// f may be list(f, a, b...), to pass more arguments.
// Example:
// deff("z = product(x, y)", "z = x * y");
// feval(1:3, 1:4, product)
function z = feval(x, varargin)
    if argn(2) < 2 || argn(2) > 3 then
        error("feval takes 2 or 3 arguments.");
    end
    _check_argument("feval", 1, x, "number");
    [f, more] = _external_parts("feval", argn(2), varargin($));

    if argn(2) == 2 then
        z = zeros(x);
        for i = 1:length(x)
            z(i) = _call_outside(f, x(i), more(:));
        end
        return
    end
    y = varargin(1);
    z = zeros(length(x), length(y));
    for i = 1:length(x)
        for j = 1:length(y)
            z(i, j) = _call_outside(f, x(i), y(j), more(:));
        end
    end
endfunction

// A function is given as itself, by its name, or in a list before more arguments.
function [f, more] = _external_parts(name, position, f)
    more = list();
    if type(f) == 15 then
        more = list(f(2:$));
        f = f(1);
    end
    if type(f) == 10 then
        f = _call_outside(evstr, f);
    end
    _check_argument(name, position, f, "function");
endfunction

// x = eval(texts)
//
// The old name of evstr.
// Example:
// eval("1 + 1")
function x = eval(texts)
    x = _call_outside(evstr, texts);
endfunction

function _check_real_matrices(name, varargin)
    for position = 1:size(varargin)
        _check_argument(name, position, varargin(position), "real matrix");
    end
endfunction
