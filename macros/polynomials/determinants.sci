// Determinants and inverses of matrices of polynomials or rationals, and matrices made from polynomials.

function _check_square_fraction(name, x)
    _check_fraction(name, x);
    if size(x, 1) <> size(x, 2) then
        error(name + ": argument 1 must be a square matrix.");
    end
endfunction

// Expansion along the first column needs no division, so whole coefficients stay whole.
function d = _expand_determinant(P)
    n = size(P, 1);
    if n == 1 then
        d = P;
        return
    end
    d = 0 * P(1, 1);
    for i = find(P(:, 1) <> 0)
        d = d - (-1)^i * P(i, 1) * _expand_determinant(P([1:i - 1, i + 1:n], 2:n));
    end
endfunction

// From the values on a circle whose radius balances the lowest and the highest coefficients.
function d = _interpolate_determinant(P)
    highest = max(0, max(degree(P)));
    count = sum(max(max(degree(P), "c"), 0)) + 1;
    ratio = norm(coeff(P, 0), 1) / max(norm(coeff(P, highest), 1), %eps);
    radius = 1;
    if ratio > 0 && highest > 0 then
        radius = (ratio / size(P, 1))^(1 / highest);
    end
    turns = exp(2 * %i * %pi * (0:count - 1) / count);
    values = zeros(1, count);
    for k = 1:count
        values(k) = det(horner(P, radius * turns(k)));
    end
    terms = values * exp(-2 * %i * %pi * (0:count - 1)' * (0:count - 1) / count) / count;
    terms = clean(terms, 0, 10 * count * %eps) ./ radius .^ (0:count - 1);
    if isreal(P) then
        terms = real(terms);
    end
    d = poly(terms, varn(P), "coeff");
endfunction

// h = diag(1 ./ denominators) * P with polynomials on the right.
function [P, denominators] = _clear_row_denominators(h)
    h = _polynomial_fraction(h.num, h.den, h.dt);
    P = h.num;
    denominators = h.den(:, 1);
    for i = 1:size(P, 1)
        [common, cofactors] = lcm(h.den(i, :));
        denominators(i) = common;
        P(i, :) = P(i, :) .* cofactors;
    end
endfunction

// d = detr(h)
//
// The determinant of a square matrix of numbers, polynomials or rationals.
// Example:
// detr([1 / %s, 1; 1, %s + 1])
function d = detr(h)
    _check_square_fraction("detr", h);
    if typeof(h) == "rational" then
        [P, denominators] = _clear_row_denominators(h);
        d = _rational(detr(P), prod(denominators), h.dt);
    elseif ~isempty(h) && size(h, 1) <= 7 then
        d = _expand_determinant(h);
    elseif type(h) == 1 then
        d = det(h);
    else
        d = _interpolate_determinant(h);
    end
endfunction

// d = determ(P)
//
// The determinant of a square matrix of polynomials. A second argument, a bound on its degree, is not needed.
// Example:
// determ([%s, 1; 1, %s])
function d = determ(P, bound)
    _check_argument("determ", 1, P, "number polynomial square");
    d = detr(P);
endfunction

function d = %p_det(P)
    d = detr(P);
endfunction

function d = %r_det(h)
    d = detr(h);
endfunction

// [N, d] = coffg(M)
//
// The transposed cofactors N and the determinant d of numbers, polynomials or rationals: inv(M) = N / d.
// Example:
// [N, d] = coffg([%s, 1; 2, %s])
function [N, d] = coffg(M)
    _check_square_fraction("coffg", M);
    d = detr(M);
    n = size(M, 1);
    N = M;
    if n == 1 then
        N = 1 + 0 * M;
        return
    end
    for i = 1:n
        for j = 1:n
            N(j, i) = (-1)^(i + j) * detr(M([1:i - 1, i + 1:n], [1:j - 1, j + 1:n]));
        end
    end
endfunction

// F = invr(h)
//
// The inverse of a square matrix of numbers, polynomials or rationals.
// Example:
// invr([%s, 1; 0, %s])
function F = invr(h)
    _check_square_fraction("invr", h);
    if type(h) == 1 then
        F = inv(h);
        return
    end
    [numerator, denominator, domain] = _fraction(h);
    [P, denominators] = _clear_row_denominators(rlist(numerator, denominator));
    [N, d] = coffg(P);
    if d == 0 then
        error("invr: the matrix is singular.");
    end
    if type(h) <> 2 then
        F = _rational(N * diag(denominators), d, domain);
    elseif degree(d) == 0 then
        F = N / coeff(d);
    else
        F = (N / _leading_coefficient(d)) / (d / _leading_coefficient(d));
    end
endfunction

function F = %p_inv(P)
    F = invr(P);
endfunction

function F = %r_inv(h)
    F = invr(h);
endfunction

// [N, d] = coff(A)
// [N, d] = coff(A, name)
//
// The resolvent inv(s*eye() - A) = N / d, where d is the characteristic polynomial.
// Example:
// [N, d] = coff([1 2; 0 3])
function [N, d] = coff(A, name)
    _check_argument("coff", 1, A, "number square");
    if argn(2) < 2 then
        name = "s";
    end
    [N, d] = _transfer_polynomials(A, eye(A), eye(A), name);
endfunction

// [N, d] = nlev(A, name)
//
// The same as coff. A third argument, a bound on the conditioning, is not needed.
// Example:
// [N, d] = nlev([1 2; 0 3], "z")
function [N, d] = nlev(A, name, rmax)
    _check_argument("nlev", 1, A, "number square");
    [N, d] = coff(A, name);
endfunction

// A = companion(p)
//
// A matrix whose eigenvalues are the roots of p. Several polynomials give a block diagonal matrix.
// Example:
// companion(%s^2 + 3 * %s + 2)
function A = companion(p)
    _check_argument("companion", 1, p, "polynomial vector");
    A = [];
    for k = 1:size(p, "*")
        terms = coeff(p(k));
        n = size(terms, "*") - 1;
        if n > 0 then
            A = _block_diagonal(A, [-terms(n:-1:1) / terms($); eye(n - 1, n)]);
        end
    end
endfunction

// S = sylm(a, b)
//
// The Sylvester matrix of two polynomials: S * [coeff(x)'; coeff(y)'] holds the coefficients of a*x + b*y.
// Example:
// sylm(%s + 1, %s^2 + 2)
function S = sylm(a, b)
    _check_argument("sylm", 1, a, "number polynomial scalar");
    _check_argument("sylm", 2, b, "number polynomial scalar");
    m = max(0, degree(a));
    n = max(0, degree(b));
    S = zeros(m + n, m + n);
    for k = 1:n
        S(k:k + m, k) = coeff(a).';
    end
    for k = 1:m
        S(k:k + n, n + k) = coeff(b).';
    end
endfunction
