// Calling the functions that users hand to the solvers, each kept as list(function, parameter, ...).

// Calls list(function, parameter, ...) on the point, reshaped to `sizes`, and gives a column.
function values = _values_at(point, external, sizes)
    values = _call_outside(external(1), matrix(point, sizes), external(2:$));
    values = values(:);
endfunction

function jacobian = _jacobian_at(point, external)
    steps = %eps ^ (1 / 3) * max(abs(point(:)), 1e-3);
    jacobian = numderivative(list(_values_at, external, size(point)), point(:), steps);
endfunction

function external = _as_external(caller, position, given)
    [f, more] = _external_parts(caller, position, given);
    external = list(f, more(:));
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
function [cost, gradient, flag] = NDcost(point, flag, f, varargin)
    _check_argument("NDcost", 1, point, "real");
    external = lstcat(_as_external("NDcost", 3, f), varargin);
    cost = _values_at(point, external, size(point));
    gradient = matrix(_jacobian_at(point, external), size(point));
endfunction
