// Calling the functions that users hand to the solvers, each kept as list(function, parameter, ...).
//
// Users' functions see the variables of the functions that call them. So the names in this folder that are alive
// during such a call start with an underscore, and cannot hide a user's x or data.

// Calls list(function, parameter, ...) on the point, reshaped to `_sizes`, and gives a column.
function _values = _values_at(_point, _external, _sizes)
    _function = _external(1);
    _values = _function(matrix(_point, _sizes), _external(2:$));
    _values = _values(:);
endfunction

function _jacobian = _jacobian_at(_point, _external)
    _steps = %eps ^ (1 / 3) * max(abs(_point(:)), 1e-3);
    _jacobian = numderivative(list(_values_at, _external, size(_point)), _point(:), _steps);
endfunction

function external = _as_external(caller, position, given)
    external = lstcat(given);
    if length(external) == 0 | ~or(type(external(1)) == [13 130]) then
        error(msprintf("%s: argument %d must be a function, or list(function, parameter, ...).", caller, position));
    end
endfunction

function yes = _is_external(given)
    yes = or(type(given) == [13 15 130]);
endfunction

// [f, g, ind] = NDcost(x, ind, fun, parameter, ...)
//
// The value and numerical gradient of fun(x, parameter, ...), in the form that optim calls for.
// Example:
// function f = bowl(x, centre)
//     f = sum((x - centre) .^ 2);
// endfunction
// [lowest, place] = optim(list(NDcost, bowl, [1; 2]), [0; 0])
function [_cost, _gradient, _flag] = NDcost(_point, _flag, _function, varargin)
    _check_argument("NDcost", 1, _point, "real");
    _external = lstcat(_as_external("NDcost", 3, _function), varargin);
    _cost = _values_at(_point, _external, size(_point));
    _gradient = matrix(_jacobian_at(_point, _external), size(_point));
endfunction
