// Filters in all their spellings, and their gain and delay.

// The coefficients of a filter's polynomial, highest first; a vector is that already.
function row = _filter_coefficients(name, position, p)
    if type(p) == 2 then
        _check_argument(name, position, p, "scalar");
        row = coeff(p)($:-1:1);
    else
        _check_argument(name, position, p, "number");
        row = matrix(p, 1, -1);
    end
endfunction

// Reads a filter given as (h), (numerator) or (numerator, denominator).
function [numerator, denominator] = _filter_fraction(name, given)
    if size(given) == 1 && typeof(given(1)) == "state-space" then
        given(1) = ss2tf(given(1));
    end
    if size(given) == 1 && typeof(given(1)) == "rational" then
        given = list(given(1).num, given(1).den);
    elseif size(given) == 1 then
        given(2) = 1;
    elseif size(given) <> 2 then
        error(name + ": the filter must be one transfer function, or a numerator and a denominator.");
    end
    numerator = _filter_coefficients(name, 1, given(1));
    denominator = _filter_coefficients(name, 2, given(2));
endfunction

function [y, state] = _filter_by_polynomials(numerator, denominator, varargin)
    _check_argument("filter", 1, numerator, "scalar");
    _check_argument("filter", 2, denominator, "scalar");
    b = _filter_coefficients("filter", 1, numerator);
    a = _filter_coefficients("filter", 2, denominator);
    [y, state] = filter([zeros(1, size(a, 2) - size(b, 2)), b], a, varargin(:));
endfunction

// The polynomial with these coefficients, highest first, at each point.
function y = _series_at(coefficients, points)
    y = horner(poly([coefficients($:-1:1)(:); 0], "z", "coeff"), points);
endfunction

// [magnitudes, frequencies] = frmag(h, count)
// [magnitudes, frequencies] = frmag(numerator, denominator, count)
//
// The gain of a discrete filter at `count` even frequencies in [0, 0.5). The filter is a transfer
// function, or polynomials or vectors of coefficients.
// Example:
// [magnitudes, frequencies] = frmag([0.5 0.5], 4)
function [magnitudes, frequencies] = frmag(varargin)
    if size(varargin) < 2 then
        error("frmag: there must be 2 or 3 arguments.");
    end
    [points, frequencies] = _half_circle("frmag", size(varargin), varargin($));
    varargin($) = null();
    [numerator, denominator] = _filter_fraction("frmag", varargin);
    magnitudes = abs(_series_at(numerator, points) ./ _series_at(denominator, points));
endfunction

function [points, frequencies] = _half_circle(name, position, count)
    _check_count(name, position, count, 1);
    frequencies = (0:count - 1) / (2 * count);
    points = exp(2 * %i * %pi * frequencies);
endfunction

// [delays, frequencies] = group(count, h)
//
// The group delay in samples at `count` even frequencies in [0, 0.5). h is a discrete transfer
// function, a cascade of them, or the coefficients of an FIR filter.
// Example:
// group(4, [1 3 1])
function [delays, frequencies] = group(count, h)
    [points, frequencies] = _half_circle("group", 1, count);
    if type(h) == 1 then
        h = rlist(poly(h($:-1:1), "z", "coeff"), %z ^ (size(h, "*") - 1));
    elseif typeof(h) <> "rational" then
        error("group: argument 2 must be a transfer function, or real coefficients.");
    end
    delays = 0;
    for k = 1:size(h, "*")
        [numerator, denominator] = _filter_fraction("group", list(h.num(k), h.den(k)));
        delays = delays + _phase_slope(denominator, points) - _phase_slope(numerator, points);
    end
endfunction

function slopes = _phase_slope(coefficients, points)
    degrees = size(coefficients, "*") - 1:-1:0;
    slopes = real(_series_at(coefficients .* degrees, points) ./ _series_at(coefficients, points));
endfunction
