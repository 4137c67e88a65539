// Means, variances and higher moments.

// Repeats a statistic of x, such as the mean of each column, to the size of x.
function y = _spread_over(statistic, x)
    y = statistic;
    if size(statistic, "*") > 1 then
        y = repmat(statistic, size(x) ./ [size(statistic), ones(1, ndims(x) - ndims(statistic))]);
    end
endfunction

// m = mean(x)
// m = mean(x, direction)
//
// The mean of all elements, of each column ("r"), of each row ("c") or along a dimension.
// Example:
// mean([1 2; 3 6], "r")
function m = mean(x, varargin)
    _check_argument("mean", 1, x, "number");
    [direction, count] = _direction_of("mean", 2, x, varargin);
    m = sum(x, direction, "double") / count;
endfunction

// m = meanf(x, frequencies)
// m = meanf(x, frequencies, direction)
//
// The mean of values that each occur so many times.
// Example:
// meanf([1 2], [3 1])
function m = meanf(x, frequencies, varargin)
    _check_frequencies("meanf", x, frequencies);
    direction = _direction_of("meanf", 3, x, varargin);
    m = sum(x .* frequencies, direction) ./ sum(frequencies, direction);
endfunction

function _check_frequencies(name, x, frequencies)
    _check_argument(name, 1, x, "number");
    _check_argument(name, 2, frequencies, "number");
    if ~isequal(size(x), size(frequencies)) then
        error(name + ": arguments 1 and 2 must have the same size.");
    end
endfunction

// m = geomean(x)
// m = geomean(x, direction)
//
// The geometric mean.
// Example:
// geomean([2 8])
function m = geomean(x, varargin)
    _check_argument("geomean", 1, x, "number");
    m = exp(mean(log(x), varargin(:)));
endfunction

// m = harmean(x)
// m = harmean(x, direction)
//
// The harmonic mean.
// Example:
// harmean([2 6])
function m = harmean(x, varargin)
    _check_argument("harmean", 1, x, "number");
    m = 1 ./ mean(1 ./ x, varargin(:));
endfunction

// y = center(x)
// y = center(x, direction)
//
// x less its mean.
// Example:
// center([1 2 6])
function y = center(x, varargin)
    _check_argument("center", 1, x, "number");
    y = x - _spread_over(mean(x, varargin(:)), x);
endfunction

// y = wcenter(x)
// y = wcenter(x, direction)
//
// x less its mean, over its standard deviation.
// Example:
// wcenter([1 2 6])
function y = wcenter(x, varargin)
    y = center(x, varargin(:)) ./ _spread_over(stdev(x, varargin(:)), x);
endfunction

// m = moment(x, order)
// m = moment(x, order, direction)
//
// The mean of x .^ order.
// Example:
// moment([1 2 6], 2)
function m = moment(x, order, varargin)
    m = mean(x .^ order, varargin(:));
endfunction

// m = cmoment(x, order)
// m = cmoment(x, order, direction)
//
// The central moment: the mean of (x - mean(x)) .^ order.
// Example:
// cmoment([1 2 6], 3)
function m = cmoment(x, order, varargin)
    m = moment(center(x, varargin(:)), order, varargin(:));
endfunction

// d = mad(x)
// d = mad(x, direction)
//
// The mean absolute deviation from the mean.
// Example:
// mad([1 2 6])
function d = mad(x, varargin)
    d = mean(abs(center(x, varargin(:))), varargin(:));
endfunction

// The options are a direction, then a known mean, or %nan to divide by the count with the sample's mean.
function [v, m] = _weighted_variance(name, position, x, weights, options)
    is_known = size(options) == 2;
    if is_known then
        known = options(2);
        options(2) = null();
        _check_argument(name, position + 1, known, "number");
    end
    direction = _direction_of(name, position, x, options);
    count = sum(weights, direction);
    m = sum(weights .* x, direction) ./ count;
    if is_known && size(known, "*") <> 1 && ~isequal(size(known), size(m)) then
        error(msprintf("%s: argument %d must be a scalar, or have the size of the result.", name, position + 1));
    elseif is_known && ~and(isnan(known)) then
        m = known;
    end
    squares = sum(weights .* abs(x - _spread_over(m, x)) .^ 2, direction);
    v = squares ./ (count - bool2s(~is_known));
    if isempty(x) & isequal(direction, "*") then
        v = %nan;
    end
endfunction

// [v, m] = variance(x)
// [v, m] = variance(x, direction)
// v = variance(x, direction, known_mean)
//
// The sample variance, which divides by n - 1, and the mean. With a known mean it divides by n;
// %nan there stands for the sample's own mean.
// Example:
// variance([1 2 6])
function [v, m] = variance(x, varargin)
    _check_argument("variance", 1, x, "number");
    [v, m] = _weighted_variance("variance", 2, double(x), ones(x), varargin);
endfunction

// [v, m] = variancef(x, frequencies)
// [v, m] = variancef(x, frequencies, direction)
// v = variancef(x, frequencies, direction, known_mean)
//
// The variance of values that each occur so many times.
// Example:
// variancef([1 2 6], [1 2 3])
function [v, m] = variancef(x, frequencies, varargin)
    _check_frequencies("variancef", x, frequencies);
    [v, m] = _weighted_variance("variancef", 3, x, frequencies, varargin);
endfunction

// s = stdev(x)
// s = stdev(x, direction)
// s = stdev(x, direction, known_mean)
//
// The standard deviation: the square root of the variance, and 0 for one value.
// Example:
// stdev([1 2 6])
function s = stdev(x, varargin)
    if or(type(x) == [16 17]) then
        s = _call_overload("stdev", x, varargin(:));
        return
    end
    _check_argument("stdev", 1, x, "number");
    s = sqrt(_weighted_variance("stdev", 2, double(x), ones(x), varargin));
    if size(s, "*") == size(x, "*") & size(varargin) < 2 then
        s = 0 * abs(double(x));
    end
endfunction

// s = stdevf(x, frequencies)
// s = stdevf(x, frequencies, direction)
//
// The standard deviation of values that each occur so many times.
// Example:
// stdevf([1 2 6], [1 2 3])
function s = stdevf(x, frequencies, varargin)
    s = sqrt(variancef(x, frequencies, varargin(:)));
endfunction
