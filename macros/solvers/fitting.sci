// Least squares with bounds, on optim. externals.sci says why names start with an underscore.

function [_cost, _gradient, _flag] = _sum_of_squares(_point, _flag, _residual, _derivative)
    _gaps = _values_at(_point, _residual, size(_point));
    if length(_derivative) == 0 then
        _jacobian = _jacobian_at(_point, _residual);
    else
        _jacobian = matrix(_values_at(_point, _derivative, size(_point)), length(_gaps), -1);
    end
    _cost = _gaps' * _gaps;
    _gradient = 2 * _jacobian' * _gaps;
endfunction

// Takes [iprint,] function [, derivative] off the front of the arguments.
function [verbosity, residual, derivative, rest] = _read_functions(caller, rest)
    verbosity = 0;
    has_verbosity = length(rest) > 0 && type(rest(1)) == 1;
    if has_verbosity then
        verbosity = rest(1);
        rest(1) = null();
    end
    if length(rest) < 2 then
        error(caller + ": a function and a starting point are needed.");
    end
    residual = _as_external(caller, 1 + has_verbosity, rest(1));
    rest(1) = null();
    derivative = list();
    if _is_external(rest(1)) then
        derivative = _as_external(caller, 2 + has_verbosity, rest(1));
        rest(1) = null();
    end
    if length(derivative) == 1 then
        derivative = lstcat(derivative, list(residual(2:$)));
    end
endfunction

// [fopt, xopt, gopt] = leastsq([iprint,] f [, jacobian] [, "b", lower, upper], x0 [, "ar", calls, iterations])
//
// Minimises the sum of the squares of f(x), within bounds if "b" gives them. f may be
// list(function, parameter, ...); the Jacobian then gets the same parameters. The rest is as for optim.
// Example:
// function gaps = misfit(p, t, y)
//     gaps = p(1) * exp(p(2) * t) - y;
// endfunction
// [least, p] = leastsq(list(misfit, [0; 1; 2], [2; 1.2; 0.75]), [1; 0])
function [_least, _best, _gradient] = leastsq(varargin)
    [_verbosity, _residual, _derivative, _rest] = _read_functions("leastsq", varargin);
    [_least, _best, _gradient] = optim(list(_sum_of_squares, _residual, _derivative), _rest(:), iprint = _verbosity);
endfunction

// The gaps for every data point, with a column for each.
function _gaps = _gaps_at(_point, _fit)
    _function = _fit.gap(1);
    if _fit.is_vectorized then
        _gaps = _function(_point, _fit.data, _fit.gap(2:$));
        return
    end
    _gaps = [];
    for _sample = _fit.data
        _gap = _function(_point, _sample, _fit.gap(2:$));
        _gaps(:, $ + 1) = _gap(:);
    end
endfunction

function _gaps = _weighted_gaps(_point, _fit)
    _gaps = _fit.gap_factor * _gaps_at(_point, _fit);
    _gaps = _gaps .* (ones(size(_gaps, 1), 1) * sqrt(_fit.data_weights));
endfunction

// Whether the gap function gives, for all the data at once, what it gives point by point.
function _yes = _is_vectorized(_start, _fit, _expected)
    _fit.is_vectorized = %t;
    try
        _yes = norm(_gaps_at(_start, _fit) - _expected, 1) <= 1e-10 * norm(_expected, 1);
        _yes = _yes & isequal(size(_gaps_at(_start, _fit)), size(_expected));
    catch
        _yes = %f;
    end
endfunction

// Takes the data and its weights off the front of the arguments, and finds the starting point in the rest.
function [data, weights, start, rest] = _read_data(rest)
    numbers = 0;
    while numbers < length(rest) && type(rest(numbers + 1)) == 1
        numbers = numbers + 1;
    end
    is_bounded = numbers + 4 <= length(rest) && isequal(rest(numbers + 1), "b");
    taken = numbers - ~is_bounded;
    if taken < 1 | taken > 3 then
        error("datafit: the data, at most two weights, and a starting point must follow the function.");
    end
    data = rest(1);
    weights = list(rest(2:taken));
    rest = list(rest(taken + 1:$));
    start = rest(1 + 3 * is_bounded);
endfunction

function fit = _with_weights(fit, weights, gap_count)
    fit.data_weights = ones(1, size(fit.data, 2));
    fit.gap_factor = 1;
    for weight = weights
        if isequal(size(weight), size(fit.data_weights)) && and(weight >= 0) then
            fit.data_weights = weight;
        elseif isequal(size(weight), [gap_count, gap_count]) then
            fit.gap_factor = real(sqrtm((weight + weight') / 2));
        else
            error("datafit: weights are a row with one for each data point, or a square matrix for the gaps.");
        end
    end
endfunction

// [p, distance, ending] = datafit([iprint,] gap, data [, data_weights] [, gap_weights] [, "b", lower, upper], p0)
//
// Fits parameters p to data that has a column for each point, by least squares of gap(p, data). The gap function
// may take one column or all of them. distance is the root mean square gap. The rest is as for optim.
// Example:
// function g = gap(p, points)
//     g = p(1) + p(2) * points(1, :) - points(2, :);
// endfunction
// p = datafit(gap, [0 1 2; 1 3.1 4.9], [0; 0])
function [_best, _distance, _ending] = datafit(varargin)
    [_verbosity, _gap, _derivative, _rest] = _read_functions("datafit", varargin);
    [_data, _weights, _start, _rest] = _read_data(_rest);
    _fit = struct("gap", _gap, "data", _data, "is_vectorized", %f);
    _gaps = _gaps_at(_start, _fit);
    _fit.is_vectorized = _is_vectorized(_start, _fit, _gaps);
    _fit = _with_weights(_fit, _weights, size(_gaps, 1));
    _cost = list(_sum_of_squares, list(_weighted_gaps, _fit), list());
    [_least, _best, _gradient, _work, _iterations, _calls, _ending] = optim(_cost, _rest(:), iprint = _verbosity);
    _distance = sqrt(_least / size(_gaps, 1) / sum(_fit.data_weights));
endfunction
