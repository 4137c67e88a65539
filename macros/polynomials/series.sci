// Integrals, series, residues and the polynomials of Chebyshev.

// Q = polyint(P)
// Q = polyint(P, constants)
//
// The antiderivative of each polynomial. A list of constants of integration integrates once for each.
// Example:
// polyint(%s^2, 1)
function Q = polyint(P, constants)
    _check_argument("polyint", 1, P, "polynomial");
    if argn(2) < 2 then
        constants = 0;
    end
    if type(constants) <> 15 then
        constants = list(constants);
    end
    Q = P;
    given = definedfields(constants);
    for pass = 1:length(constants)
        for k = 1:size(Q, "*")
            terms = coeff(Q(k));
            Q(k) = poly([0, terms ./ (1:size(terms, "*"))], varn(P), "coeff");
        end
        if or(given == pass) then
            constant = constants(pass);
            if type(constant) <> 1 || (size(constant, "*") <> 1 && ~isequal(size(constant), size(P))) then
                error("polyint: a constant of integration must be a number, or numbers with the size of P.");
            end
            Q = Q + constant;
        end
    end
endfunction

// x = ldiv(n, d, k)
//
// The first k coefficients of n/d in decreasing powers of the variable, from the power
// degree(n) - degree(d). Matrices give one column of k coefficients for each element.
// Example:
// ldiv(%z, %z - 0.5, 4)
function x = ldiv(n, d, k)
    _check_argument("ldiv", 1, n, "number polynomial matrix");
    _check_argument("ldiv", 2, d, "number polynomial matrix");
    _check_count("ldiv", 3, k, 1);
    if or(size(n) <> size(d)) then
        error("ldiv: the numerators and the denominators must have the same size.");
    end
    x = zeros(k, size(n, "*"));
    for i = 1:size(n, "*")
        top = coeff(n(i));
        bottom = coeff(d(i));
        x(:, i) = filter(top($:-1:1), bottom($:-1:1), eye(1, k)).';
    end
    x = matrix(x, k * size(n, 1), size(n, 2));
endfunction

// p = chepol(n, name)
//
// The Chebyshev polynomial of the first kind of degree n.
// Example:
// chepol(3, "x")
function p = chepol(n, name)
    _check_argument("chepol", 1, n, "real scalar");
    _check_integers("chepol", 1, n, 0, 1000);
    x = poly(0, name);
    [previous, p] = (x, x^0);
    for k = 1:n
        [previous, p] = (p, 2 * x * p - previous);
    end
endfunction

// v = residu(p, q1, q2)
//
// For each element, the sum of the residues of p / (q1 * q2) at the roots of q1, none of which is one of q2.
// Example:
// residu(1, %s + 1, %s + 3)
function v = residu(p, q1, q2)
    _check_argument("residu", 1, p, "polynomial matrix");
    _check_argument("residu", 2, q1, "polynomial matrix");
    _check_argument("residu", 3, q2, "polynomial matrix");
    if or(size(p) <> size(q1)) || or(size(p) <> size(q2)) then
        error("residu: the arguments must have the same size.");
    end
    v = zeros(p);
    for k = find(degree(q1) > 0)
        v(k) = _sum_of_residues(coeff(p(k)), coeff(q1(k)), coeff(q2(k)));
    end
endfunction

// The sum is the highest coefficient of p / q2 modulo q1, over that of q1. Modulo q1, multiplying by the
// variable is a matrix.
function v = _sum_of_residues(p, q1, q2)
    n = size(q1, "*") - 1;
    shift = [[zeros(1, n - 1); eye(n - 1, n - 1)], -q1(1:n).' / q1($)];
    divisor = _polynomial_of_matrix(q2, shift);
    if ~(rcond(divisor) > %eps) then
        error("residu: arguments 2 and 3 must have no common root.");
    end
    quotient = divisor \ _polynomial_of_matrix(p, shift)(:, 1);
    v = quotient($) / q1($);
endfunction

function Y = _polynomial_of_matrix(coefficients, X)
    Y = zeros(X);
    for coefficient = coefficients($:-1:1)
        Y = Y * X + coefficient * eye(X);
    end
endfunction
