s = %s;
assert_checkequal(coeff((1 + s)^4), [1 4 6 4 1]);
assert_checkequal(poly([1 + %i, 1 - %i], "s"), s^2 - 2 * s + 2);
assert_checkalmostequal(coeff(poly([1 2; 3 4], "s")), [-2 -5 1]);
assert_checkequal(degree([0 * s, 1, s^3]), [-%inf 0 3]);
assert_checkequal(horner([s; s^2], [2 3]), [2 3; 4 9]);
assert_checkequal(horner(s^2, %z + 1), %z^2 + 2 * %z + 1);
assert_checkequal(derivat(polyint(1 + 4 * s^3)), 1 + 4 * s^3);
assert_checkalmostequal(gsort(real(roots(s * (s + 1) * (s - 5)))), [5; 0; -1]);
assert_checkequal(pol2str([1 - s^2, 0 * s]), ["1-s^2", "0"]);
assert_checkequal(ldiv(%z, %z - 0.5, 3), [1; 0.5; 0.25]);

[rest, quotient] = pdiv(s^3 + 2, s - 1);
assert_checkequal(list(rest, quotient), list(3, s^2 + s + 1));
[a, b] = ((s + 1)^2 * (s - 3), (s + 1) * (s^2 + 2));
[g, U] = bezout(a, b);
assert_checkequal(g, s + 1);
assert_checktrue(norm(coeff([a, b] * U - [g, 0])) < 1e-13);
assert_checkequal(lcm([a, b]), a * (s^2 + 2));
assert_checkalmostequal(coeff(prod(polfact(3 * b))), coeff(3 * b));
[g, U] = gcd([12 -18 30]);
assert_checkequal([12 -18 30] * U, [0 0 6]);
assert_checkequal(lcm(int8([4 6 10])), 60);
assert_checkalmostequal(coeff(sfact(2 + 5 * %z + 2 * %z^2)), [2 1]);

// Small determinants are expanded, large ones interpolated.
for n = [3 9]
    A = rand(n, n, "normal");
    assert_checkalmostequal(coeff(det(s * eye() - A)), coeff(poly(A, "s")), 1e-9);
end

// A common factor cancels whatever the sizes of the roots, and nothing else does.
rand("seed", 7);
for trial = 1:200
    points = -10 .^ (6 * rand(1, 7) - 3);
    [n, d] = simp(poly(points(1:4), "s"), poly(points(3:7), "s"));
    assert_checkalmostequal(coeff(n), coeff(poly(points(1:2), "s")), 1e-6);
    assert_checkalmostequal(coeff(d), coeff(poly(points(5:7), "s")), 1e-6);
end
[n, d] = simp((s + 0.1)^3, (s + 0.1)^5);
assert_checkalmostequal(coeff(d), [0.01 0.2 1]);
[n, d] = simp(s + 1.01, (s + 1)^5);
assert_checkequal(degree(d), 5);

assert_checkerror("s + %z", "different variables");
assert_checkerror("s^0.5", "integer");
assert_checkerror("s^1e9", "degree");
assert_checkerror("pdiv(s, 0)", "zero polynomial");

// Roots come in the order of the eigenvalues of the companion matrix that has the coefficients as a column.
for c = [1 2 3 4 5; 1 3 0 1 7; 1 -2 8 1 1]'
    assert_checkalmostequal(roots(c), spec([-c(2:$), eye(4, 3)]), 1e-12);
end
assert_checktrue(isreal(roots([1 -1 -1])));
assert_checkalmostequal(roots([1 -1 -1]), [1 - sqrt(5); 1 + sqrt(5)] / 2);
assert_checkequal(horner(2:$ - 1, 5), 2:4);
assert_checkequal(imult(%s + %i), %i * %s - 1);
assert_checkalmostequal(residu(1, %s + 1, %s + 3), 1 / 2);
assert_checkalmostequal(residu(%s, 2 * (%s + 1) ^ 2, %s + 3), 3 / 8);
assert_checkerror("residu(1, %s + 1, %s + 1)", "common root");

assert_checkequal(pol2str([%i * s - 2 * %i, (1 - %i) * s^2 - s]), ["-%i*2+%i*s", "-s+(1-%i)*s^2"]);
assert_checkequal(inv_coeff(coeff([s, 1 + s^2]), 2, "s"), [s, 1 + s^2]);
assert_checkequal(varn(1 + s, "z"), 1 + %z);
assert_checkalmostequal(horner(chepol(5, "x"), cos(0.3)), cos(1.5));

// The determinant of a Sylvester matrix is the product of the differences of the roots.
assert_checkalmostequal(abs(det(sylm(s - 1, (s - 3) * (s - 5)))), 8);
assert_checkalmostequal(coeff([s + 1, s^2 + 2] * diophant([s + 1, s^2 + 2], s^3 + 5).', 0:3), [5 0 0 1], 0, 1e-12);
[solution, failure] = diophant([s, s^2], s + 1);
assert_checktrue(isempty(solution) && failure <> 0);

// Mirroring the unstable roots keeps the magnitude.
[items, gain] = factors(2 * (s - 1) * (s^2 + s + 1), "c");
assert_checkalmostequal(coeff(gain * items(1) * items(2)), coeff(2 * (s + 1) * (s^2 + s + 1)));
