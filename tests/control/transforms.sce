// Changes of form, of basis and of variable, judged by the response at one point.
s = %s;
point = 0.3 + 0.8 * %i;
G = ssrand(2, 2, 3) + [1 2; 0 1];
g = horner(G, point);

function check_response(sys, point, expected)
    assert_checkalmostequal(horner(sys, point), expected, 1e-8, 1e-10);
endfunction

check_response(ss2ss(G, [1 2 0; 0 1 0; 3 0 1]), point, g);
check_response(sm2ss(systmat(G)), point, g);
check_response(zpk2ss(zpk(G)), point, g);
check_response(gtild(G), -point, g.');
check_response(cont_frm([s, 1], s^2 + 2), point, [point, 1] / (point^2 + 2));
assert_checkequal([issiso(G), issiso(G(1, 2))], [%f %t]);
[nulls, poles, gain] = tf2zp((2 * s + 6) / (4 * s + 4));
assert_checkequal([nulls, poles, gain], [-3 -1 0.5]);
assert_checkequal(syslin("continuous", 1, s).dt, "c");

// bilin puts (a*s + b) / (c*s + d) in the place of s.
check_response(bilin(G, [2 3 -1 4]), point, horner(G, (2 * point + 3) / (4 - point)));
check_response(bilin(bilin(G, [2 3 -1 4]), [4 -3 1 2]), point, g);

// Tustin's rule is exact at the frequency that it is given.
check_response(cls2dls(G, 0.1, 2), exp(0.4 * %pi * %i), horner(G, 4 * %pi * %i));
[sampled, covariance] = dscr(syslin("c", -1, 1, 1), 0.5, 3);
assert_checkalmostequal(covariance, 1.5 * (1 - exp(-1)));
assert_checkerror("dscr(G, -1)", "period must be positive");
assert_checkerror("cls2dls(sampled, 1)", "continuous time");

// A bilinear substitution leaves the denominator monic, and one of 1 / s only reverses the coefficients.
assert_checkequal(horner((s + 2) / (s + 3), 1 / s), rlist(1 + 2 * s, 1 + 3 * s));
assert_checkalmostequal(coeff(denom(horner((s + 1) / (s + 3), (%z - 1) / (%z + 1)))), [0.5 1]);

// Each reduction drops its own hidden mode.
hidden = syslin("c", diag([-1 -2 -3]), [1; 1; 0], [1 0 1]);
assert_checkalmostequal(gsort(real(spec(contrss(hidden).A))), [-1; -2]);
assert_checkalmostequal(gsort(real(spec(obsvss(hidden).A))), [-1; -3]);
[count, U] = unobs(hidden.A, hidden.C);
assert_checkalmostequal(abs(U(:, 1:count)), [0; 1; 0], 0, 1e-14);
assert_checkalmostequal(hankelsv(syslin("c", 6, s + 1)), 9);
assert_checkerror("ctr_gram(-1, 1, ""x"")", "time domain");

// The two spectral projections add up to the identity.
A = [1 5; 0 -1];
[Q1, M1] = pbig(A, 0, "c");
[Q2, M2] = psmall(A, 0, "c");
assert_checkalmostequal(Q1 * M1 + Q2 * M2, eye(A), 0, 1e-14);
assert_checkalmostequal([M1 * A * Q1, M2 * A * Q2], [1 -1]);

// Sensitivities.
K = [1 0.5; 0 2];
[S, R, T] = sensi(G, K);
check_response(S, point, inv(eye() + g * K));
check_response(R, point, K * inv(eye() + g * K));
check_response(S + T, point, eye(2, 2));
check_response(sensi(G, K, "i"), point, inv(eye() + K * g));
assert_checkequal(sensi(syslin("c", 1, s), 2), syslin("c", s, s + 2));
assert_checkerror("[1 / s; 1 / (s + 1)] /. 1", "dimensions in a feedback loop");
