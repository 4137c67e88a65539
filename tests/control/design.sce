function check_poles(A, poles)
    assert_checkalmostequal(coeff(poly(A, "s")), coeff(poly(poles, "s")), 1e-7);
endfunction

A = rand(5, 5, "normal");
for inputs = [1 2 5]
    B = rand(5, inputs, "normal");
    for poles = [-1, -2, -3, -4, -5; -1, -1, -1, -2 + %i, -2 - %i].'
        check_poles(A - B * ppol(A, B, poles), poles);
    end
    [Ac, Bc, U, indices] = canon(A, B);
    assert_checkalmostequal(U * Ac / U, A, 1e-8);
    assert_checkequal(sum(indices), 5);
end

// With as many inputs as states, the closed loop is triangular and keeps the upper part of A.
assert_checkalmostequal([1 2; 3 4] - ppol([1 2; 3 4], eye(2, 2), [-1 -2]), [-1 2; 0 -2]);
assert_checkerror("ppol(eye(2, 2), [1; 0], [-1 -2])", "not controllable");
assert_checkerror("ppol([0 1; 0 0], [0; 1], [-1, %i])", "conjugate pairs");
assert_checkequal(contr(diag([1 2 3]), [1; 0; 1]), 2);
check_poles(diag([1 -2]) + [1; 0] * stabil(diag([1 -2]), [1; 0], -3), [-3 -2]);

// The double integrator has its optimal gains in closed form.
plant = syslin("c", [0 1; 0 0], [0; 1], [1 0]);
assert_checkalmostequal(lqr(plant, eye(2, 2), 1), -[1, sqrt(3)]);
assert_checkalmostequal(lqe(plant, diag([0 1]), 1), -[sqrt(2); 1]);
assert_checkalmostequal(ricc(1, 1, 1, "disc"), (1 + sqrt(5)) / 2);
assert_checkalmostequal(riccati(1, 1, 3, "c"), 3);
assert_checkerror("lqr(syslin(""c"", 1, 0, 1), 1, 1)", "no gain stabilises");

// Observer and state feedback keep their own poles.
K = obscont(plant, -ppol(plant.A, plant.B, [-1 -2]), -ppol(plant.A', plant.C', [-3 -4])');
check_poles(h_cl(plant, K), -(1:4));

// An integrator with an integrator of its error is a double integrator, whose gains are known.
assert_checkalmostequal(lqi(syslin("c", 0, 1, 1), eye(2, 2), 1), [sqrt(3), -1]);

// Two measurements that are as good as each other are averaged.
[next, next_variance, estimate, estimate_variance] = kalm(4, 2, 1, 3, 1, 1, 0.25, 1);
assert_checkequal([next, next_variance, estimate, estimate_variance], [9, 4.75, 3, 0.5]);
assert_checkequal(hank(2, 3, 1:4), [1 2 3; 2 3 4]);
assert_checkequal(hank(2, 3, (1:4)'), [1 2 3; 2 3 4]);

assert_checkequal(routh_t(%s * (%s + 7) * (%s + 11)), [1 77; 18 0; 77 0; 0 0]);
assert_checkalmostequal(damp(poly(1:6, "s")), (1:6)', 1e-13);

[Ac, Bc, U] = canon([0 1; -2 -3], [0; 1]);
assert_checkalmostequal(U * Ac / U, [0 1; -2 -3], 0, 1e-14);
assert_checkalmostequal(Bc, [-1; 0]);

// An observer that starts right follows the state: from u, through the plant, it gives inv(s*eye() - A) * B.
estimator = observer(plant, [-7; -12]);
check_poles(estimator.A, [-3 -4]);
assert_checkalmostequal(horner(estimator * [1; plant], 2), [0.25; 0.5]);

// The loop of an LQG controller has the poles of the regulator and those of the filter.
regulated = spec(plant.A + plant.B * lqr(plant, eye(2, 2), 1));
filtered = spec(plant.A + lqe(plant, 2 * eye(2, 2), 1) * plant.C);
check_poles(h_cl(plant, lqg(plant, eye(3, 3), diag([2 2 1]))), [regulated; filtered]);

// A missing weight is not taken from the caller's variables.
R = 1;
assert_checkerror("lqr(plant, eye(2, 2))", "both Q and R");
