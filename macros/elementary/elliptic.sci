// Elliptic integrals, and Jacobi's functions that invert them.

// K = %k(m)
//
// The complete elliptic integral of the first kind, for a parameter m below 1.
// Example:
// %k(0.5)
function K = %k(m)
    _check_argument("%k", 1, m, "real");
    K = _carlson_integral(0, 1 - m);
endfunction

// u = delip(x, k)
//
// The integral of 1 / sqrt((1 - t^2) * (1 - k^2 * t^2)) from 0 to x; complex for x above 1.
// Example:
// delip(0.5, 0.8)
function u = delip(x, k)
    _check_argument("delip", 1, x, "real");
    _check_argument("delip", 2, k, "real scalar");
    if or(x < 0) | abs(k) > 1 then
        error("delip: argument 1 must not be negative, and argument 2 must be within [-1, 1].");
    end
    m = k ^ 2;
    u = _incomplete_integral(min(x, 1 + 0 * x), m);
    side = x > 1 & abs(k) * x <= 1;
    if or(side) then
        sine = min(sqrt((1 - x(side) .^ -2) / (1 - m)), 1);
        u(side) = complex(%k(m), _incomplete_integral(sine, 1 - m));
    end
    top = abs(k) * x > 1;
    if or(top) then
        u(top) = complex(_incomplete_integral(1 ./ (abs(k) * x(top)), m), %k(1 - m));
    end
endfunction

function u = _incomplete_integral(sine, m)
    u = sine .* _carlson_integral(1 - sine .^ 2, 1 - m * sine .^ 2);
endfunction

// [sn, cn, dn] = ellipj(u, m)
// values = ellipj(names, u, m)
//
// Jacobi's elliptic functions of real or complex u, for a parameter m in [0, 1]. With names among
// "sn", "cn", "dn", "ns", "nc" and "nd", the result is a struct with these fields.
// Example:
// [sn, cn, dn] = ellipj(1, 0.5)
function [sn, cn, dn] = ellipj(varargin)
    if size(varargin) == 3 then
        sn = _named_elliptic_functions(varargin(:));
        return
    end
    [u, m] = varargin(:);
    _check_argument("ellipj", 1, u, "number");
    _check_argument("ellipj", 2, m, "real scalar");
    if m < 0 | m > 1 then
        error("ellipj: the parameter must be within [0, 1].");
    end
    [sn, cn, dn] = _jacobi_functions(real(u), m);
    if ~isreal(u) then
        // The addition theorems, with Jacobi's imaginary transformation.
        [s, c, d] = (sn, cn, dn);
        [s1, c1, d1] = _jacobi_functions(imag(u), 1 - m);
        divisor = c1 .^ 2 + m * (s .* s1) .^ 2;
        sn = complex(s .* d1, c .* d .* s1 .* c1) ./ divisor;
        cn = complex(c .* c1, -s .* d .* s1 .* d1) ./ divisor;
        dn = complex(d .* c1 .* d1, -m * s .* c .* s1) ./ divisor;
    end
endfunction

function values = _named_elliptic_functions(names, u, m)
    [sn, cn, dn] = ellipj(u, m);
    functions = list(sn, cn, dn, 1 ./ sn, 1 ./ cn, 1 ./ dn);
    values = struct();
    for name = names(:)'
        values(name) = functions(_choice_of("ellipj", 1, name, ["sn", "cn", "dn", "ns", "nc", "nd"]));
    end
endfunction

// y = %sn(u, m)
//
// Jacobi's elliptic function sn: the first result of ellipj.
// Example:
// %sn(1, 0.5)
function y = %sn(u, m)
    y = ellipj(u, m);
endfunction

// angle = amell(u, k)
//
// Jacobi's amplitude: the angle whose sine is ellipj(u, k ^ 2).
// Example:
// amell(1, 0.5)
function angle = amell(u, k)
    _check_argument("amell", 1, u, "real");
    [sn, cn] = ellipj(u, k ^ 2);
    angle = atan(sn, cn);
    angle = angle + 2 * %pi * round(u / (4 * %k(k ^ 2)) - angle / (2 * %pi));
endfunction
