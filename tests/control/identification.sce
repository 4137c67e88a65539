// The tangent of a pendulum. Its function sees the caller's k and n, and none of lin's own.
function [y, slope] = pendulum(x, u)
    y = n * x(1) + u ^ 2;
    slope = [x(2); u - k * sin(x(1))];
endfunction
[k, n] = (9, 5);
[A, B, C, D] = lin(pendulum, [%pi / 3; 0], 2);
assert_checkalmostequal([A, B; C, D], [0 1 0; -4.5 0 1; 5 0 4], 0, 1e-8);

// An exact response gives back its system, over many decades and in discrete time too.
s = %s;
h = syslin("c", 1000 * (s + 20), (s + 1) * (s^2 + 100 * s + 1e6));
f = logspace(-2, 4, 40);
[fitted, miss] = frep2tf(f, repfreq(h, f), 3);
assert_checkalmostequal(coeff(fitted.den), coeff(h.den), 1e-6);
assert_checktrue(miss < 1e-20);
h = syslin(0.1, %z, %z - 0.5);
assert_checkalmostequal(coeff(denom(frep2tf(1:4, repfreq(h, 1:4), 1, 0.1))), [-0.5 1]);
assert_checkerror("frep2tf(1, 1, 1)", "more of them than the order");

// Identification finds the process that made the data.
u = prbs_a(2000, 700);
assert_checkequal(sum(diff(u) <> 0), 700);
fitted = armax(2, 1, arsimul(armac([1 -0.5 0.2], [0 2], 1, 1, 1, 0), u), u, 1, 0);
assert_checkalmostequal([fitted.a, fitted.b], [1 -0.5 0.2 0 2]);
fitted = armax1(1, 1, 1, arsimul(armac([1 -0.5], [0 2], [1 0.4], 1, 1, 0.1), u), u, 1);
assert_checkalmostequal([fitted.a, fitted.b, fitted.d, fitted.sig], [1 -0.5 0 2 1 0.4 0.1], 0, 0.08);

model = armac([1 -0.5], [0 2], 1, 1, 1, 0);
[A, B] = arma2p(model);
assert_checkequal(coeff([A; B]), [1 -0.5; 0 2]);
assert_checkequal(narsimul(model, [1 0 0]), [0 2 1]);
