// The reciprocal circular and hyperbolic functions, and the inverses that give degrees.

// y = cotg(x)
//
// The cotangent of each element, in radians.
// Example:
// cotg(%pi / 4)
function y = cotg(x)
    _check_argument("cotg", 1, x, "number");
    y = 1 ./ tan(x);
endfunction

// y = sec(x)
//
// The secant of each element, in radians.
// Example:
// sec(%pi / 3)
function y = sec(x)
    _check_argument("sec", 1, x, "number");
    y = 1 ./ cos(x);
endfunction

// y = csc(x)
//
// The cosecant of each element, in radians.
// Example:
// csc(%pi / 6)
function y = csc(x)
    _check_argument("csc", 1, x, "number");
    y = 1 ./ sin(x);
endfunction

// y = cotd(x)
//
// The cotangent of each element, in degrees.
// Example:
// cotd(45)
function y = cotd(x)
    _check_argument("cotd", 1, x, "number");
    y = 1 ./ tand(x);
endfunction

// y = secd(x)
//
// The secant of each element, in degrees.
// Example:
// secd(60)
function y = secd(x)
    _check_argument("secd", 1, x, "number");
    y = 1 ./ cosd(x);
    // At a pole, the limit from above.
    y(isinf(y)) = -%inf * sind(x(isinf(y)));
endfunction

// y = cscd(x)
//
// The cosecant of each element, in degrees.
// Example:
// cscd(30)
function y = cscd(x)
    _check_argument("cscd", 1, x, "number");
    y = 1 ./ sind(x);
    // At a pole, the limit from above.
    y(isinf(y)) = %inf * cosd(x(isinf(y)));
endfunction

// y = coth(x)
//
// The hyperbolic cotangent of each element.
// Example:
// coth(1)
function y = coth(x)
    _check_argument("coth", 1, x, "number");
    y = 1 ./ tanh(x);
endfunction

// y = sech(x)
//
// The hyperbolic secant of each element.
// Example:
// sech(1)
function y = sech(x)
    _check_argument("sech", 1, x, "number");
    y = 1 ./ cosh(x);
endfunction

// y = csch(x)
//
// The hyperbolic cosecant of each element.
// Example:
// csch(1)
function y = csch(x)
    _check_argument("csch", 1, x, "number");
    y = 1 ./ sinh(x);
endfunction

// y = acot(x)
//
// The inverse cotangent, from 0 to %pi for real x.
// Example:
// acot(1)
function y = acot(x)
    _check_argument("acot", 1, x, "number");
    if isreal(x) then
        y = atan(ones(x), x);
    else
        y = %pi / 2 - atan(x);
    end
endfunction

// y = asec(x)
//
// The inverse secant of each element, in radians.
// Example:
// asec(2)
function y = asec(x)
    _check_argument("asec", 1, x, "number");
    y = acos(1 ./ x);
endfunction

// y = acsc(x)
//
// The inverse cosecant of each element, in radians.
// Example:
// acsc(2)
function y = acsc(x)
    _check_argument("acsc", 1, x, "number");
    y = asin(1 ./ x);
endfunction

// y = acoth(x)
//
// The inverse hyperbolic cotangent of each element.
// Example:
// acoth(2)
function y = acoth(x)
    _check_argument("acoth", 1, x, "number");
    y = -atanh(-1 ./ x);
endfunction

// y = asech(x)
//
// The inverse hyperbolic secant of each element.
// Example:
// asech(0.5)
function y = asech(x)
    _check_argument("asech", 1, x, "number");
    y = acosh(1 ./ x);
endfunction

// y = acsch(x)
//
// The inverse hyperbolic cosecant of each element.
// Example:
// acsch(2)
function y = acsch(x)
    _check_argument("acsch", 1, x, "number");
    y = asinh(1 ./ x);
endfunction

// y = acotd(x)
//
// The inverse cotangent, from 0 to 180 degrees.
// Example:
// acotd(1)
function y = acotd(x)
    _check_argument("acotd", 1, x, "number");
    y = atand(ones(x), x);
endfunction

// y = asecd(x)
//
// The inverse secant of each element, in degrees.
// Example:
// asecd(2)
function y = asecd(x)
    _check_argument("asecd", 1, x, "number");
    y = 180 / %pi * asec(x);
endfunction

// y = acscd(x)
//
// The inverse cosecant of each element, in degrees.
// Example:
// acscd(2)
function y = acscd(x)
    _check_argument("acscd", 1, x, "number");
    y = 180 / %pi * acsc(x);
endfunction

// y = asind(x)
//
// The inverse sine of each element of [-1, 1], in degrees.
// Example:
// asind(0.5)
function y = asind(x)
    _check_unit_interval("asind", x);
    y = 180 / %pi * asin(x);
endfunction

// y = acosd(x)
//
// The inverse cosine of each element of [-1, 1], in degrees.
// Example:
// acosd(0.5)
function y = acosd(x)
    _check_unit_interval("acosd", x);
    y = 180 / %pi * acos(x);
endfunction

function _check_unit_interval(name, x)
    _check_argument(name, 1, x, "real");
    if or(abs(x) > 1) then
        error(name + ": argument 1 must be within [-1, 1].");
    end
endfunction

// angle = atand(x)
// angle = atand(y, x)
//
// The inverse tangent, in degrees. With two arguments, the angle of the point (x, y).
// Example:
// atand(1, -1)
function angle = atand(y, x)
    _check_argument("atand", 1, y, "real");
    if argn(2) == 1 then
        angle = 180 / %pi * atan(y);
    else
        angle = 180 / %pi * atan(y, x);
    end
endfunction
