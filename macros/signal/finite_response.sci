// FIR filters by windows, by frequency sampling, and by local polynomials.

// h = filt_sinc(count, cutoff)
//
// The middle `count` samples of the ideal low-pass response, for a cutoff in cycles a sample.
// Example:
// filt_sinc(5, 0.2)
function h = filt_sinc(count, cutoff)
    _check_count("filt_sinc", 1, count, 1);
    _check_argument("filt_sinc", 2, cutoff, "real scalar");
    h = 2 * cutoff * sinc(%pi * cutoff * (1 - count:2:count - 1));
endfunction

// h = ffilt(band, count, low)
// h = ffilt(band, count, low, high)
//
// The middle `count` samples of an ideal response: low-pass "lp" or high-pass "hp" at `low`,
// band-pass "bp" or stop-band "sb" from `low` to `high`, in cycles a sample.
// Example:
// ffilt("bp", 5, 0.1, 0.3)
function h = ffilt(band, count, low, high)
    choice = _choice_of("ffilt", 1, band, ["lp", "hp", "bp", "sb"]);
    h = filt_sinc(count, low);
    if choice > 2 then
        h = filt_sinc(count, high) - h;
    end
    if or(band == ["hp", "sb"]) then
        h = bool2s((1:count) == ceil(count / 2)) - h;
    end
endfunction

// [h, magnitudes, frequencies] = wfir(band, count, cutoffs, kind, parameter)
//
// A linear-phase FIR filter by the window method, and its gain at 256 frequencies. The band and the
// cutoffs are as for ffilt; the kind and the parameter are as for window.
// Example:
// h = wfir("lp", 7, [0.2 0], "hm", [0 0])
function [h, magnitudes, frequencies] = wfir(band, count, cutoffs, kind, parameter)
    if argn(2) <> 5 then
        error("wfir: there must be 5 arguments; the dialog is not built.");
    end
    h = ffilt(band, count, cutoffs(1), cutoffs($)) .* window(kind, count, parameter);
    [magnitudes, frequencies] = frmag(h, 256);
endfunction

// h = hilb(count)
// h = hilb(count, kind, parameter)
//
// An FIR Hilbert transformer of odd length, under a window that is rectangular by default.
// Example:
// hilb(7, "hm")
function h = hilb(count, kind, varargin)
    _check_count("hilb", 1, count, 1);
    if modulo(count, 2) == 0 then
        error("hilb: argument 1 must be odd.");
    elseif argn(2) < 2 then
        kind = "re";
    end
    lags = (1 - count) / 2:(count - 1) / 2;
    h = 2 ./ (%pi * lags) .* window(kind, count, varargin(:));
    h(modulo(lags, 2) == 0) = 0;
endfunction

// The periodic sinc of a filter of this length, at x samples of its spectrum from the peak.
function y = _dirichlet(count, x)
    y = sin(%pi * x) ./ (count * sin(%pi * x / count));
    is_peak = modulo(x, count) == 0;
    y(is_peak) = cos(%pi * x(is_peak) * (1 - 1 / count));
endfunction

// y = sincd(count, kind)
//
// sin(count * x) ./ (count * sin(x)) at 8 * count + 1 points from -%pi to %pi. Kind 2 delays it
// by %pi / (2 * count).
// Example:
// sincd(3, 1)
function y = sincd(count, kind)
    _check_count("sincd", 1, count, 1);
    _check_integers("sincd", 2, kind, 1, 2);
    y = _dirichlet(count, (-count:0.25:count) - (kind - 1) / 2);
endfunction

// response = fsfirlin(samples, kind)
//
// Design by frequency sampling: the response, four points to a sample, of the linear-phase filter
// that goes through these samples. Kind 1 has its first sample at frequency 0; kind 2, half a step on.
// Example:
// fsfirlin([1 1 0], 1)
function response = fsfirlin(samples, kind)
    _check_argument("fsfirlin", 1, samples, "real vector");
    _check_integers("fsfirlin", 2, kind, 1, 2);
    count = 2 * size(samples, "*") + modulo(size(samples, "*"), 2);
    x = (0:0.25:count / 2) - (kind - 1) / 2;
    response = samples(1) * _dirichlet(count, x);
    for k = 1:size(samples, "*") - 1
        response = response + samples(k + 1) * (_dirichlet(count, x - k) + _dirichlet(count, x + k));
    end
endfunction

// B = sgolay(degree, count)
//
// The Savitzky-Golay filters of odd length: row k gives sample k of the polynomial of this degree
// that best fits `count` samples.
// Example:
// sgolay(2, 5)
function B = sgolay(degree, count)
    _check_count("sgolay", 1, degree, 0);
    _check_count("sgolay", 2, count, degree + 1);
    if modulo(count, 2) == 0 then
        error("sgolay: argument 2 must be odd.");
    end
    [places, powers] = ndgrid(linspace(-1, 1, count), 0:degree);
    basis = places .^ powers;
    B = basis * (basis \ eye(count, count));
endfunction

// y = sgolayfilt(x, degree, count)
// y = sgolayfilt(x, B)
//
// Smooths a signal, or each column, with the filters of sgolay.
// Example:
// sgolayfilt([1 4 8 17 25 35 50], 2, 5)
function y = sgolayfilt(x, B, count)
    if argn(2) == 3 then
        B = sgolay(B, count);
    end
    if isrow(x) then
        y = sgolayfilt(x.', B).';
        return
    elseif size(x, 1) < size(B, 1) then
        error("sgolayfilt: the signal must be at least as long as the filter.");
    end
    half = (size(B, 1) - 1) / 2;
    inner = conv2(x, B(half + 1, $:-1:1)', "valid");
    y = [B(1:half, :) * x(1:2 * half + 1, :); inner; B(half + 2:$, :) * x($ - 2 * half:$, :)];
endfunction
