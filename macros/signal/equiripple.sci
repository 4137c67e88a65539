// FIR filters with the least largest error, by the exchange of Remez.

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

// a = remez(guess, desired, frequencies, weights)
//
// remezb for two coefficients fewer than `guess` has elements, then a zero. Only the size of the guess counts.
// Example:
// f = 0:0.01:0.5;
// remez(1:5, f, f, ones(f))
function a = remez(guess, desired, frequencies, weights)
    if size(guess, "*") < 3 then
        error("remez: argument 1 must have at least 3 elements.");
    end
    a = [remezb(size(guess, "*") - 2, frequencies, desired, weights), 0];
endfunction

function place = _lower_of(heights, places)
    [height, which] = min(heights(places));
    place = places(which);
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
        // One may go from an end, but two neighbours must go from within.
        if size(peaks, 1) == count + 1 then
            dropped = _lower_of(heights, [1, count + 1]);
        elseif dropped > 1 && dropped < size(peaks, 1) then
            dropped = [dropped, _lower_of(heights, dropped + [-1, 1])];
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
    if size(desired, "*") < size(bands, 1) || size(weights, "*") < size(bands, 1) then
        error("eqfir: there must be a desired gain and a weight for each band.");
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
