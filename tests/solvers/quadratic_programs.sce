[x, active, steps, cost] = qpsolve(eye(2, 2), [0; 0], [1 1], 2, [], [0.5; 9], 1);
assert_checkalmostequal([x; cost], [0.5; 1.5; 1.25]);
assert_checkequal(active, [1; 2; 0]);
assert_checkalmostequal(qpsolve(diag([2 4]), [-2; 4], [], [], [], [], 0), [1; -1]);
assert_checkalmostequal(qp_solve(eye(2, 2), [1; 0], [1; 1], 3, 0), [2; 1]);
assert_checkalmostequal(qpsolve(eye(2, 2), [0; 0], [1 1; 2 2], [2; 4], [], [], 2), [1; 1]);

assert_checkerror("qpsolve(1, 0, 1, -1, 0, [], 0)", "no point meets");
assert_checkerror("qpsolve(-1, 0, [], [], [], [], 0)", "positive definite");
[x, multipliers, status] = qld(1, 0, 1, -1, 0, [], 0);
assert_checkequal(status, 10);

// The conditions of Karush, Kuhn and Tucker prove a minimum.
rand("seed", 4);
n = 6;
for trial = 1:40
    root = rand(n, n, "normal");
    Q = root' * root + eye(n, n) / 100;
    p = 10 * rand(n, 1, "normal");
    C = rand(9, n, "normal");
    b = C * rand(n, 1) + [0; 0; rand(7, 1)];
    [x, multipliers] = qld(Q, p, C, b, zeros(n, 1), ones(n, 1), 2);
    rows = [C; -eye(n, n); eye(n, n)];
    slacks = [b; zeros(n, 1); ones(n, 1)] - rows * x;
    assert_checktrue(abs(slacks(1:2)) < 1e-10);
    assert_checktrue(slacks > -1e-10);
    assert_checktrue(multipliers(3:$) >= 0);
    assert_checktrue(abs(multipliers .* slacks) < 1e-8);
    assert_checktrue(abs(Q * x + p + rows' * multipliers) < 1e-8);
end
