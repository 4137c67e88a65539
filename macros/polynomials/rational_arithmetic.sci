// Rationals, and the operators on them. A matrix of rationals is a tlist "r" that holds a matrix of numerators,
// one of denominators, and a time domain. Operators come as the letters that name their overloads.

// h = rlist(numerator, denominator)
// h = rlist(numerator, denominator, domain)
//
// The matrix of rationals numerator ./ denominator, not simplified. The time domain is as for syslin.
// Example:
// rlist(1, %s + 1)
function h = rlist(numerator, denominator, domain)
    if argn(2) < 3 then
        domain = [];
    end
    _check_argument("rlist", 1, numerator, "number polynomial");
    _check_argument("rlist", 2, denominator, "number polynomial");
    if ~isequal(size(numerator), size(denominator)) then
        error("rlist: the numerator and the denominator must have the same size.");
    end
    h = tlist(["r", "num", "den", "dt"], numerator, denominator, domain);
endfunction

// A simplified matrix of rationals. Either part may be a scalar.
function h = _rational(numerator, denominator, domain)
    h = [];
    if ~isempty(numerator) then
        [numerator, denominator] = simp(numerator, denominator);
        h = tlist(["r", "num", "den", "dt"], numerator, denominator, domain);
    end
endfunction

// Numbers, polynomials or rationals as a fraction.
function [numerator, denominator, domain] = _fraction(x)
    if typeof(x) == "rational" then
        numerator = x.num;
        denominator = x.den;
        domain = x.dt;
    else
        numerator = x;
        denominator = ones(x);
        domain = [];
    end
endfunction

function answer = _is_fraction(x)
    answer = type(x) <= 2 || typeof(x) == "rational";
endfunction

function _check_fraction(name, x)
    if ~_is_fraction(x) then
        error(name + ": argument 1 must hold numbers, polynomials or rationals.");
    end
endfunction

// The time domain of a connection of two systems.
function domain = _common_domain(first, second)
    domain = first;
    if isempty(first) || (isequal(first, "d") && type(second) == 1 && ~isempty(second)) then
        domain = second;
    elseif ~isempty(second) && ~isequal(first, second) && ~(type(first) == 1 && isequal(second, "d")) then
        warning("The time domains of these systems are not compatible.");
        domain = [];
    end
endfunction

function _undefined_operation(code, a, b)
    message = "Undefined operation for the given operands: ""%s"" on a %s and a %s.";
    error(msprintf(message, code, typeof(a), typeof(b)));
endfunction

// The element-wise sum of two fractions, over the least common denominator.
function [numerator, denominator] = _add_fractions(n1, d1, n2, d2)
    [only_first, only_second] = simp(d1, d2);
    [numerator, denominator] = simp(n1 .* only_second + n2 .* only_first, d1 .* only_second);
endfunction

function h = _multiply_fractions(n1, d1, n2, d2, domain)
    if size(n1, "*") == 1 || size(n2, "*") == 1 then
        h = _rational(n1 .* n2, d1 .* d2, domain);
        return
    end
    if size(n1, 2) <> size(n2, 1) then
        error("Inconsistent row/column dimensions in a product of rationals.");
    end
    [numerator, denominator] = simp(n1(:, 1) * n2(1, :), d1(:, 1) * d2(1, :));
    for k = 2:size(n1, 2)
        [top, bottom] = simp(n1(:, k) * n2(k, :), d1(:, k) * d2(k, :));
        [numerator, denominator] = _add_fractions(numerator, denominator, top, bottom);
    end
    h = rlist(numerator, denominator, domain);
endfunction

// The factor that a division by x multiplies with: the inverse, or the pseudo-inverse at full rank.
function inverse = _reciprocal(x)
    [height, width] = size(x);
    if height == width then
        inverse = invr(x);
    elseif type(x) == 1 then
        inverse = pinv(x);
    elseif height < width then
        inverse = x.' * invr(x * x.');
    else
        inverse = invr(x.' * x) * x.';
    end
endfunction

function h = _fraction_power(x, exponent)
    [numerator, denominator, domain] = _fraction(x);
    if or(exponent <> round(exponent)) then
        error("The exponent of a rational must be an integer.");
    end
    up = max(exponent, 0);
    down = max(-exponent, 0);
    h = _rational(numerator .^ up .* denominator .^ down, denominator .^ up .* numerator .^ down, domain);
endfunction

function h = _square_power(x, exponent)
    if size(x, 1) <> size(x, 2) || size(exponent, "*") <> 1 || ~or(exponent == (-100:100)) then
        error("The operator ^ needs a square matrix or system, and one integer from -100 to 100.");
    end
    if exponent < 0 then
        x = invr(x);
    end
    h = eye(size(x, 1), size(x, 1));
    for k = 1:abs(exponent)
        h = h * x;
    end
endfunction

// The closed loop a * inv(eye() + b * a).
function h = _feedback(a, b)
    is_gain = size(b, "*") == 1 && size(a, 1) == size(a, 2);
    if or(size(a) <> size(b.')) && ~is_gain then
        error("Inconsistent row/column dimensions in a feedback loop.");
    end
    if size(a, "*") > 1 || (type(a) == 1 && type(b) == 1) then
        loop = b * a;
        h = a / (eye(loop) + loop);
        return
    end
    [n1, d1, first] = _fraction(a);
    [n2, d2, second] = _fraction(b);
    h = _rational(n1 * d2, d1 * d2 + n1 * n2, _common_domain(first, second));
endfunction

// eye() as the operand of a sum with `other`, or as a factor.
function x = _resolve_eye(x, other, code)
    if size(x, 1) >= 0 then
        return
    elseif or(code == ["a", "s", "o", "n"]) then
        x = x + zeros(size(other, 1), size(other, 2));
    elseif size(other, "*") > 1 then
        x = x + 0;
    else
        error("eye() cannot be scaled by a rational or a linear system: give its size.");
    end
endfunction

// Every binary operator on rationals, by the letter that stands for it in the names of overloads.
function h = %r_operator(code, a, b)
    if ~_is_fraction(a) || ~_is_fraction(b) then
        h = _foreign_operation(code, a, b);
        return
    end
    a = _resolve_eye(a, b, code);
    b = _resolve_eye(b, a, code);
    [n1, d1, first] = _fraction(a);
    [n2, d2, second] = _fraction(b);
    if or(code == ["o", "n"]) then
        h = _compare_fractions(a, b) == (code == "o");
        return
    end
    if (isempty(n1) || isempty(n2)) && and(code <> ["c", "f"]) then
        h = [];
        return
    end
    domain = _common_domain(first, second);
    select code
    case "a" then
        [numerator, denominator] = _add_fractions(n1, d1, n2, d2);
        h = rlist(numerator, denominator, domain);
    case "s" then
        h = a + (-b);
    case "m" then
        h = _multiply_fractions(n1, d1, n2, d2, domain);
    case "r" then
        h = _divide_fractions(a, b, %f);
    case "l" then
        h = _divide_fractions(b, a, %t);
    case "x" then
        h = _rational(n1 .* n2, d1 .* d2, domain);
    case "d" then
        h = _quotient(n1, d1, b, domain);
    case "q" then
        h = _quotient(n2, d2, a, domain);
    case "k" then
        h = _rational(n1 .*. n2, d1 .*. d2, domain);
    case "y" then
        h = a .*. (1 ./ b);
    case "z" then
        h = (1 ./ a) .*. b;
    case "v" then
        h = _feedback(a, b);
    case "c" then
        h = _polynomial_fraction([n1, n2], [d1, d2], domain);
    case "f" then
        h = _polynomial_fraction([n1; n2], [d1; d2], domain);
    else
        if and(code <> ["p", "j"]) || type(b) <> 1 then
            _undefined_operation(code, a, b);
        elseif code == "j" || min(size(a)) == 1 then
            h = _fraction_power(a, b);
        else
            h = _square_power(a, b);
        end
    end
endfunction

// The element-wise quotient of a fraction by x. Dividing by numbers leaves the denominator as it is.
function h = _quotient(numerator, denominator, x, domain)
    if type(x) == 1 then
        h = _rational(numerator ./ x, denominator, domain);
    else
        [top, bottom] = _fraction(x);
        h = _rational(numerator .* bottom, denominator .* top, domain);
    end
endfunction

function h = _divide_fractions(dividend, divisor, from_left)
    if size(divisor, "*") == 1 then
        h = dividend ./ divisor;
    elseif from_left then
        h = _reciprocal(divisor) * dividend;
    else
        h = dividend * _reciprocal(divisor);
    end
endfunction

// Rationals are equal when their numerators are and their denominators are.
function same = _compare_fractions(a, b)
    [n1, d1] = _fraction(a);
    [n2, d2] = _fraction(b);
    if size(n1, "*") <> 1 && size(n2, "*") <> 1 && ~isequal(size(n1), size(n2)) then
        same = %f;
    elseif isempty(n1) || isempty(n2) then
        same = isempty(n1) && isempty(n2);
    elseif typeof(a) == typeof(b) then
        same = n1 == n2 & d1 == d2;
    else
        // A zero denominator stands for an infinity.
        same = n1 .* d2 == n2 .* d1;
        if or(d1 == 0) || or(d2 == 0) then
            same = same | ((d1 == 0 | d2 == 0) & n1 ./ coeff(d1, 0) == n2 ./ coeff(d2, 0));
        end
    end
endfunction

// An operator with an operand that is no fraction.
function h = _foreign_operation(code, a, b)
    kinds = [typeof(a), typeof(b)];
    if or(kinds == "state-space") then
        h = %lss_operator(code, a, b);
    elseif or(kinds == "zpk") then
        h = %zpk_operator(code, a, b);
    elseif or(code == ["o", "n"]) then
        h = code == "n";
    else
        _undefined_operation(code, a, b);
    end
endfunction

// The operators that lead from polynomials to rationals.
function h = %p_operator(code, a, b)
    if type(a) == 2 && type(b) == 2 && varn(a) <> varn(b) then
        error("These polynomials have different variables: " + varn(a) + " and " + varn(b) + ".");
    end
    if type(a) <= 2 && type(b) <= 2 && and(code <> ["r", "l", "d", "q", "y", "z", "v", "p", "j"]) then
        _undefined_operation(code, a, b);
    end
    h = %r_operator(code, a, b);
endfunction

function h = %s_v_s(a, b)
    h = _feedback(a, b);
endfunction
