// y = fft2(x)
// y = fft2(x, rows, columns)
//
// The Fourier transform along the first two dimensions, after cropping or padding them with zeros.
// Example:
// fft2([1 2; 3 4])
function y = fft2(x, rows, columns)
    _check_argument("fft2", 1, x, "number");
    if argn(2) == 3 then
        sizes = size(x);
        x = resize_matrix(x, [rows, columns, sizes(3:$)]);
    elseif argn(2) == 2 then
        error("fft2: there must be 1 or 3 arguments.");
    end
    y = fft(x, -1, [1 2]);
endfunction

// y = fftshift(x)
// y = fftshift(x, dimension)
//
// Swaps the halves of a spectrum, so that frequency 0 is in the middle.
// Example:
// fftshift(0:4)
function y = fftshift(x, varargin)
    y = _shift_halves("fftshift", x, 1, varargin);
endfunction

// x = ifftshift(y)
// x = ifftshift(y, dimension)
//
// Undoes fftshift.
// Example:
// ifftshift(fftshift(0:4))
function x = ifftshift(y, varargin)
    x = _shift_halves("ifftshift", y, -1, varargin);
endfunction

function y = _shift_halves(name, x, way, options)
    [is_whole, options] = _take_flags(options, "all");
    dimensions = _direction_of(name, 2, x, options);
    if isequal(dimensions, "*") then
        dimensions = 1:ndims(x);
    end
    _check_integers(name, 2, dimensions, 1, ndims(x));
    sizes = size(x);
    y = circshift(x, way * floor(sizes(dimensions) / 2), dimensions);
endfunction

// z = hilbert(x)
//
// The analytic signal: x plus %i times its Hilbert transform.
// Example:
// hilbert(cos(2 * %pi * (0:7) / 8))
function z = hilbert(x)
    _check_argument("hilbert", 1, x, "number");
    count = size(x, "*");
    gains = 1 + sign(count / 2 - (0:count - 1));
    gains(gains > 0 & (1:count) == 1) = 1;
    z = ifft(fft(real(x)) .* matrix(gains, size(x)));
endfunction

// y = czt(x, count, ratio, step, radius, angle)
//
// The z transform of x at the points radius * exp(%i * angle) * (exp(%i * step) / ratio) ^ k, for
// k from 0 to count - 1.
// Example:
// czt([1 2 3], 4, 1, %pi / 2, 1, 0)
function y = czt(x, count, ratio, step, radius, angle)
    _check_argument("czt", 1, x, "number");
    _check_count("czt", 2, count, 1);
    k = 0:count - 1;
    points = radius * ratio .^ -k .* exp(%i * (angle + k * step));
    y = _series_at(x($:-1:1), 1 ./ points);
endfunction

// The polynomial with these coefficients, highest first, at each point.
function y = _series_at(coefficients, points)
    y = zeros(points);
    for coefficient = matrix(coefficients, 1, -1)
        y = y .* points + coefficient;
    end
endfunction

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

// [a, power, reflections] = lev(r)
//
// Levinson's recursion: the autoregressive model x(n) + a(1) x(n - 1) + ... whose correlations are
// r, the power of its driving noise, and its reflection coefficients.
// Example:
// [a, power] = lev([3 2 1])
function [a, power, reflections] = lev(r)
    _check_argument("lev", 1, r, "real vector");
    r = r(:);
    [a, power, reflections] = ([], r(1), []);
    for order = 1:size(r, 1) - 1
        reflection = -(r(order + 1) + sum(a .* r(order:-1:2))) / power;
        a = [a + reflection * a($:-1:1); reflection];
        power = power * (1 - reflection ^ 2);
        reflections(order, 1) = reflection;
    end
endfunction

// [spectrum, frequencies] = mese(x)
// [spectrum, frequencies] = mese(x, count)
//
// The maximum entropy estimate of the power spectrum, at 256 frequencies in [0, 0.5) by default.
// Example:
// mese([1 2 4 3], 3)
function [spectrum, frequencies] = mese(x, count)
    if argn(2) < 2 then
        count = 256;
    end
    [a, power] = lev(xcorr(x, "biased")(size(x, "*"):$));
    [gains, frequencies] = frmag([1; a], count);
    spectrum = power ./ gains .^ 2;
endfunction

// spectrum = pspect(step, width, kind, x)
// spectrum = pspect(step, width, kind, x, y)
// spectrum = pspect(..., parameter)
//
// Welch's estimate of the spectrum of x, or the cross spectrum of x and y: the mean periodogram of
// sections of this width, `step` apart. The kind and the parameter are those of window.
// Example:
// pspect(2, 4, "tr", [1 2 4 3 7 5 1 2])
function spectrum = pspect(step, width, kind, x, varargin)
    _check_count("pspect", 1, step, 1);
    _check_integers("pspect", 2, width, 1, size(x, "*"));
    parameter = [];
    if or(kind == ["kr", "ch"]) & size(varargin) > 0 then
        parameter = varargin($);
        varargin($) = null();
    end
    taper = window(kind, width, parameter);
    [offsets, starts] = ndgrid(1:width, 0:step:size(x, "*") - width);
    first = _section_spectra(x, offsets + starts, taper);
    if size(varargin) == 0 then
        products = abs(first) .^ 2;
    else
        products = first .* conj(_section_spectra(varargin(1), offsets + starts, taper));
    end
    spectrum = mean(products, "c").' / sum(taper .^ 2);
endfunction

function spectra = _section_spectra(x, indices, taper)
    sections = center(matrix(x(indices(:)), size(indices)), "r");
    spectra = fft(sections .* repmat(taper', 1, size(indices, 2)), -1, 1);
endfunction
