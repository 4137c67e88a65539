// Linear programs, volume integrals, and the solvers that are built on ode and dae.

[x, cost, status] = karmarkar([], [], [-3; -5], [], [], [], [], [], [1 0; 0 2; 3 2], [4; 12; 18], [0; 0]);
assert_checkalmostequal([x; cost; status], [2; 6; -36; 1]);
assert_checkalmostequal(karmarkar([1 1 1; 2 2 2], [2; 4], [1; 2; -1]), [0; 0; 2]);
x = karmarkar([], [], [1; -1], [], [], [], [], [], [], [], [-2; -%inf], [%inf; 3]);
assert_checkalmostequal(x, [-2; 3]);
[x, cost, status] = karmarkar([1 1], -2, [1; 2]);
assert_checkequal(list(x, status), list([], -1));
[x, cost, status] = karmarkar([1 -1], 2, [-1; -2]);
assert_checkequal(status, -2);

// The costs of a program and of its dual meet at the optimum.
rand("seed", 3);
for trial = 1:20
    [A, b, c] = (rand(4, 6), rand(4, 1), rand(6, 1));
    [x, primal] = karmarkar([], [], -c, [], [], [], [], [], A, b, zeros(6, 1));
    [y, dual] = karmarkar([], [], b, [], [], [], [], [], -A', -c, zeros(4, 1));
    assert_checktrue(A * x <= b + 1e-12);
    assert_checkalmostequal(-primal, dual);
end

function values = moments(point, count)
    values = [1; point(1); exp(sum(point))];
endfunction
assert_checkalmostequal(int3d(0, 1, 0, 1, 0, 2, moments, 3), [2; 1; (%e - 1) ^ 2 * (%e ^ 2 - 1)], 1e-6);
corner = int3d([0; 1; 0; 0], [0; 0; 1; 0], [0; 0; 0; 1], moments, 3);
assert_checkalmostequal(corner, [1 / 6; 1 / 24; (%e - 2) / 2], 1e-6);

function result = staircase(t, level, height, is_sample, rise)
    result = height + is_sample * rise;
endfunction
assert_checkalmostequal(odedc([0; 0], 1, 1, 0, 0:0.5:2, list(staircase, 1)), [0 0.5 1 2 3; 1 1 2 2 3], 1e-7);
assert_checkalmostequal(odedc([0; 0], 1, [1, 0.5], 0, [1, 2], list(staircase, 2)), [1 4; 2 4], 1e-7);

deff("r = residual(t, y, slope)", "r = -y - 2 * slope");
deff("p = add_mass(t, y, p)", "p = p + 2");
assert_checkalmostequal(impl(1, -0.5, 0, [1, 2], residual, add_mass), exp([-0.5, -1]), 1e-6);

// The solvers' own variables do not hide the user's.
[t0, order, k] = (2, 3, 4);
deff("v = constant(varargin)", "v = t0 * order * k");
assert_checkalmostequal(int3d(0, 1, 0, 1, 0, 1, constant), 24);
assert_checkalmostequal(odedc([0; 0], 1, 1, 0, 1, constant), [24; 24]);
