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

// [pulsations, dampings] = damp(sys)
// [pulsations, dampings] = damp(P, period)
// [pulsations, dampings] = damp(poles, period)
//
// The natural pulsations in rad/s and the damping factors of the poles of a system or of the roots of
// polynomials, slowest first, or of the given poles. A period says that they are in discrete time.
// Example:
// [pulsations, dampings] = damp(%s^2 + %s + 1)
function [pulsations, dampings] = damp(x, period)
    if argn(2) < 2 then
        period = 0;
    end
    _check_argument("damp", 2, period, "real scalar");
    if period < 0 then
        error("damp: the period must not be negative.");
    end
    poles = [];
    if type(x) == 1 then
        poles = x;
    elseif type(x) == 2 then
        for k = 1:size(x, "*")
            poles = [poles; _polished_roots(x(k))];
        end
    else
        if typeof(x) <> "state-space" then
            x = _as_transfer("damp", x);
        end
        [poles, period] = (_poles_of(x), _period(x.dt));
    end
    poles = _continuous_poles(poles, period);
    pulsations = abs(poles);
    dampings = -real(poles) ./ pulsations;
    dampings(pulsations == 0) = -1;
    if type(x) <> 1 then
        [pulsations, order] = gsort(pulsations, "g", "i");
        dampings = dampings(order);
    end
endfunction

// The next row of a Routh table.
function row = _routh_row(above, last, normalised)
    row = [last(1, 1) * above(1, 2:$) - above(1, 1) * last(1, 2:$), 0];
    if type(row) == 1 then
        row(abs(row) <= 100 * %eps * abs([last(1) * above(2:$), 0])) = 0;
    end
    if normalised then
        row = row / last(1, 1);
    end
endfunction

// The sign of each element as its variable tends to 0 from above.
function signs = _limit_signs(column)
    [numerators, denominators] = _fraction(column);
    signs = zeros(numerators);
    for k = 1:size(signs, "*")
        terms = coeff(numerators(k) * denominators(k));
        signs(k) = sign(sum(terms(find(terms, 1))));
    end
endfunction

// [table, changes] = routh_t(p)
// [table, changes] = routh_t(h, k)
// table = routh_t(h, k, normalised)
//
// The Routh table of a polynomial, or of the loop h /. k, where k may be poly(0, "k"). The sign changes of
// its first column count the roots in the right half-plane. A row of zeros is replaced by the derivative of
// the row above, a zero that starts a row by the variable eps; the last row is left as it is.
// `normalised` %f leaves out the divisions.
// Example:
// routh_t(%s^3 + 2 * %s^2 + 3 * %s + 4)
function [table, changes] = routh_t(h, k, normalised)
    if argn(2) < 3 then
        normalised = %t;
    end
    if argn(2) == 1 then
        _check_argument("routh_t", 1, h, "polynomial scalar");
        terms = coeff(h);
    else
        h = _single_transfer("routh_t", h);
        powers = 0:max(degree([h.num, h.den]));
        terms = coeff(h.den, powers) + k * coeff(h.num, powers);
    end
    n = size(terms, "*") - 1;
    width = floor(n / 2) + 1;
    terms = [terms($:-1:1), 0];
    table = terms(1:2:2 * width);
    row = terms(2:2:2 * width);
    for power = n - 1:-1:0
        above = table($, :);
        if and(row == 0) && power > 0 then
            row = above .* max(power + 1 - 2 * (0:width - 1), 0);
        elseif row(1, 1) == 0 && type(terms) == 1 && power > 0 then
            row(1, 1) = poly(0, "eps");
        end
        table = [table; row];
        if power > 0 then
            row = _routh_row(above, row, normalised);
        end
    end
    signs = _limit_signs(table(:, 1));
    changes = sum(abs(diff(signs(signs <> 0)))) / 2;
endfunction

// A step of Newton's method removes most of the eigenvalue solver's rounding from a simple root.
function found = _polished_roots(p)
    found = roots(p);
    if isempty(found) then
        return
    end
    values = horner(p, found);
    slopes = horner(derivat(p), found);
    simple = abs(values) < 1e-10 * abs(slopes .* found);
    if or(simple) then
        found(simple) = found(simple) - values(simple) ./ slopes(simple);
    end
endfunction
