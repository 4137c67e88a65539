// Real factors, and spectral factors.

function p = _pair_factor(point, name)
    p = poly([abs(point) ^ 2, -2 * real(point), 1], name, "coeff");
endfunction

// Monic real factors of degree 1 or 2, one for each real root or conjugate pair.
function items = _real_factors(points, name)
    items = list();
    for point = points(imag(points) >= 0).'
        if imag(point) == 0 then
            items($ + 1) = poly(real(point), name);
        else
            items($ + 1) = _pair_factor(point, name);
        end
    end
endfunction

function [items, gain] = _stable_factors(p, flag)
    if ~isreal(p, 0) then
        error("factors: the coefficients must be real.");
    end
    points = roots(real(p));
    gain = real(_leading_coefficient(p));
    if flag == "c" then
        points = complex(-abs(real(points)), imag(points));
    elseif flag == "d" then
        outside = abs(points) > 1;
        gain = gain * prod(abs(points(outside)));
        points(outside) = 1 ./ conj(points(outside));
    end
    items = _real_factors(points, varn(p));
endfunction

function p = _product_of(items, gain)
    p = gain;
    for item = items
        p = p * item;
    end
endfunction

// [items, gain] = factors(p)
// [numerators, denominators, gain] = factors(h)
// h = factors(h, flag)
//
// Lists of the real factors of degree 1 and 2 of a polynomial or a rational. The flag "c" or "d" mirrors the
// unstable roots, which keeps the magnitude of the frequency response.
// Example:
// [items, gain] = factors(2 * %s^3 - 2)
function [first, second, gain] = factors(h, flag)
    if argn(2) < 2 then
        flag = "";
    end
    if type(h) == 2 then
        _check_argument("factors", 1, h, "polynomial scalar");
        [first, second] = _stable_factors(h, flag);
        return
    end
    h = _single_transfer("factors", h);
    [first, top] = _stable_factors(h.num, flag);
    [second, bottom] = _stable_factors(h.den, flag);
    gain = top / bottom;
    if argn(1) <= 1 then
        first = _polynomial_fraction(_product_of(first, gain), _product_of(second, 1), h.dt);
    end
endfunction

// f = polfact(p)
//
// A row whose product is p: a constant, then the real factors of degree 1, then those of degree 2.
// Example:
// polfact(2 * %s^3 - 2)
function f = polfact(p)
    _check_argument("polfact", 1, p, "polynomial scalar");
    [items, gain] = factors(p);
    f = poly(gain, varn(p), "coeff");
    for wanted = 1:2
        for item = items
            if degree(item) == wanted then
                f = [f, item];
            end
        end
    end
endfunction

// The coefficients of z^0 to z^n in F(z) * G(1/z)', for coefficients [F0, F1, ...] side by side.
function R = _correlation(F, G)
    m = size(F, 1);
    R = zeros(F);
    for lag = 0:m:size(F, 2) - m
        R(:, lag + (1:m)) = F(:, lag + 1:$) * G(:, 1:$ - lag)';
    end
endfunction

// One step of Newton's method towards _correlation(F, F) = R. It moves only the `free` coefficients.
function change = _spectral_step(F, R, free)
    jacobian = [];
    for k = free
        change = zeros(F);
        change(k) = 1;
        slope = _correlation(F, change) + _correlation(change, F);
        jacobian = [jacobian, matrix(slope(free), -1, 1)];
    end
    miss = R - _correlation(F, F);
    change(free) = lsq(jacobian, matrix(miss(free), -1, 1), %eps);
endfunction

// F = sfact(P)
//
// The spectral factor with P(z) = F(z) * F(1/z)' * z^degree(F) that has no root inside the unit circle.
// P is a real polynomial or a square matrix of them, with coefficients symmetric about the middle one.
// Example:
// sfact(2 + 5 * %z + 2 * %z^2)
function F = sfact(P)
    _check_argument("sfact", 1, P, "polynomial square");
    m = size(P, 1);
    n = ceil(max(0, max(degree(P))) / 2);
    R = coeff(P, n:2 * n);
    tolerance = sqrt(%eps) * norm(R, 1);
    if norm(R - coeff(P', n:-1:0), 1) > tolerance || min(real(spec(R(:, 1:m)))) <= 0 then
        error("sfact: the coefficients must be symmetric about a positive one.");
    end

    // Keeping the constant coefficient triangular makes the factor unique.
    F = [chol(R(:, 1:m))', zeros(m, n * m)];
    free = find([tril(ones(m, m)), ones(m, n * m)]);
    for pass = 1:60
        change = _spectral_step(F, R, free);
        F = F + change;
        if norm(change, 1) <= 1e-14 * norm(F, 1) then
            break
        end
    end
    if norm(R - _correlation(F, F), 1) > tolerance then
        error("sfact: P must be positive on the unit circle.");
    end
    F = inv_coeff(F, n, varn(P));
endfunction
