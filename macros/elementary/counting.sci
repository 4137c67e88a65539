// Combinations and permutations.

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

// Stirling's series for n! / (n - k)!, arranged so that nothing large cancels. n - k is in the hundreds.
function y = _log_binomial(n, k)
    rest = n - k;
    y = k * log(n) - (rest + 0.5) * log1p(-k / n) - k - gammaln(k + 1);
    y = y + (1 / n - 1 / rest) / 12 - (1 / n ^ 3 - 1 / rest ^ 3) / 360;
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
