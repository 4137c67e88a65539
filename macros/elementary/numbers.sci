// Roots, signs and other facts about single numbers.

// y = nthroot(x, n)
//
// The real root of degree n of each element. n must be odd where x is negative.
// Example:
// nthroot(-27, 3)
function y = nthroot(x, n)
    _check_argument("nthroot", 1, x, "real");
    _check_argument("nthroot", 2, n, "real");
    if isempty(x) | isempty(n) then
        y = x;
        return
    end
    [x, n] = _spread_pair("nthroot", x, n);
    if or(x < 0 & pmodulo(n, 2) <> 1 & ~isinf(n)) then
        error("nthroot: argument 2 must be odd where argument 1 is negative.");
    end
    y = (1 - 2 * bool2s(x < 0)) .* abs(x) .^ (1 ./ n);
    y(isnan(x) | isnan(n) | (x == 1 & n == 0)) = %nan;
    // 1 / n is rounded, which would spoil the roots that are whole.
    is_whole = n == round(n) & abs(round(y)) .^ n == abs(x) & ~isinf(n) & n <> 0;
    y(is_whole) = round(y(is_whole));
endfunction

// z = imult(x)
//
// %i * x, without turning an infinite part into %nan.
// Example:
// imult(%inf)
function z = imult(x)
    if type(x) == 2 || typeof(x) == "rational" then
        z = %i * x;
        return
    end
    _check_argument("imult", 1, x, "number");
    z = complex(0 - imag(x), real(x));
endfunction

// s = csgn(z)
//
// The sign of the real part, or of the imaginary part where the real one is 0; %nan for 0.
// Example:
// csgn([-1 + %i, %i])
function s = csgn(z)
    _check_argument("csgn", 1, z, "number");
    s = sign(real(z));
    s(s == 0) = sign(imag(z(s == 0)));
    s(s == 0) = %nan;
endfunction

// p = nextpow2(x)
//
// The least whole p for which 2 ^ p >= abs(x); 0 for 0.
// Example:
// nextpow2(1000)
function p = nextpow2(x)
    _check_argument("nextpow2", 1, x, "number");
    x = abs(x);
    [fraction, p] = frexp(x);
    p = p - bool2s(fraction == 0.5);
    is_special = isinf(x) | isnan(x);
    p(is_special) = x(is_special);
endfunction

// value = number_properties(name)
//
// A property of the floating-point numbers: "radix", "digits", "huge", "tiny", "denorm",
// "tiniest", "eps" (the rounding error, %eps / 2), "minexp" or "maxexp".
// Example:
// number_properties("huge")
function value = number_properties(name)
    names = ["radix", "digits", "huge", "tiny", "denorm", "tiniest", "eps", "minexp", "maxexp"];
    values = list(2, 53, nearfloat("pred", %inf), 2 ^ -1022, %t, nearfloat("succ", 0), %eps / 2, -1021, 1024);
    value = values(_choice_of("number_properties", 1, name, names));
endfunction

// What modulo and pmodulo call for polynomials.
function r = _polynomial_remainder(n, m)
    [r, quotient] = pdiv(n, m);
endfunction

// n = nnz(x)
//
// How many elements are not zero.
// Example:
// nnz([1 0 3])
function n = nnz(x)
    _check_argument("nnz", 1, x, "number or boolean");
    n = sum(bool2s(x));
endfunction
