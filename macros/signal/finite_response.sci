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

// a = remezb(count, frequencies, desired, weights)
//
// The coefficients of the sum of a(k + 1) * cos(2 * %pi * k * f), for k below `count`, that has the
// least largest weighted error on this grid of frequencies in [0, 0.5].
// Example:
// f = 0:0.01:0.5;
// remezb(3, f, f, ones(f))
function a = remezb(count, frequencies, desired, weights)
    _check_count("remezb", 1, count, 1);
    points = size(frequencies, "*");
    if points <= count | size(desired, "*") <> points | size(weights, "*") <> points then
        error("remezb: arguments 2 to 4 must have one length, above the number of coefficients.");
    end
    basis = cos(2 * %pi * frequencies(:) * (0:count - 1));
    [desired, weights] = (desired(:), weights(:));
    extremes = floor(linspace(1, points, count + 1))';
    for exchange = 1:100
        solution = [basis(extremes, :), (-1) .^ (0:count)' ./ weights(extremes)] \ desired(extremes);
        a = solution(1:count)';
        errors = weights .* (desired - basis * a');
        if max(abs(errors)) <= abs(solution($)) * (1 + 1e-8) + 1e-13 * max(abs(weights .* desired)) then
            return
        end
        extremes = _alternating_extremes(errors, count + 1);
        if size(extremes, 1) <= count then
            break
        end
    end
    error("remezb: the exchange does not converge. Use fewer coefficients, or narrower transitions.");
endfunction

// The peak of each run of one sign, pruned to `count` peaks that still alternate.
function peaks = _alternating_extremes(errors, count)
    ends = [0, find(diff(bool2s(errors >= 0)) <> 0), size(errors, 1)];
    peaks = [];
    for run = 1:size(ends, 2) - 1
        [height, place] = max(abs(errors(ends(run) + 1:ends(run + 1))));
        peaks(run, 1) = ends(run) + place;
    end
    while size(peaks, 1) > count
        heights = abs(errors(peaks));
        [height, dropped] = min(heights);
        if size(peaks, 1) == count + 1 then
            dropped = 1 + count * bool2s(heights($) < heights(1));
        elseif dropped > 1 & dropped < size(peaks, 1) then
            dropped = [dropped, dropped + 2 * bool2s(heights(dropped + 1) < heights(dropped - 1)) - 1];
        end
        peaks(dropped) = [];
    end
endfunction

// h = eqfir(count, bands, desired, weights)
//
// The equiripple linear-phase FIR filter of Parks and McClellan, as a row. Each row of `bands` holds
// the two edges of a band, in [0, 0.5], which has one desired gain and one weight.
// Example:
// eqfir(7, [0 0.2; 0.3 0.5], [1 0], [1 1])
function h = eqfir(count, bands, desired, weights)
    _check_count("eqfir", 1, count, 3);
    _check_argument("eqfir", 2, bands, "real");
    if size(bands, 2) <> 2 | ~and(diff([0; matrix(bands', -1, 1); 0.5]) >= 0) then
        error("eqfir: argument 2 must have a row for each band, with edges that increase within [0, 0.5].");
    end
    terms = ceil(count / 2);
    is_even = modulo(count, 2) == 0;
    step = 0.5 / (16 * terms);
    [f, band] = ([], []);
    for k = 1:size(bands, 1)
        points = linspace(bands(k, 1), bands(k, 2), ceil((bands(k, 2) - bands(k, 1)) / step) + 1)';
        f = [f; points];
        band = [band; k * ones(points)];
    end
    // A filter of even length is one of odd length times cos(%pi * f), which is 0 at f = 0.5.
    factor_of_length = cos(%pi * f * bool2s(is_even));
    kept = ~is_even | f <= 0.5 - step;
    gains = desired(band)(:) ./ factor_of_length;
    importance = weights(band)(:) .* factor_of_length;
    a = remezb(terms, f(kept), gains(kept), importance(kept));
    h = [a($:-1:2) / 2, a(1), a(2:$) / 2];
    if is_even then
        h = conv(h, [0.5 0.5]);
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
