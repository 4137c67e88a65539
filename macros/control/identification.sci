// Linear models of what is not given as one: a nonlinear function, or a measured response.

function both = _slope_and_output(f, point, states)
    [output, slope] = _call_outside(f, point(1:states), point(states + 1:$));
    both = [slope(:); output(:)];
endfunction

// sys = lin(f, x0, u0)
// [A, B, C, D] = lin(f, x0, u0)
//
// The tangent of the system [y, xdot] = f(x, u) at a state and an input, by central differences.
// Example:
// deff("[y, xdot] = pendulum(x, u)", "y = x(1); xdot = [x(2); u - sin(x(1))]");
// lin(pendulum, [0; 0], 0)
function [A, B, C, D] = lin(f, x0, u0)
    _check_argument("lin", 1, f, "function");
    _check_argument("lin", 2, x0, "real vector");
    _check_argument("lin", 3, u0, "real vector");
    n = size(x0, "*");
    point = [x0(:); u0(:)];
    M = [];
    for k = 1:size(point, 1)
        step = zeros(point);
        step(k) = %eps ^ (1 / 3) * max(1, abs(point(k)));
        change = _slope_and_output(f, point + step, n) - _slope_and_output(f, point - step, n);
        M = [M, change / (2 * step(k))];
    end
    [A, B, C, D] = (M(1:n, 1:n), M(1:n, n + 1:$), M(n + 1:$, 1:n), M(n + 1:$, n + 1:$));
    if argn(1) <= 1 then
        A = _lss(A, B, C, D, "c");
    end
endfunction

// The real coefficients [numerator; denominator], the last of them 1, for which numerator - response *
// denominator is least. `powers` has a row of the powers of the variable for each frequency.
function terms = _fitted_terms(powers, response, weights)
    columns = [powers, -powers .* (response * ones(1, size(powers, 2)))];
    columns = columns .* (weights * ones(1, size(columns, 2)));
    columns = [real(columns); imag(columns)];
    terms = [-lsq(columns(:, 1:$ - 1), columns(:, $), 1e-12); 1];
endfunction

// [h, miss] = frep2tf(frequencies, response, order)
// [h, miss] = frep2tf(frequencies, response, order, domain, tolerances, weights)
//
// The transfer function of this order that fits a response at frequencies in hertz, and the mean square of
// its error. The domain is as for syslin, "c" by default. The tolerances are not needed.
// Example:
// f = [0.01, 0.1, 1];
// frep2tf(f, repfreq(syslin("c", 2, %s + 1), f), 1)
function [h, miss] = frep2tf(frequencies, response, order, domain, tolerances, weights)
    _check_argument("frep2tf", 1, frequencies, "real vector");
    _check_argument("frep2tf", 2, response, "number vector");
    _check_count("frep2tf", 3, order, 0);
    if argn(2) < 4 then
        domain = "c";
    end
    _check_domain("frep2tf", domain);
    if argn(2) < 6 then
        weights = ones(frequencies);
    end
    count = size(frequencies, "*");
    if count <= order || size(response, "*") <> count || size(weights, "*") <> count then
        error("frep2tf: give a response and a weight for each frequency, and more of them than the order.");
    end

    // With the variable near 1, its powers stay comparable.
    points = _frequency_points(frequencies(:), domain);
    scale = exp(mean(log(abs([points(points <> 0); 1]))));
    powers = cumprod([ones(count, 1), points / scale * ones(1, order)], "c");

    // Dividing by the last denominator makes the linear problem weigh the true error (Sanathanan and Koerner).
    [top, bottom] = (1:order + 1, order + 2:2 * order + 2);
    divisor = ones(count, 1);
    for pass = 1:20
        terms = _fitted_terms(powers, response(:), weights(:) ./ divisor);
        divisor = max(abs(powers * terms(bottom)), %eps);
    end
    units = scale .^ (order:-1:0)';
    name = _variable_of(domain);
    h = rlist(poly(terms(top) .* units, name, "coeff"), poly(terms(bottom) .* units, name, "coeff"), domain);
    miss = mean(abs(horner(h, points) - response(:)) .^ 2);
endfunction
