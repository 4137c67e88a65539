// Common divisors and multiples, of polynomials and of whole numbers.

function c = _leading_coefficient(p)
    terms = coeff(p);
    c = terms($);
endfunction

// The k of h = k * prod(s - zeros) / prod(s - poles).
function gain = _leading_gain(h)
    gain = _leading_coefficient(h.num) / _leading_coefficient(h.den);
endfunction

// Euclid's algorithm on whole numbers: [a, b] * U = [g, 0].
function [g, U] = _integer_bezout(a, b)
    g = a;
    U = eye(2, 2);
    while b <> 0
        rest = modulo(g, b);
        U = U * [0, 1; 1, -double((g - rest) / b)];
        g = b;
        b = rest;
    end
    if g < 0 then
        g = -g;
        U(:, 1) = -U(:, 1);
    end
endfunction

// The cofactors come from cancelling a against b; the combination that gives g is then a linear system.
function [g, U] = _polynomial_bezout(a, b)
    [u, v] = _cancel_loosely(a, b);
    one = 1 + 0 * u;
    if a == 0 || b == 0 then
        g = (a + b) * one;
        U = one * bool2s([a <> 0, a == 0; a == 0, a <> 0]);
        return
    end
    g = pdiv(a * one, u);
    scale = _leading_coefficient(g);
    g = g / scale;
    [u, v] = (u * scale, v * scale);
    if degree(u) == 0 then
        combination = [one / coeff(u); 0];
    elseif degree(v) == 0 then
        combination = [0; one / coeff(v)];
    else
        terms = sylm(u, v) \ eye(degree(u) + degree(v), 1);
        combination = [poly(terms(1:degree(v)), varn(u), "c"); poly(terms(degree(v) + 1:$), varn(u), "c")];
    end
    U = [combination, [v; -u] / _leading_coefficient(v)];
endfunction

// [g, U] = bezout(a, b)
//
// The greatest common divisor g of two polynomials or two encoded integers, and a unimodular matrix with
// [a, b] * U = [g, 0]. Plain numbers count as constant polynomials.
// Example:
// [g, U] = bezout(%s^2 - 1, %s^2 + %s)
function [g, U] = bezout(a, b)
    _check_argument("bezout", 1, a, "number integer polynomial scalar");
    _check_argument("bezout", 2, b, "number integer polynomial scalar");
    if type(a) == 8 || type(b) == 8 then
        [g, U] = _integer_bezout(int64(a), int64(b));
        code = max(inttype(a), inttype(b));
        g = iconvert(g, code);
        U = iconvert(U, modulo(code, 10));
    else
        [g, U] = _polynomial_bezout(a, b);
    end
endfunction

function _check_divisible(name, p)
    _check_argument(name, 1, p, "real integer polynomial");
    if type(p) == 1 && or(p <> round(p) | isinf(p)) then
        error(name + ": argument 1 must hold whole numbers or polynomials.");
    end
endfunction

// [g, U] = gcd(p)
//
// The greatest common divisor of whole numbers or polynomials, and a unimodular matrix with
// p(:).' * U = [0, ..., 0, g].
// Example:
// gcd([12 18 30])
function [g, U] = gcd(p)
    _check_divisible("gcd", p);
    count = size(p, "*");
    U = eye(count, count);
    if count == 0 then
        g = [];
        return
    end
    items = p;
    euclid = _polynomial_bezout;
    if type(p) == 8 then
        items = int64(p);
    end
    if type(p) <> 2 then
        euclid = _integer_bezout;
    end
    [g, move] = euclid(items(1), 0 * items(1));
    U(1, 1) = move(1, 1);
    for k = 2:count
        [g, move] = euclid(g, items(k));
        if argn(1) == 2 then
            U(:, [k, k - 1]) = U(:, [k - 1, k]) * move;
        end
    end
    if type(p) == 8 then
        g = iconvert(g, inttype(p));
        U = iconvert(U, modulo(inttype(p), 10));
    end
endfunction

// [m, cofactors] = lcm(p)
//
// The least common multiple of whole numbers or polynomials, and cofactors = m ./ p.
// Example:
// lcm([4 6 10])
function [m, cofactors] = lcm(p)
    _check_divisible("lcm", p);
    if isempty(p) then
        [m, cofactors] = ([], []);
    elseif type(p) == 2 then
        m = p(1);
        cofactors = 1 + 0 * p;
        for k = 2:size(p, "*")
            [only_old, only_new] = _cancel(m, p(k));
            m = m * only_new;
            cofactors(1:k - 1) = cofactors(1:k - 1) * only_new;
            cofactors(k) = only_old;
        end
    else
        p = double(p);
        m = 1;
        for item = abs(p(:)')
            m = m / max(1, _integer_bezout(m, item)) * item;
        end
        cofactors = m ./ (p + (p == 0));
    end
endfunction

// [N, d] = cmndred(numerators, denominators)
//
// The same rationals over one denominator: N / d.
// Example:
// [N, d] = cmndred([1, 1], [%s, %s + 1])
function [N, d] = cmndred(numerators, denominators)
    [d, cofactors] = lcm(denominators);
    N = numerators .* cofactors;
endfunction

// [x, failure] = diophant([a, b], c)
//
// Polynomials or integers x with a*x(1) + b*x(2) = c. When there are none, x is [] and failure is not 0.
// Example:
// diophant([%s + 1, %s + 2], 1 + 0 * %s)
function [x, failure] = diophant(pair, c)
    if size(pair, "*") <> 2 then
        error("diophant: argument 1 must have two elements.");
    end
    [g, U] = gcd(pair);
    if type(pair) == 2 then
        [rest, quotient] = pdiv(c, g);
        failure = norm(coeff(clean(rest)));
    else
        quotient = c / g;
        failure = abs(double(modulo(c, g)));
    end
    x = [];
    if failure == 0 then
        x = matrix(U(:, 2) * quotient, size(pair));
    end
endfunction
