s = %s;
lag = syslin("c", 1, s + 1);
t = [0:0.1:2, 2.5, 4];
assert_checkalmostequal(csim("step", t, lag), 1 - exp(-t), 1e-12);
assert_checkalmostequal(csim("impulse", t, lag), exp(-t), 1e-12);
assert_checkalmostequal(csim(t, t, lag), t - 1 + exp(-t), 1e-11);
assert_checkalmostequal(csim(sin, t, lag), (sin(t) - cos(t) + exp(-t)) / 2, 1e-7, 1e-9);
assert_checkerror("csim(""step"", t, syslin(""d"", 1, %z))", "continuous time");

delay = syslin("d", 1, %z - 0.5);
assert_checkalmostequal(flts([1 0 0 0], delay), [0 1 0.5 0.25]);
assert_checkalmostequal(flts([0 0], delay, [0; 8]), [4 2]);
assert_checkalmostequal(dsimul(tf2ss(delay), [1 0 0 0]), [0 1 0.5 0.25]);

[gain, phase] = dbphi(repfreq(lag^4, [0.1 1 10] / (2 * %pi)));
assert_checkalmostequal(gain, -40 * log10(1 + [0.1 1 10] .^ 2));
assert_checkalmostequal(phase, -4 * atand([0.1 1 10]));
resonant = syslin("c", 1, s^2 + 0.02 * s + 1);
peak = 1 / (0.02 * sqrt(1 - 0.01^2));
assert_checkalmostequal(max(abs(repfreq(resonant, 0.001, 100))), peak, 1e-2);
assert_checkalmostequal(norm(resonant, %inf), peak);
assert_checkalmostequal(norm(resonant), 5);
assert_checkalmostequal(svplot(resonant, 2 * %pi * freson(resonant)), peak);
[frequencies, bounds, splits] = calfrq(syslin("c", 1, s^2 + 1), 0.01, 1);
assert_checkequal(2 * %pi * frequencies(splits(2) + [-1 0]) > 1, [%f %t]);
[pulsations, dampings] = damp(resonant);
assert_checkalmostequal([pulsations, dampings], [1 0.01; 1 0.01]);

servo = syslin("c", 1, s * (s + 1)^2);
[margin, frequency] = g_margin(servo);
assert_checkalmostequal([margin, frequency], [20 * log10(2), 1 / (2 * %pi)]);
assert_checkalmostequal(p_margin(sqrt(2) * lag / s), 45);
assert_checkequal(g_margin(lag), %inf);
assert_checkalmostequal(g_margin(syslin(0.1, 1, %z - 1)), 20 * log10(2));
assert_checkalmostequal(kpure(servo), 2);
assert_checkalmostequal(krac2(servo), 4 / 27);

// The sign changes of a Routh table count the unstable roots, in its two special cases too.
for p = [poly([1 2 -5 -7], "s"), s^4 + s^3 + 2 * s^2 + 2 * s + 3, (s^2 - 4) * (s + 1)]
    [table, changes] = routh_t(p);
    assert_checkequal(changes, sum(real(roots(p)) > 0));
end
table = routh_t(servo, poly(0, "k"));
assert_checkalmostequal(real(roots(numer(table(3, 1)))), 2);

// Two integrators that rounding has moved off zero are no phase crossover there.
exact = syslin("c", 1 + 4 * %s, %s^2 * (1 + %s)^2);
rounded = syslin("c", exact.num, exact.den - 1e-17);
assert_checkalmostequal(g_margin(rounded), g_margin(exact));

// Norms.
assert_checkalmostequal(h2norm(syslin("d", %z, %z - 0.5)), sqrt(4 / 3));
assert_checkequal(h2norm(lag + 1), %inf);
[peak, pulsation] = h_norm(syslin(0.1, 1, %z + 0.5));
assert_checkalmostequal([peak, pulsation], [2, 10 * %pi]);
[peak, pulsation] = h_norm(syslin("c", 1, s^2 + 4));
assert_checkalmostequal([peak, pulsation], [%inf, 2]);
assert_checkequal(h_norm(syslin("d", 1, %z + 1)), %inf);
assert_checkalmostequal([linf(syslin("c", 2, s - 1)), dhnorm(delay)], [2 2]);

// Recurrences.
assert_checkequal(ltitr(0.5, 1, [1 1 1], 4), [4 3 2.5]);
assert_checkequal(rtitr(%z, %z - 0.5, [1 0 0], 0, 2), [2 1 0.5]);

// A named input starts at time 0, whichever times are asked for.
[y, x] = csim("step", [1 2], tf2ss(lag));
assert_checkalmostequal(y, 1 - exp(-[1 2]));
assert_checkequal(size(x), [1 2]);

// An input function sees the caller's variables, whatever their names.
function u = level(time)
    u = A + k;
endfunction
[A, k] = (2, 1);
assert_checkalmostequal(csim(level, t, lag + 1), 3 * (2 - exp(-t)), 1e-7);
