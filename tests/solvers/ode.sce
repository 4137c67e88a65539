function slope = spring(t, y, stiffness)
    slope = [y(2); -stiffness * y(1)];
endfunction
t = 0:0.5:5;
exact = [cos(2 * t); -2 * sin(2 * t)];
assert_checkalmostequal(ode([1; 0], 0, t, list(spring, 4)), exact, 0, 1e-6);
for method = ["adams" "stiff" "rk" "rkf" "fix"]
    assert_checkalmostequal(ode(method, [1; 0], 0, t, list(spring, 4)), exact, 0, 1e-6);
end
assert_checkalmostequal(ode([1; 0], 0, -t, 1e-12, 1e-14, list(spring, 4))(1, :), exact(1, :), 0, 1e-9);

// A stiff problem is noticed: an explicit method would need millions of steps.
function slope = follower(t, y)
    slope = -1e6 * (y - cos(t)) - sin(t);
endfunction
function jacobian = follower_jacobian(t, y)
    jacobian = -1e6;
endfunction
[y, w, iw] = ode(1, 0, 10, follower);
assert_checkalmostequal(y, cos(10), 1e-7);
assert_checktrue(iw(11) < 5000);
assert_checkalmostequal(ode(y, 10, 11, follower, follower_jacobian, w, iw), cos(11), 1e-6);

// Matrix states stand side by side.
A = [0 1; -2 -3];
function slope = linear(t, Y)
    slope = A * Y;
endfunction
assert_checkalmostequal(ode(eye(2, 2), 0, [1 2], linear), [expm(A), expm(2 * A)], 1e-6);

function heights = levels(t, y)
    heights = [y(1) + 2, y(1)];
endfunction
[y, root] = ode("root", [1; 0], 0, [1 2 3], list(spring, 1), 2, levels);
assert_checkalmostequal(root, [%pi / 2, 2], 1e-7);
assert_checkalmostequal(y(:, 2), [0; -1], 0, 1e-7);
assert_checkequal(size(y), [2 2]);

function next = doubling(k, y)
    next = 2 * y + k;
endfunction
assert_checkequal(ode("discrete", 1, 1, [1 3 4], doubling), [1 8 19]);

function slope = runaway(t, y)
    slope = y ^ 2;
endfunction
assert_checkerror("ode(1, 0, 2, runaway)", "stopped at t = ");
assert_checkerror("ode([1; 2; 3], 0, 1, list(spring, 1))", "spring must give 3 real numbers");
assert_checkerror("ode(1, 0, [2 1], follower)", "1 follows 2");
assert_checkerror("ode(1, 0, 1, ""absent"")", "named absent");

%ODEOPTIONS = odeoptions();
%ODEOPTIONS([1 2 4]) = [5, 0.5, 0.01];
steps = ode(1, 0, 2, runaway);
assert_checkequal(steps(1, $), 0.5);
assert_checktrue(diff(steps(1, :)) <= 0.01 + 1e-12);
assert_checkalmostequal(steps(2, :), 1 ./ (1 - steps(1, :)), 1e-6);

function band = linear_band(t, y)
    band = [0 1; 0 -3; -2 0];
endfunction
%ODEOPTIONS = odeoptions();
%ODEOPTIONS([6 11 12]) = [4 1 1];
assert_checkalmostequal(ode("stiff", [1; 0], 0, 1, linear, linear_band), expm(A) * [1; 0], 1e-6);
