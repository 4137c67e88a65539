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

// Gives a scalar the size of the other argument.
function [a, b] = _spread_pair(name, a, b)
    if size(a, "*") == 1 then
        a = repmat(a, size(b));
    elseif size(b, "*") == 1 then
        b = repmat(b, size(a));
    elseif ~isequal(size(a), size(b)) then
        error(name + ": arguments 1 and 2 must have the same size.");
    end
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

// Where the string `value` is among `choices`.
function index = _choice_of(name, position, value, choices)
    _check_argument(name, position, value, "string scalar");
    index = find(choices == value, 1);
    if isempty(index) then
        error(msprintf("%s: argument %d must be one of ""%s"".", name, position, strcat(choices, """, """)));
    end
endfunction

// Fails unless `value` holds whole numbers from `least` to `most`.
function _check_integers(name, position, value, least, most)
    is_real = or(type(value) == [1 8]) && isreal(value);
    if ~is_real || ~and(value == round(value) & value >= least & value <= most) then
        error(msprintf("%s: argument %d must be whole, from %g to %g.", name, position, least, most));
    end
endfunction

function _check_count(name, position, value, least)
    _check_argument(name, position, value, "scalar");
    _check_integers(name, position, value, least, 2 ^ 31 - 1);
endfunction

function r = _polynomial_remainder(n, m)
    [r, quotient] = pdiv(n, m);
endfunction

// b = nchoosek(n, k)
// [logb, b] = nchoosek(n, k)
// [logb, b] = nchoosek(n, k, "log10" or "10.mant")
//
// The number of ways to choose k things among n. logb is log10(b), which does not overflow; with
// "10.mant" its fractional part is the mantissa of b over 10.
// Example:
// nchoosek(5, 0:5)
function [first, b] = nchoosek(n, k, form)
    _check_integers("nchoosek", 1, n, 0, %inf);
    _check_integers("nchoosek", 2, k, 0, %inf);
    [n, k] = _spread_pair("nchoosek", double(n), double(k));
    if or(k > n) then
        error("nchoosek: argument 2 must not exceed argument 1.");
    end
    b = _binomial_coefficient(n, k);
    if argn(1) < 2 & argn(2) < 3 then
        first = b;
        return
    end
    first = log10(b);
    for at = find(isinf(b))
        first(at) = _log_binomial(n(at), min(k(at), n(at) - k(at))) / log(10);
    end
    if argn(2) == 3 && _choice_of("nchoosek", 3, form, ["log10", "10.mant"]) == 2 then
        first = floor(first) + 10 .^ (first - floor(first)) / 10;
    end
endfunction

// y = perms(x)
// y = perms(x, "unique")
//
// Every order of the elements of a vector, one a row. With "unique" no row is repeated, and the
// rows are sorted.
// Example:
// perms([1 2 3])
function y = perms(x, option)
    count = size(x, "*");
    if count > 11 then
        error("perms: argument 1 must have at most 11 elements.");
    end
    orders = ones(min(count, 1), 1);
    for n = 2:count
        blocks = list();
        for head = n:-1:1
            blocks($ + 1) = [head * ones(orders(:, 1)), orders + bool2s(orders >= head)];
        end
        orders = cat(1, blocks(:));
    end
    y = matrix(x(orders(:)), size(orders));
    if argn(2) == 2 then
        _choice_of("perms", 2, option, "unique");
        y = unique(y, "r");
    end
endfunction

// Stirling's series for n! / (n - k)!, arranged so that nothing large cancels. n - k is in the hundreds.
function y = _log_binomial(n, k)
    rest = n - k;
    y = k * log(n) - (rest + 0.5) * log1p(-k / n) - k - gammaln(k + 1);
    y = y + (1 / n - 1 / rest) / 12 - (1 / n ^ 3 - 1 / rest ^ 3) / 360;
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
