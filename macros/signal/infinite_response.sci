// Recursive digital filters, made from the analog prototypes.

// [poles, zeros, gain] = bilt(poles, zeros, gain, numerator, denominator)
//
// The poles, zeros and gain of a system once its variable is replaced by numerator / denominator.
// Example:
// [p, z, gain] = bilt(-1, [], 1, %z - 1, %z + 1)
function [new_poles, new_nulls, gain] = bilt(poles, nulls, gain, numerator, denominator)
    _check_argument("bilt", 5, denominator, "polynomial scalar");
    [new_poles, pole_scale] = _substituted_roots(poles, numerator, denominator);
    [new_nulls, null_scale] = _substituted_roots(nulls, numerator, denominator);
    excess = size(poles, "*") - size(nulls, "*");
    new_nulls = [new_nulls; repmat(roots(denominator), excess, 1)];
    new_poles = [new_poles; repmat(roots(denominator), -excess, 1)];
    if isreal(new_nulls, 0) then
        new_nulls = real(new_nulls);
    end
    gain = real(gain * null_scale / pole_scale * _leading_coefficient(denominator) ^ excess);
endfunction

// Each factor (x - root) becomes (numerator - root * denominator), over the denominator.
function [found, scale] = _substituted_roots(given, numerator, denominator)
    [found, scale] = ([], 1);
    for root = matrix(given, 1, -1)
        substituted = numerator - root * denominator;
        found = [found; roots(substituted)];
        scale = scale * _leading_coefficient(substituted);
    end
endfunction

// h = trans(h, band, cutoffs)
// h = trans(poles, zeros, gain, band, cutoffs)
// [poles, zeros, gain] = trans(...)
//
// Turns a digital low-pass filter with cutoff 0.25 into a low-pass "lp" or high-pass "hp" one at
// cutoffs(1), or a band-pass "bp" or stop-band "sb" one between the two cutoffs.
// Example:
// trans((%z + 1) / (2 * %z), "hp", 0.1)
function [poles, nulls, gain] = trans(varargin)
    if size(varargin) == 3 then
        [h, band, cutoffs] = varargin(:);
        h = _single_transfer("trans", h);
        [poles, nulls] = (roots(h.den), roots(h.num));
        gain = _leading_gain(h);
    elseif size(varargin) == 5 then
        [poles, nulls, gain, band, cutoffs] = varargin(:);
    else
        error("trans: there must be 3 or 5 arguments.");
    end
    [poles, nulls, gain] = _change_band("trans", poles, nulls, gain, band, cutoffs);
    if argn(1) < 2 then
        poles = _transfer_from_roots("d", poles, nulls, gain);
    end
endfunction

// Constantinides' substitutions. Each is an all-pass filter: a polynomial over its own reverse.
function [poles, nulls, gain] = _change_band(name, poles, nulls, gain, band, cutoffs)
    choice = _choice_of(name, 2, band, ["lp", "hp", "bp", "sb"]);
    count = ceil(choice / 2);
    if size(cutoffs, "*") < count || ~and(cutoffs(1:count) > 0 & cutoffs(1:count) < 0.5) then
        error(name + ": the cutoffs must be between 0 and 0.5 cycles a sample.");
    end
    [low, high] = (%pi * min(cutoffs(1:count)), %pi * max(cutoffs(1:count)));
    if count == 1 then
        coefficients = [tan(low - %pi / 4), 1];
    else
        width = tan(high - low);
        coefficients = [1 - width, -2 * cos(high + low) / cos(high - low), 1 + width];
    end
    polarity = 1 - 2 * bool2s(or(band == ["hp", "bp"]));
    numerator = polarity * poly(coefficients, "z", "coeff");
    [poles, nulls, gain] = bilt(poles, nulls, gain, numerator, poly(coefficients($:-1:1), "z", "coeff"));
endfunction

// h = iir(order, band, design, cutoffs, ripples)
// [poles, zeros, gain] = iir(order, band, design, cutoffs, ripples)
//
// A recursive digital filter from an analog design, by the bilinear transform. The band and the
// cutoffs are as for trans; the design and the ripples are as for analpf.
// Example:
// h = iir(2, "lp", "butt", 0.1, [0 0])
function [poles, nulls, gain] = iir(order, band, design, cutoffs, ripples)
    [poles, nulls, gain] = _analog_prototype("iir", order, design, ripples, 1);
    [poles, nulls, gain] = bilt(poles, nulls, gain, %z - 1, %z + 1);
    [poles, nulls, gain] = _change_band("iir", poles, nulls, gain, band, cutoffs);
    if argn(1) < 2 then
        poles = _transfer_from_roots("d", poles, nulls, gain);
    end
endfunction

// cells = casc(x)
// cells = casc(x, variable)
//
// A row of second-order cells, (x(1) + x(2) z + z^2) / (x(3) + x(4) z + z^2) for each column of x.
// Example:
// casc([1; 2; 3; 4])
function cells = casc(x, variable)
    if argn(2) < 2 then
        variable = "z";
    end
    if type(x) <> 1 | size(x, 1) <> 4 then
        error("casc: argument 1 must be a matrix of four rows.");
    end
    z = poly(0, variable);
    cells = rlist(x(1, :) + x(2, :) * z + z ^ 2, x(3, :) + x(4, :) * z + z ^ 2);
endfunction

// [cells, gain, zeros, poles] = eqiir(band, design, edges, pass_ripple, stop_ripple)
//
// The recursive filter of least order whose gain is above 1 - pass_ripple in the pass bands and below
// stop_ripple in the stop bands, as gain * prod(cells) with cells of order 2 at most. The edges increase, in
// radians: two for "lp" and "hp", four for "bp" and "sb". The design is as for analpf.
// Example:
// [cells, gain] = eqiir("lp", "ellip", [0.2, 0.4] * %pi, 0.02, 0.001)
function [cells, gain, nulls, poles] = eqiir(band, design, edges, pass_ripple, stop_ripple)
    kind = _choice_of("eqiir", 1, band, ["lp", "hp", "bp", "sb"]);
    family = _choice_of("eqiir", 2, design, ["butt", "cheb1", "cheb2", "ellip"]);
    _check_argument("eqiir", 3, edges, "real vector");
    _check_argument("eqiir", 4, pass_ripple, "real scalar");
    _check_argument("eqiir", 5, stop_ripple, "real scalar");
    count = 2 + 2 * (kind > 2);
    if size(edges, "*") < count || ~and(diff([0; edges(1:count)(:); %pi]) > 0) then
        error(msprintf("eqiir: this band needs %d edges that increase between 0 and pi.", count));
    elseif ~and(diff([0, stop_ripple, 1 - pass_ripple, 1]) > 0) then
        error("eqiir: the ripples must be positive, and add up to less than 1.");
    end
    passing = edges(list(1, 2, [2, 3], [1, 4])(kind));
    stopping = edges(list(2, 1, [1, 4], [2, 3])(kind));
    stop_edge = _prototype_edge(tan(passing / 2), tan(stopping / 2), or(band == ["hp", "sb"]));
    epsilon = sqrt((1 - pass_ripple) ^ -2 - 1);
    order = _least_order(design, stop_edge, sqrt(stop_ripple ^ -2 - 1) / epsilon);
    cutoff = [epsilon ^ (-1 / order), 1, stop_edge, 1](family);
    [poles, nulls, gain] = _analog_prototype("eqiir", order, design, [pass_ripple, stop_ripple], cutoff);
    [poles, nulls, gain] = bilt(poles, nulls, gain, %z - 1, %z + 1);
    [poles, nulls, gain] = _change_band("eqiir", poles, nulls, gain, band, passing / (2 * %pi));
    cells = syslin("d", _quadratic_factors(nulls), _quadratic_factors(poles));
endfunction

// Where the stop band starts in the analog low-pass filter whose pass band ends at 1.
function edge = _prototype_edge(passing, stopping, is_inverted)
    if size(passing, "*") == 1 then
        edges = stopping / passing;
    else
        edges = abs(stopping - prod(passing) ./ stopping) / diff(passing);
    end
    edge = min(edges .^ (1 - 2 * is_inverted));
endfunction

function order = _least_order(design, stop_edge, contrast)
    select design
    case "butt" then
        order = log(contrast) / log(stop_edge);
    case "ellip" then
        [m, m1] = (stop_edge ^ -2, contrast ^ -2);
        order = %k(m) * %k(1 - m1) / (%k(1 - m) * %k(m1));
    else
        order = acosh(contrast) / acosh(stop_edge);
    end
    order = max(1, ceil(order));
    if ~(order <= 200) then
        error("eqiir: these edges and ripples need an order above 200.");
    end
endfunction

// A row of real polynomials with these roots: one for each conjugate pair, then the real roots by twos.
function factors = _quadratic_factors(points)
    is_real = abs(imag(points)) <= 1e-9;
    factors = [];
    for point = points(~is_real & imag(points) > 0)(:).'
        factors = [factors, _pair_factor(point, "z")];
    end
    rest = real(points(is_real));
    for k = 1:2:size(rest, "*")
        factors = [factors, poly(rest(k:min(k + 1, size(rest, "*"))), "z")];
    end
endfunction
