// Least squares with bounds, on optim.

function [cost, gradient, flag] = _sum_of_squares(point, flag, residual, derivative)
    gaps = _values_at(point, residual, size(point));
    if length(derivative) == 0 then
        jacobian = _jacobian_at(point, residual);
    else
        jacobian = matrix(_values_at(point, derivative, size(point)), length(gaps), -1);
    end
    cost = gaps' * gaps;
    gradient = 2 * jacobian' * gaps;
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
function [least, best, gradient] = leastsq(varargin)
    [verbosity, residual, derivative, rest] = _read_functions("leastsq", varargin);
    [least, best, gradient] = optim(list(_sum_of_squares, residual, derivative), rest(:), iprint = verbosity);
endfunction

// The gaps for every data point, with a column for each.
function gaps = _gaps_at(point, fit)
    if fit.is_vectorized then
        gaps = _call_outside(fit.gap(1), point, fit.data, fit.gap(2:$));
        return
    end
    gaps = [];
    for datum = fit.data
        gap = _call_outside(fit.gap(1), point, datum, fit.gap(2:$));
        gaps(:, $ + 1) = gap(:);
    end
endfunction

function gaps = _weighted_gaps(point, fit)
    gaps = fit.gap_factor * _gaps_at(point, fit);
    gaps = gaps .* (ones(size(gaps, 1), 1) * sqrt(fit.data_weights));
endfunction

// Whether the gap function gives, for all the data at once, what it gives point by point.
function yes = _is_vectorized(start, fit, expected)
    fit.is_vectorized = %t;
    try
        yes = norm(_gaps_at(start, fit) - expected, 1) <= 1e-10 * norm(expected, 1);
        yes = yes & isequal(size(_gaps_at(start, fit)), size(expected));
    catch
        yes = %f;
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
function [best, distance, ending] = datafit(varargin)
    [verbosity, gap, derivative, rest] = _read_functions("datafit", varargin);
    [data, weights, start, rest] = _read_data(rest);
    fit = struct("gap", gap, "data", data, "is_vectorized", %f);
    gaps = _gaps_at(start, fit);
    fit.is_vectorized = _is_vectorized(start, fit, gaps);
    fit = _with_weights(fit, weights, size(gaps, 1));
    cost = list(_sum_of_squares, list(_weighted_gaps, fit), list());
    [least, best, gradient, work, iterations, calls, ending] = optim(cost, rest(:), iprint = verbosity);
    distance = sqrt(least / size(gaps, 1) / sum(fit.data_weights));
endfunction
