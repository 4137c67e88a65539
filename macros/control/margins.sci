// Margins and critical gains. They come from the roots of polynomials, not from a sampled response.

// The numerator and the denominator along the boundary of stability, as polynomials in a real w: the
// pulsation in continuous time, tan(angle / 2) on the unit circle.
function [n, d] = _along_boundary(h)
    w = poly(0, "w");
    if _is_discrete(h.dt) then
        highest = max(degree([h.num, h.den]));
        n = _homogeneous_horner(h.num, 1 + %i * w, 1 - %i * w, highest);
        d = _homogeneous_horner(h.den, 1 + %i * w, 1 - %i * w, highest);
    else
        [n, d] = (horner(h.num, %i * w), horner(h.den, %i * w));
    end
endfunction

// Whether p is zero at the points but for rounding.
function answer = _vanishes(p, points)
    answer = abs(horner(p, points)) <= 1e-13 * horner(poly(abs(coeff(p)), "x", "coeff"), abs(points));
endfunction

function w = _real_pulsations(condition)
    w = roots(real(condition));
    w = real(w(abs(imag(w)) <= 1e-7 * abs(w) & real(w) >= 0)).';
endfunction

// The frequencies that values of w stand for.
function frequencies = _in_hertz(w, domain)
    if _is_discrete(domain) then
        frequencies = atan(w) / %pi / _period(domain);
    else
        frequencies = w / (2 * %pi);
    end
endfunction

// The frequencies in hertz, and the responses, where the polynomial `condition` in w is zero. Poles and zeros
// on the boundary do not count.
function [frequencies, response] = _crossings(h, condition, with_ends)
    w = _real_pulsations(condition);
    if with_ends then
        w = [0, w];
    end
    if with_ends && _is_discrete(h.dt) then
        w = [w, %inf];
    end
    frequencies = unique(_in_hertz(w, h.dt));
    points = _frequency_points(frequencies, h.dt);
    frequencies = frequencies(~_vanishes(h.num, points) & ~_vanishes(h.den, points));
    response = horner(h, _frequency_points(frequencies, h.dt));
endfunction

// Where the response crosses the negative real axis.
function [frequencies, response] = _phase_crossovers(h)
    [n, d] = _along_boundary(h);
    [frequencies, response] = _crossings(h, imag(n * conj(d)), %t);

    // A response of 240 dB comes from a pole on the boundary that rounding has moved off it.
    negative = real(response) < 0 & abs(response) < 1e12;
    [frequencies, response] = (frequencies(negative), real(response(negative)));
endfunction

// [margin, frequency] = g_margin(sys)
//
// The smallest gain margin in decibels, and its frequency in hertz; %inf and [] when the phase never reaches
// -180 degrees.
// Example:
// [margin, frequency] = g_margin(syslin("c", 1, %s * (%s + 1)^2))
function [margin, frequency] = g_margin(sys)
    [frequency, response] = _phase_crossovers(_single_transfer("g_margin", sys));
    margin = %inf;
    if ~isempty(frequency) then
        [margin, at] = min(-20 * log10(-response));
        frequency = frequency(at);
    end
endfunction

// [margin, frequency] = p_margin(sys)
//
// The smallest phase margin in degrees, and its frequency in hertz. When the gain never is 1, the margin is
// [] in continuous time and %inf in discrete time.
// Example:
// [margin, frequency] = p_margin(syslin("c", 1, %s * (%s + 1)^2))
function [margin, frequency] = p_margin(sys)
    h = _single_transfer("p_margin", sys);
    [n, d] = _along_boundary(h);
    [frequency, response] = _crossings(h, n * conj(n) - d * conj(d), %f);

    // A unit static gain is no crossover.
    crosses = frequency > 0 | real(response) < 0;
    [frequency, response] = (frequency(crosses), response(crosses));
    margin = [];
    if _is_discrete(h.dt) then
        margin = %inf;
    end
    if ~isempty(frequency) then
        margins = pmodulo(atan(imag(response), real(response)) * 180 / %pi, 360) - 180;
        [smallest, at] = min(abs(margins));
        [margin, frequency] = (margins(at), frequency(at));
    end
endfunction

// frequencies = freson(sys)
//
// The resonance frequencies in hertz, at which the gain has a local maximum, in decreasing order.
// Example:
// freson(syslin("c", 1, %s^2 + 0.2 * %s + 1))
function frequencies = freson(sys)
    h = _single_transfer("freson", sys);
    [n, d] = _along_boundary(h);
    [top, bottom] = (real(n * conj(n)), real(d * conj(d)));
    slope = derivat(top) * bottom - top * derivat(bottom);
    if degree(top) == degree(bottom) && degree(top) > 0 then
        // The leading terms cancel, but for rounding.
        slope = poly(coeff(slope, 0:2 * degree(top) - 2), "w", "coeff");
    end
    w = _real_pulsations(slope);
    w = w(w > 0 & horner(derivat(slope), w) < 0);
    frequencies = gsort(_in_hertz(w, h.dt))';
endfunction

// [gains, poles] = kpure(sys)
//
// The positive gains k for which the loop sys /. k has an oscillating pole on the boundary of stability, and
// those poles. A second argument, a tolerance, is not needed.
// Example:
// [gains, poles] = kpure(syslin("c", 1, %s * (%s + 1)^2))
function [gains, poles] = kpure(sys, tolerance)
    h = _single_transfer("kpure", sys);
    [frequencies, response] = _phase_crossovers(h);
    oscillating = frequencies > 0;
    gains = -1 ./ response(oscillating);
    poles = _frequency_points(frequencies(oscillating), h.dt);
endfunction

// [gains, poles] = krac2(sys)
//
// The positive gains k for which the loop sys /. k has a double real pole: where its root locus leaves or
// joins the real axis.
// Example:
// krac2(syslin("c", 1, %s * (%s + 1) * (%s + 2)))
function [gains, points] = krac2(sys)
    h = _single_transfer("krac2", sys);
    points = roots(derivat(h.num) * h.den - h.num * derivat(h.den));
    points = real(points(abs(imag(points)) <= 1e-10 * abs(points))).';
    points = points(~_vanishes(h.num, points) & ~_vanishes(h.den, points));
    gains = -1 ./ horner(h, points);
    [gains, points] = (gains(gains > 0), points(gains > 0));
endfunction
