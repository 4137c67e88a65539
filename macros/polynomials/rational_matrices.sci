// What indexing and the built-in functions do with a matrix of rationals.

// A matrix of rationals, not simplified, whose two parts are polynomials even where they are constant.
function h = _polynomial_fraction(numerator, denominator, domain)
    h = [];
    if isempty(numerator) then
        return
    elseif type(numerator) == 1 && type(denominator) == 1 then
        numerator = numerator + 0 * %s;
    end
    if type(numerator) == 1 then
        numerator = numerator + 0 * poly(0, varn(denominator));
    elseif type(denominator) == 1 then
        denominator = denominator + 0 * poly(0, varn(numerator));
    end
    h = rlist(numerator, denominator, domain);
endfunction

// Applies a function that moves elements about to both parts of h. The zeros that it adds become 0/1.
function h = _rearrange(h, action, options)
    denominator = action(h.den, options(:));
    if ~isempty(denominator) then
        denominator(denominator == 0) = 1;
    end
    h = _polynomial_fraction(action(h.num, options(:)), denominator, h.dt);
endfunction

function h = %r_e(varargin)
    whole = varargin($);
    indices = varargin;
    indices($) = null();
    if type(indices(1)) == 10 then
        error("A rational has the fields num, den and dt, not " + indices(1) + ".");
    end
    numerator = whole.num;
    denominator = whole.den;
    h = _polynomial_fraction(numerator(indices(:)), denominator(indices(:)), whole.dt);
endfunction

// `operands` holds the indices, then the source, then the target.
function h = _insert_fraction(operands)
    [numerator, denominator, first] = _fraction(operands($));
    [top, bottom, second] = _fraction(operands($ - 1));
    operands($) = null();
    operands($) = null();
    if type(operands(1)) == 10 then
        error("A rational has the fields num, den and dt, not " + operands(1) + ".");
    end
    numerator(operands(:)) = top;
    denominator(operands(:)) = bottom;
    if ~isempty(denominator) then
        denominator(denominator == 0) = 1;
    end
    h = _polynomial_fraction(numerator, denominator, _common_domain(first, second));
endfunction

function h = %r_i_r(varargin)
    h = _insert_fraction(varargin);
endfunction

function h = %s_i_r(varargin)
    h = _insert_fraction(varargin);
endfunction

function h = %p_i_r(varargin)
    h = _insert_fraction(varargin);
endfunction

function h = %r_i_s(varargin)
    h = _insert_fraction(varargin);
endfunction

function h = %r_i_p(varargin)
    h = _insert_fraction(varargin);
endfunction

function h = %r_matrix(h, varargin)
    h = _rearrange(h, matrix, varargin);
endfunction

function h = %r_diag(h, varargin)
    h = _rearrange(h, diag, varargin);
endfunction

function h = %r_triu(h, varargin)
    h = _rearrange(h, triu, varargin);
endfunction

function h = %r_tril(h, varargin)
    h = _rearrange(h, tril, varargin);
endfunction

function h = %r_permute(h, varargin)
    h = _rearrange(h, permute, varargin);
endfunction

function h = %r_repmat(h, varargin)
    h = _rearrange(h, repmat, varargin);
endfunction

function x = %r_ones(h)
    x = ones(h.num);
endfunction

function x = %r_zeros(h)
    x = zeros(h.num);
endfunction

function x = %r_eye(h)
    x = eye(h.num);
endfunction

function x = %r_rand(h)
    x = rand(h.num);
endfunction

function h = %r_cat(dimension, a, b)
    [n1, d1, first] = _fraction(a);
    [n2, d2, second] = _fraction(b);
    h = _polynomial_fraction(cat(dimension, n1, n2), cat(dimension, d1, d2), _common_domain(first, second));
endfunction

function h = %r_s(h)
    h.num = -h.num;
endfunction

function h = %r_t(h)
    h = rlist(h.num', h.den', h.dt);
endfunction

function h = %r_0(h)
    h = rlist(h.num.', h.den.', h.dt);
endfunction

function varargout = %r_size(h, varargin)
    varargout = _size_results(h.num, varargin, argn(1));
endfunction

// What size(x, options(:)) gives for this many results.
function results = _size_results(x, options, count)
    results = list(size(x, options(:)));
    if count > 1 then
        sizes = [size(x), ones(1, count)];
        for k = 1:count
            results(k) = sizes(k);
        end
    end
endfunction

function answer = %r_isempty(h)
    answer = isempty(h.num);
endfunction

function answer = %r_isreal(h, varargin)
    answer = isreal(h.num, varargin(:)) & isreal(h.den, varargin(:));
endfunction

function h = %r_conj(h)
    h = rlist(conj(h.num), conj(h.den), h.dt);
endfunction

// The same rationals over denominators with real coefficients.
function h = _over_real_denominator(h)
    if ~isreal(h.den, 0) then
        h = rlist(h.num .* conj(h.den), h.den .* conj(h.den), h.dt);
    end
endfunction

function h = %r_real(h)
    h = _over_real_denominator(h);
    h = _rational(real(h.num), real(h.den), h.dt);
endfunction

function h = %r_imag(h)
    h = _over_real_denominator(h);
    h = _rational(imag(h.num), real(h.den), h.dt);
endfunction

// The running sums ("a") or products ("x") along a direction, or only the last of them.
function h = _accumulate(h, code, options, keeps_all)
    direction = "*";
    if length(options) > 0 then
        direction = options(1);
    end
    if direction == "m" then
        direction = 1 + (size(h, 1) == 1);
    end
    shape = size(h);
    across = or([direction == "c", direction == 2]);
    if direction == "*" then
        h = matrix(h, -1, 1);
    elseif across then
        h = h.';
    elseif ~or([direction == "r", direction == 1]) then
        error("The direction must be ""*"", ""r"", ""c"", ""m"", 1 or 2.");
    end
    for k = 2:size(h, 1)
        h(k, :) = %r_operator(code, h(k - 1, :), h(k, :));
    end
    if ~keeps_all then
        h = h(size(h, 1), :);
    elseif direction == "*" then
        h = matrix(h, shape);
    end
    if across then
        h = h.';
    end
endfunction

function h = %r_sum(h, varargin)
    h = _accumulate(h, "a", varargin, %f);
endfunction

function h = %r_prod(h, varargin)
    h = _accumulate(h, "x", varargin, %f);
endfunction

function h = %r_cumsum(h, varargin)
    h = _accumulate(h, "a", varargin, %t);
endfunction

function h = %r_cumprod(h, varargin)
    h = _accumulate(h, "x", varargin, %t);
endfunction

function h = %r_simp(h)
    h = _rational(h.num, h.den, h.dt);
endfunction

function h = %r_clean(h, varargin)
    h = _rational(clean(h.num, varargin(:)), clean(h.den, varargin(:)), h.dt);
endfunction

function result = %r_varn(h, name)
    h = _polynomial_fraction(h.num, h.den, h.dt);
    if argn(2) == 1 then
        result = varn(h.num);
    else
        result = rlist(varn(h.num, name), varn(h.den, name), h.dt);
    end
endfunction

function h = %r_derivat(h)
    h = _polynomial_fraction(derivat(h.num) .* h.den - h.num .* derivat(h.den), h.den .^ 2, h.dt);
endfunction

// n = numer(h)
//
// The numerators of rationals: h.num.
// Example:
// numer(%s / (1 + %s))
function n = numer(h)
    _check_fraction("numer", h);
    n = _fraction(h);
endfunction

// d = denom(h)
//
// The denominators of rationals: h.den.
// Example:
// denom(%s / (1 + %s))
function d = denom(h)
    _check_fraction("denom", h);
    [n, d] = _fraction(h);
endfunction
