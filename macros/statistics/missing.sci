// Statistics that take %nan for a missing value.

// [values, indices] = thrownan(x)
//
// The elements that are not %nan, and their indices.
// Example:
// thrownan([1 %nan 3])
function [values, indices] = thrownan(x)
    _check_argument("thrownan", 1, x, "number");
    indices = find(~isnan(x));
    values = x(indices);
    if ~isrow(x) then
        values = values(:);
    end
endfunction

// x with 0 for each %nan, and 1 for each element that is there.
function [x, weights] = _without_nan(name, x)
    _check_argument(name, 1, x, "number, boolean or polynomial");
    weights = bool2s(~isnan(x));
    if or(isnan(x)) then
        x(isnan(x)) = 0;
    end
endfunction

// s = nansum(x)
// s = nansum(x, direction)
//
// The sum, ignoring %nan.
// Example:
// nansum([1 %nan 3])
function s = nansum(x, varargin)
    s = sum(_without_nan("nansum", x), _direction_of("nansum", 2, x, varargin));
endfunction

// s = nancumsum(x)
// s = nancumsum(x, direction)
//
// The running sum, ignoring %nan; [] when there is nothing else.
// Example:
// nancumsum([1 %nan 3])
function s = nancumsum(x, varargin)
    s = cumsum(_without_nan("nancumsum", x), _direction_of("nancumsum", 2, x, varargin));
    if and(isnan(x)) then
        s = [];
    end
endfunction

// m = nanmean(x)
// m = nanmean(x, direction)
//
// The mean, ignoring %nan.
// Example:
// nanmean([1 %nan 3])
function m = nanmean(x, varargin)
    m = nanmeanf(x, ones(x), varargin(:));
endfunction

// m = nanmeanf(x, frequencies)
// m = nanmeanf(x, frequencies, direction)
//
// The mean of values that each occur so many times, ignoring %nan.
// Example:
// nanmeanf([1 %nan 3], [1 5 3])
function m = nanmeanf(x, frequencies, varargin)
    [x, weights] = _without_nan("nanmeanf", x);
    m = meanf(x, weights .* _without_nan("nanmeanf", frequencies), varargin(:));
endfunction

// s = nanstdev(x)
// s = nanstdev(x, direction)
//
// The standard deviation, ignoring %nan.
// Example:
// nanstdev([1 %nan 3])
function s = nanstdev(x, varargin)
    [x, weights] = _without_nan("nanstdev", x);
    s = stdevf(x, weights, varargin(:));
    s(sum(weights, varargin(:)) == 1) = 0;
endfunction

// m = nanmedian(x)
// m = nanmedian(x, "r" or "c")
//
// The median, ignoring %nan.
// Example:
// nanmedian([1 %nan 3])
function m = nanmedian(x, varargin)
    direction = _direction_of("nanmedian", 2, x, varargin);
    if isequal(direction, "*") then
        m = median(thrownan(x));
        return
    end
    _check_integers("nanmedian", 2, direction, 1, 2);
    m = sum(zeros(x), direction);
    lanes = _set_items(x, 3 - direction);
    for k = 1:size(m, "*")
        m(k) = median(thrownan(lanes(k, :)));
    end
endfunction

// [m, where] = nanmax(x)
// [m, where] = nanmax(x, direction)
//
// The same as max, which ignores %nan.
// Example:
// nanmax([1 %nan 3])
function [m, places] = nanmax(x, varargin)
    [m, places] = max(x, varargin(:));
endfunction

// [m, where] = nanmin(x)
// [m, where] = nanmin(x, direction)
//
// The same as min, which ignores %nan.
// Example:
// nanmin([1 %nan 3])
function [m, places] = nanmin(x, varargin)
    [m, places] = min(x, varargin(:));
endfunction

// [a, b] = nanreglin(x, y)
//
// reglin for each row of y, on the samples where neither x nor that row has a %nan.
// Example:
// [a, b] = nanreglin(1:4, [3 %nan 7 9])
function [a, b] = nanreglin(x, y)
    [a, b] = ([], []);
    for row = 1:size(y, 1)
        is_there = ~or(isnan([x; y(row, :)]), "r");
        [slopes, offset] = reglin(x(:, is_there), y(row, is_there));
        a = [a; slopes];
        b = [b; offset];
    end
endfunction

// result = nand2mean(a, b)
// result = nand2mean(a, b, confidence)
//
// The difference of the means of two samples of one variance, above the half width of its
// confidence interval, 0.95 by default. %nan is ignored.
// Example:
// nand2mean([1 2 4], [2 6 %nan 9])
function result = nand2mean(a, b, confidence)
    if argn(2) < 3 then
        confidence = 0.95;
    end
    a = thrownan(a(:));
    b = thrownan(b(:));
    counts = [size(a, "*"), size(b, "*")];
    freedom = sum(counts) - 2;
    pooled = sum([center(a); center(b)] .^ 2) / freedom;
    quantile = cdft("T", freedom, (1 + confidence) / 2, (1 - confidence) / 2);
    result = [mean(a) - mean(b); quantile * sqrt(pooled * sum(1 ./ counts))];
endfunction
