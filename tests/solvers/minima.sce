function y = circle_and_line(x, radius)
    y = [x(1) ^ 2 + x(2) ^ 2 - radius ^ 2; x(1) - x(2)];
endfunction
function J = circle_jacobian(x)
    J = [2 * x(1), 2 * x(2); 1, -1];
endfunction
[x, values, info] = fsolve([1; 3], list(circle_and_line, 2));
assert_checkalmostequal([x; info], [sqrt(2); sqrt(2); 1], 1e-10);
assert_checkalmostequal(fsolve([-1 -3], list(circle_and_line, 2), circle_jacobian), -sqrt([2 2]), 1e-10);
[x, values, info] = fsolve(1, cosh);
assert_checkequal(info, 4);

function f = banana(x)
    f = 100 * (x(2) - x(1) ^ 2) ^ 2 + (1 - x(1)) ^ 2;
endfunction
function [f, g, ind] = banana_cost(x, ind)
    f = banana(x);
    g = [-400 * x(1) * (x(2) - x(1) ^ 2) - 2 * (1 - x(1)); 200 * (x(2) - x(1) ^ 2)];
endfunction
[lowest, best] = optim(banana_cost, [-1.2; 1]);
assert_checkalmostequal(best, [1; 1], 1e-9);
[lowest, best] = optim(banana_cost, "b", [-2; -%inf], [0.5; %inf], [-1.2; 1]);
assert_checkalmostequal([lowest; best], [0.25; 0.5; 0.25], 1e-7);
[lowest, best, slope, work, iterations, calls, ending] = optim(banana_cost, [-1.2; 1], "gc", "ar", 100, 3);
assert_checkequal([iterations, ending], [3 5]);
[lowest, best] = optim(list(NDcost, banana), [-1.2 1]);
assert_checkalmostequal(best, [1 1], 1e-5);

[lowest, best] = optim(banana_cost, "b", [-2; -2], [0.5; 2], [9; 9]);
assert_checkalmostequal(best, [0.5; 0.25], 1e-7);
assert_checkerror("optim(banana_cost, ""b"", 1, 0, [0; 0])", "no room for variable 1");

// The least absolute deviations pass through all points but the outliers.
function [f, g, ind] = deviations(p, ind, design, data)
    f = sum(abs(design * p - data));
    g = design' * sign(design * p - data);
endfunction
design = ((1:20)' / 10 * ones(1, 4)) .^ (ones(20, 1) * (0:3));
data = design * [1; -2; 3; 0.5];
data([5 14]) = data([5 14]) + [7; -4];
[lowest, best] = optim(list(deviations, design, data), zeros(4, 1), "nd");
assert_checkalmostequal([lowest; best], [11; 1; -2; 3; 0.5], 1e-8);
[lowest, best] = optim(banana_cost, [-1.2; 1], "nd");
assert_checkalmostequal(best, [1; 1], 1e-8);

// The search steps back from where the cost is undefined.
function [f, g, ind] = barrier(x, ind)
    f = %inf;
    g = 0;
    if x > 0 then
        f = 100 * x - log(x);
        g = 100 - 1 / x;
    end
endfunction
[lowest, best] = optim(barrier, 0.5);
assert_checkalmostequal(best, 0.01, 1e-6);

[best, lowest, ending] = fminsearch(banana, [-1.2 1], optimset("TolX", 1e-8, "MaxFunEvals", 2000));
assert_checkalmostequal([best, ending], [1 1 1], 1e-6);
[best, lowest, ending] = fminsearch(banana, [-1.2 1], optimset("MaxFunEvals", 10, "Display", "off"));
assert_checkequal(ending, 0);

// The fits recover exact parameters, and the user's x stays visible.
x = (0:0.5:3)';
y = 2 * exp(-0.7 * x);
function gaps = misfit(p, count)
    gaps = p(1) * exp(p(2) * x) - y;
endfunction
function J = misfit_jacobian(p, count)
    J = [exp(p(2) * x), p(1) * x .* exp(p(2) * x)];
endfunction
assert_checkalmostequal(lsqrsolve([1; 0], misfit, 7), [2; -0.7], 1e-7);
assert_checkalmostequal(lsqrsolve([1; 0], misfit, 7, misfit_jacobian), [2; -0.7], 1e-7);
[least, p] = leastsq(misfit, [1; 0]);
assert_checkalmostequal(p, [2; -0.7], 1e-7);
[least, p] = leastsq(misfit, misfit_jacobian, "b", [0; -1], [5; 1], [1; 0]);
assert_checkalmostequal(p, [2; -0.7], 1e-7);

function gap = point_gap(p, point)
    gap = p(1) * exp(p(2) * point(1)) - point(2);
endfunction
function gaps = level_gaps(p, points)
    gaps = p - points;
endfunction
assert_checkalmostequal(datafit(point_gap, [x'; y'], [1; 0]), [2; -0.7], 1e-7);
[level, distance] = datafit(level_gaps, [0 4], [3 1], 2);
assert_checkalmostequal([level, distance], [1, sqrt(3)], 1e-7);

// The solvers' own variables do not hide the user's.
[point, data, cost, values] = (1, 2, 3, 4);
function gap = from_sum(p, varargin)
    gap = (p - point - data - cost - values) ^ 2;
endfunction
assert_checkalmostequal(fminsearch("from_sum", 0), 10, 1e-4);
assert_checkalmostequal(datafit(from_sum, 0, 0), 10, 1e-3);
