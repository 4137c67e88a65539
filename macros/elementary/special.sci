// Special functions that are other forms of the built-in ones.

// y = calerf(x, which)
//
// erf(x) when `which` is 0, erfc(x) when it is 1, and erfcx(x) when it is 2.
// Example:
// calerf(1, 2)
function y = calerf(x, which)
    _check_integers("calerf", 2, which, 0, 2);
    functions = list(erf, erfc, erfcx);
    chosen = functions(which + 1);
    y = chosen(x);
endfunction

// y = besselh(order, x)
// y = besselh(order, kind, x)
// y = besselh(order, kind, x, 1)
//
// The Hankel function of the first or second kind, for real x. The last form multiplies by
// exp(-%i * x) for the first kind, and by exp(%i * x) for the second.
// Example:
// besselh(0, 1.5)
function y = besselh(order, kind, x, is_scaled)
    if argn(2) == 2 then
        x = kind;
        kind = 1;
    end
    _check_integers("besselh", 2, kind, 1, 2);
    side = 3 - 2 * kind;
    y = besselj(order, x) + side * imult(bessely(order, x));
    if argn(2) == 4 && is_scaled == 1 then
        y = y .* repmat(exp(-side * %i * x), size(y) ./ size(x));
    end
endfunction

// The incomplete gamma function, to which the built-in gamma leaves every form but the first.
function y = %s_gamma(x, varargin)
    [is_upper, varargin] = _take_flags(varargin, "upper");
    if size(varargin) == 0 then
        error("gamma: argument 1 must be real, or be followed by a shape.");
    elseif size(varargin) == 1 then
        varargin(2) = 1;
    end
    [y, upper] = cdfgam("PQ", x, varargin(:));
    if is_upper then
        y = upper;
    end
endfunction
