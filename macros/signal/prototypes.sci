// Analog low-pass filters, from which the recursive digital ones are made.

// The angles, from the imaginary axis, of the poles of a Butterworth filter.
function angles = _pole_angles(name, order)
    _check_count(name, 1, order, 1);
    angles = %pi * (1:2:2 * order - 1) / (2 * order);
endfunction

// [poles, gain] = zpbutt(order, cutoff)
//
// The Butterworth filter gain / poly(poles, "s"). Frequencies are in rad/s.
// Example:
// [poles, gain] = zpbutt(3, 1)
function [poles, gain] = zpbutt(order, cutoff)
    angles = _pole_angles("zpbutt", order);
    poles = cutoff * complex(-sin(angles), cos(angles));
    gain = cutoff ^ order;
endfunction

// [poles, gain] = zpch1(order, epsilon, cutoff)
//
// The Chebyshev filter whose squared gain ripples down to 1 / (1 + epsilon ^ 2) below the cutoff.
// Example:
// [poles, gain] = zpch1(3, 0.3, 1)
function [poles, gain] = zpch1(order, epsilon, cutoff)
    angles = _pole_angles("zpch1", order);
    spread = asinh(1 / epsilon) / order;
    poles = cutoff * complex(-sinh(spread) * sin(angles), cosh(spread) * cos(angles));
    gain = cutoff ^ order / (epsilon * 2 ^ (order - 1));
endfunction

// [zeros, poles, gain] = zpch2(order, attenuation, edge)
//
// The inverse Chebyshev filter, whose gain stays under 1 / attenuation above the edge.
// Example:
// [z, p, gain] = zpch2(3, 10, 1)
function [nulls, poles, gain] = zpch2(order, attenuation, edge)
    angles = _pole_angles("zpch2", order);
    nulls = imult(edge ./ cos(angles((1:2:2 * order - 1) <> order)));
    poles = edge ./ zpch1(order, 1 / sqrt(attenuation ^ 2 - 1), 1);
    gain = abs(prod(poles) / prod(nulls));
endfunction

// [zeros, poles, gain] = zpell(epsilon, attenuation, cutoff, edge)
//
// The elliptic filter with the ripple of zpch1 below the cutoff and the attenuation of zpch2 above
// the edge. Its order is the nearest to what these need.
// Example:
// [z, p, gain] = zpell(0.3, 10, 1, 1.5)
function [nulls, poles, gain] = zpell(epsilon, attenuation, cutoff, edge)
    m = (cutoff / edge) ^ 2;
    m1 = epsilon ^ 2 / (attenuation ^ 2 - 1);
    needed = _period_ratio(m1) / _period_ratio(m);
    order = round(needed);
    if ~(order >= 1 & order < 1000) then
        error("zpell: the edge must be above the cutoff, and the attenuation above the ripple.");
    end
    u = %k(m) * (1 + modulo(order, 2):2:order - 1) / needed;
    v = %k(m) / (needed * %k(m1)) * _incomplete_integral(1 / sqrt(1 + epsilon ^ 2), 1 - m1);
    nulls = imult(edge ./ ellipj(u, m));
    nulls = [nulls, conj(nulls)];
    poles = imult(cutoff * ellipj(u + %i * v, m));
    poles = [poles, conj(poles)];
    if modulo(order, 2) == 1 then
        poles = [poles, -cutoff * imag(ellipj(%i * v, m))];
    end
    gain = abs(prod(poles) / prod(nulls)) / sqrt(1 + epsilon ^ 2 * (1 - modulo(order, 2)));
endfunction

function ratio = _period_ratio(m)
    ratio = _carlson_integral(0, m) / %k(m);
endfunction

// m = findm(ratio)
//
// The parameter for which %k(1 - m) / %k(m) is this ratio.
// Example:
// findm(1)
function m = findm(ratio)
    _check_argument("findm", 1, ratio, "real scalar");
    if ratio < 1 then
        m = 1 - findm(1 / max(ratio, 0));
        return
    end
    // Jacobi's product in the nome, which is at most exp(-%pi) here.
    powers = exp(-%pi * ratio * (1:16));
    m = 16 * powers(1) * prod((1 + powers(2:2:$)) ./ (1 + powers(1:2:$))) ^ 8;
endfunction

// m = find_freq(epsilon, attenuation, order)
//
// The (cutoff / edge) ^ 2 of the elliptic filter that has this ripple, attenuation and order.
// Example:
// find_freq(0.3, 10, 3)
function m = find_freq(epsilon, attenuation, order)
    m = findm(_period_ratio(epsilon ^ 2 / (attenuation ^ 2 - 1)) / order);
endfunction

// [h, poles, zeros, gain] = analpf(order, design, ripples, cutoff)
//
// An analog low-pass filter: "butt", "cheb1", "cheb2" or "ellip". Its gain is above 1 - ripples(1)
// in the pass band and below ripples(2) in the stop band, where the design has such ripples.
// Example:
// h = analpf(2, "butt", [0 0], 1)
function [h, poles, nulls, gain] = analpf(order, design, ripples, cutoff)
    [poles, nulls, gain] = _analog_prototype("analpf", order, design, ripples, cutoff);
    h = _transfer_from_roots("c", poles, nulls, gain);
endfunction

function [poles, nulls, gain] = _analog_prototype(name, order, design, ripples, cutoff)
    choice = _choice_of(name, 2, design, ["butt", "cheb1", "cheb2", "ellip"]);
    used = list([], 1, 2, [1 2])(choice);
    if choice > 1 && (size(ripples, "*") < max(used) || ~and(ripples(used) > 0 & ripples(used) < 1)) then
        error(name + ": the ripples that this design uses must be between 0 and 1.");
    end
    nulls = [];
    select design
    case "butt" then
        [poles, gain] = zpbutt(order, cutoff);
    case "cheb1" then
        [poles, gain] = zpch1(order, sqrt((1 - ripples(1)) ^ -2 - 1), cutoff);
    case "cheb2" then
        [nulls, poles, gain] = zpch2(order, 1 / ripples(2), cutoff);
    else
        epsilon = sqrt((1 - ripples(1)) ^ -2 - 1);
        edge = cutoff / sqrt(find_freq(epsilon, 1 / ripples(2), order));
        [nulls, poles, gain] = zpell(epsilon, 1 / ripples(2), cutoff, edge);
    end
endfunction

// power = buttmag(order, cutoff, frequencies)
//
// The squared gain of a Butterworth filter.
// Example:
// buttmag(2, 1, [0 1 2])
function power = buttmag(order, cutoff, frequencies)
    power = 1 ./ (1 + (frequencies / cutoff) .^ (2 * order));
endfunction

// power = cheb1mag(order, cutoff, epsilon, frequencies)
//
// The squared gain of the Chebyshev filter of zpch1.
// Example:
// cheb1mag(3, 1, 0.3, [0 1 2])
function power = cheb1mag(order, cutoff, epsilon, frequencies)
    power = 1 ./ (1 + (epsilon * _chebyshev_value(order, frequencies / cutoff)) .^ 2);
endfunction

// power = cheb2mag(order, edge, attenuation, frequencies)
//
// The squared gain of the inverse Chebyshev filter of zpch2.
// Example:
// cheb2mag(3, 1, 10, [0.5 1 2])
function power = cheb2mag(order, edge, attenuation, frequencies)
    power = 1 ./ (1 + (attenuation ^ 2 - 1) ./ _chebyshev_value(order, edge ./ frequencies) .^ 2);
    power(frequencies == 0) = 1;
endfunction

// power = ell1mag(epsilon, m1, z)
//
// The squared gain of an elliptic filter, 1 / (1 + (epsilon * ellipj(z, m1)) ^ 2).
// Example:
// ell1mag(0.3, 0.1, [0 0.5 1])
function power = ell1mag(epsilon, m1, z)
    power = real(1 ./ (1 + (epsilon * ellipj(z, m1)) .^ 2));
endfunction
