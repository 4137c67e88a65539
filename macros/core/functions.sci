// z = feval(x, f)
// z = feval(x, y, f)
//
// z(i) = f(x(i)) for each element of x, or the table z(i, j) = f(x(i), y(j)).
// f may be list(f, a, b...), to pass more arguments.
// Example:
// deff("z = product(x, y)", "z = x * y");
// feval(1:3, 1:4, product)
function _z = feval(_x, varargin)
    if argn(2) < 2 || argn(2) > 3 then
        error("feval takes 2 or 3 arguments.");
    end
    _check_argument("feval", 1, _x, "number");
    [_f, _more] = _external_parts("feval", argn(2), varargin($));

    if argn(2) == 2 then
        _z = zeros(_x);
        for _i = 1:length(_x)
            _z(_i) = _f(_x(_i), _more(:));
        end
        return
    end
    _y = varargin(1);
    _z = zeros(length(_x), length(_y));
    for _i = 1:length(_x)
        for _j = 1:length(_y)
            _z(_i, _j) = _f(_x(_i), _y(_j), _more(:));
        end
    end
endfunction

// A function is given as itself, by its name, or in a list before more arguments.
function [_f, _more] = _external_parts(_name, _position, _f)
    _more = list();
    if type(_f) == 15 then
        _more = list(_f(2:$));
        _f = _f(1);
    end
    if type(_f) == 10 then
        _f = evstr(_f);
    end
    _check_argument(_name, _position, _f, "function");
endfunction

// x = eval(texts)
//
// The old name of evstr.
// Example:
// eval("1 + 1")
function _x = eval(_texts)
    _x = evstr(_texts);
endfunction

function _check_real_matrices(name, varargin)
    for position = 1:size(varargin)
        _check_argument(name, position, varargin(position), "real matrix");
    end
endfunction
