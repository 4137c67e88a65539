// Estimates of power spectra.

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
