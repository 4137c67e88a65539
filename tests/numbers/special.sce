// Special functions against closed forms and identities.
assert_checkalmostequal(gamma([0.5 6]), [sqrt(%pi) 120]);
assert_checkalmostequal(gamma(2, 1), 1 - exp(-2));
assert_checkalmostequal(gammaln(201), sum(log(1:200)));
assert_checkalmostequal(dlgamma(4.5) - dlgamma(3.5), 1 / 3.5);
assert_checkalmostequal(beta([1 1], [4 400]), [1 / 4, 1 / 400]);
y = [-0.999999 -0.3 1e-200 0.6];
assert_checkalmostequal(erf(erfinv(y)), y, 4 * %eps);
assert_checkalmostequal(imag(erf(%i)), erfi(1));
assert_checkalmostequal(erfcx(2), exp(4) * erfc(2));

x = [0.1; 2; 30];
assert_checkalmostequal(besselj([0.5 -0.5], x), sqrt(2 / %pi ./ [x, x]) .* [sin(x), cos(x)]);
assert_checkalmostequal(besselk(0.5, x), sqrt(%pi / 2 ./ x) .* exp(-x));
for order = [0 3 -2 0.3 -1.7]
    for point = [1.5 -1.5]
        wronskian = besselj(order + 1, point) * bessely(order, point) - besselj(order, point) * bessely(order + 1, point);
        assert_checktrue(abs(wronskian - 2 / (%pi * point)) < 1e-12);
        wronskian = besseli(order, point) * besselk(order + 1, point) + besseli(order + 1, point) * besselk(order, point);
        assert_checktrue(abs(wronskian - 1 / point) < 1e-12);
    end
end
assert_checktrue(abs(besselj(0, 2 * %i) - besseli(0, 2)) < 1e-14);
assert_checkerror("besselk(0, 1 + %i)", "not supported");
assert_checkalmostequal(airy("Ai", 1) * airy("dBi", 1) - airy("dAi", 1) * airy("Bi", 1), 1 / %pi);

assert_checkalmostequal(%k([0 0.5]), [%pi / 2, gamma(0.25) ^ 2 / (4 * sqrt(%pi))]);
assert_checktrue(abs(ellipj(delip([0.3 1.5 4], 0.5), 0.25) - [0.3 1.5 4]) < 1e-10);
assert_checkalmostequal(amell(5 * %k(0.25), 0.5), 5 * %pi / 2);
assert_checkalmostequal(legendre(2, 0:2, 0.3), [(3 * 0.09 - 1) / 2; -0.9 * sqrt(0.91); 3 * 0.91]);

assert_checkalmostequal(cdfnor("PQ", 1, 0, 1), (1 + erf(1 / sqrt(2))) / 2);
assert_checkalmostequal(cdft("PQ", 2, 1), 0.5 + atan(2) / %pi);
assert_checkalmostequal(cdfchi("X", 2, 0.75, 0.25), 2 * log(4));
assert_checkalmostequal(cdfpoi("PQ", 1, 3), 4 * exp(-3));
assert_checkalmostequal(cdfbin("PQ", 2, 6, 0.25, 0.75), sum(binomial(0.25, 6)(1:3)));
assert_checkalmostequal(cdfnbn("PQ", 2, 1, 0.25, 0.75), 1 - 0.75 ^ 3);
assert_checkalmostequal(cdff("PQ", 3, 2, 2), 0.75);
assert_checkalmostequal(cdffnc("PQ", 3, 2, 2, 4), 0.75 * exp(-0.5));
assert_checkalmostequal(cdfchn("PQ", 4, 1, 1), cdfnor("PQ", 1, 0, 1) - cdfnor("PQ", -3, 0, 1));
assert_checkalmostequal(cdfbet("A", 1, 0.125, 0.875, 0.5, 0.5), 3);
[P, Q] = cdfgam("PQ", 40, 3, 2);
assert_checkalmostequal([cdfgam("X", 3, 2, P, Q), cdfgam("Shape", 2, P, Q, 40), cdfgam("Rate", P, Q, 40, 3)], [40 3 2]);
assert_checkerror("cdfnor(""X"", 0, 1, 0.3, 0.3)", "add up to 1");
assert_checkerror("cdfnor(""X"", 0, 1, 1, 0)", "no finite");
