// Statistics that come from sorting the data.

// The value at a fractional place of data that are sorted along `direction`.
function y = _sorted_value(sorted, direction, place)
    if isequal(direction, "*") then
        sorted = sorted(:);
        direction = 1;
    end
    place = min(max(place, 1), _size_along(sorted, direction));
    y = _take_along(sorted, direction, floor(place));
    share = place - floor(place);
    if share > 0 then
        after = _take_along(sorted, direction, ceil(place));
        y = iconvert((1 - share) * double(y) + share * double(after), inttype(y));
    end
endfunction

function [sorted, direction, count] = _sorted_along(name, position, x, options)
    _check_argument(name, 1, x, "number");
    [direction, count] = _direction_of(name, position, x, options);
    if isequal(direction, "*") then
        sorted = gsort(x, "g", "i");
    elseif count > 1 then
        sorted = gsort(x, direction, "i");
    else
        sorted = x;
    end
endfunction

// m = median(x)
// m = median(x, direction)
//
// The middle value of all elements, of each column ("r"), of each row ("c") or along a dimension.
// Example:
// median([5 1 2 9])
function m = median(x, varargin)
    [sorted, direction, count] = _sorted_along("median", 2, x, varargin);
    m = %nan;
    if ~isempty(x) then
        m = _sorted_value(sorted, direction, (count + 1) / 2);
    end
endfunction

// q = quart(x)
// q = quart(x, direction)
//
// The three quartiles: a column of them, or a row for each row with "c".
// Example:
// quart(1:8)
function q = quart(x, varargin)
    [sorted, direction, count] = _sorted_along("quart", 2, x, varargin);
    if isempty(x) then
        q = %nan;
        return
    end
    quartiles = list();
    for k = 1:3
        quartiles(k) = _sorted_value(sorted, direction, k * count / 4 + 0.5);
    end
    if isequal(direction, "*") then
        direction = 1;
    end
    q = cat(direction, quartiles(:));
endfunction

// d = iqr(x)
// d = iqr(x, direction)
//
// The upper quartile less the lower one.
// Example:
// iqr(1:8)
function d = iqr(x, varargin)
    d = strange(quart(x, varargin(:)), varargin(:));
endfunction

// d = strange(x)
// d = strange(x, direction)
//
// The largest value less the smallest.
// Example:
// strange([5 1 9])
function d = strange(x, varargin)
    [sorted, direction, count] = _sorted_along("strange", 2, x, varargin);
    d = %nan;
    if ~isempty(x) then
        d = _sorted_value(sorted, direction, count) - _sorted_value(sorted, direction, 1);
    end
endfunction

// p = perctl(x, percents)
//
// A row for each percentile: its value, and the index in x of the value at or just below it.
// Example:
// perctl([5 1 2 9 7], [25 50])
function p = perctl(x, percents)
    _check_argument("perctl", 1, x, "real");
    _check_argument("perctl", 2, percents, "real");
    if isempty(x) | ~and(percents >= 0 & percents <= 100) then
        error("perctl: there must be data, and percents from 0 to 100.");
    end
    [sorted, order] = gsort(x(:), "g", "i");
    count = size(x, "*");
    p = [];
    for percent = percents(:)'
        place = min(max((count + 1) * percent / 100, 1), count);
        p($ + 1, :) = [_sorted_value(sorted, 1, place), order(floor(place))];
    end
endfunction

// m = trimmean(x)
// m = trimmean(x, percent)
// m = trimmean(x, percent, direction)
//
// The mean without the extreme values: half of the percent, 50 by default, at each end.
// Example:
// trimmean([1 2 3 100])
function m = trimmean(x, percent, varargin)
    if argn(2) < 2 then
        percent = 50;
    end
    _check_argument("trimmean", 2, percent, "real scalar");
    if ~(percent >= 0 & percent <= 100) then
        error("trimmean: argument 2 must be from 0 to 100.");
    end
    [is_whole, varargin] = _take_flags(varargin, "all");
    [sorted, direction, count] = _sorted_along("trimmean", 3, x, varargin);
    dropped = min(floor(count * percent / 200), floor((count - 1) / 2));
    if isequal(direction, "*") then
        m = mean(sorted(dropped + 1:count - dropped));
    else
        m = mean(_take_along(sorted, direction, dropped + 1:count - dropped), direction);
    end
endfunction

// table = tabul(x)
// table = tabul(x, "i" or "d")
//
// The distinct values, in decreasing order by default, beside how often each occurs. For strings,
// a list of these two columns.
// Example:
// tabul([1 2 2])
function table = tabul(x, order)
    [values, firsts, ranks, counts] = unique(x(:));
    if argn(2) < 2 || _choice_of("tabul", 2, order, ["d", "i"]) == 1 then
        values = values($:-1:1);
        counts = counts($:-1:1);
    end
    if type(x) == 10 then
        table = list(values, counts);
    else
        table = [values, counts];
    end
endfunction
