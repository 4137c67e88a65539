// x1' = -x1 with the constraint x2 = x1 ^ 2.
function [residual, flag] = constrained(t, x, xdot)
    residual = [xdot(1) + x(1); x(2) - x(1) ^ 2];
    flag = 0;
endfunction
function matrix_of = constrained_jacobian(t, x, xdot, weight)
    matrix_of = [1 + weight, 0; -2 * x(1), 1];
endfunction
function height = half(t, x)
    height = x(1) - 0.5;
endfunction

t = [1 2];
exact = [exp(-t); exp(-2 * t); -exp(-t); -2 * exp(-2 * t)];
assert_checkalmostequal(dae([1 -1; 1 -2], 0, t, constrained), exact, 1e-5);
assert_checkalmostequal(dae([1; 1], 0, t, constrained, constrained_jacobian), exact, 1e-5);
assert_checkalmostequal(dae([1; 1], 0, 0, constrained)(3), -1, 1e-6);

[y, root, hd] = dae("root", [1; 1], 0, 2, constrained, 1, half);
assert_checkalmostequal(root, [log(2), 1], 1e-6);
assert_checkalmostequal(dae([1; 1], 0, 2, constrained, hd), exact(:, 2), 1e-5);

%DAEOPTIONS = daeoptions();
%DAEOPTIONS(2) = 1;
steps = dae([1; 1], 0, 1, constrained);
assert_checkalmostequal(steps(2, :), exp(-steps(1, :)), 1e-6);
