// Each interpolant reproduces the polynomials of its degree.
x = [0 1 1.5 3 4.5];
between = [0.2 1.4 4];
[y, y1, y2, y3] = interp(between, x, x .^ 3, splin(x, x .^ 3));
assert_checkalmostequal([y; y1; y2; y3], [between .^ 3; 3 * between .^ 2; 6 * between; 6 6 6]);
assert_checkalmostequal(splin(x, x .^ 3, "clamped", [0 60.75]), 3 * x .^ 2, 0, 1e-12);
assert_checkalmostequal(splin(x, x .^ 2, "fast"), 2 * x, 0, 1e-12);
assert_checkalmostequal(lsq_splin(0:0.1:2, (0:0.1:2) .^ 3, 0:2), [0 1 8], 0, 1e-10);

values = [1 4 0 2 1];
[y, y1, y2] = interp([0 4.5], x, values, splin(x, values, "natural"));
assert_checkalmostequal(y2, [0 0], 0, 1e-12);
for nodes = list(x, [0 1 4.5])
    periodic = [values(1:size(nodes, "*") - 1), 1];
    [y, y1, y2] = interp([0 4.5], nodes, periodic, splin(nodes, periodic, "periodic"));
    assert_checkalmostequal([y1(1), y2(1)], [y1(2), y2(2)]);
end
stairs = [0 0 1 1.1 9];
assert_checktrue(diff(interp(0:0.01:4.5, x, stairs, splin(x, stairs, "monotone"))) >= 0);

outside = ["C0", "by_zero", "by_nan", "linear", "natural", "periodic"];
expected = [1 0 %nan 2.5 3.375 0.125];
for k = 1:6
    assert_checkequal(interp(1.5, [0 1], [0 1], [0 3], outside(k)), expected(k));
end
assert_checkerror("splin([0 0 1], [1 2 3])", "increasing");

assert_checkequal(interp1([2 0 1], [4 0 1], [0.5 1.5 3]), [0.5 2.5 %nan]);
assert_checkequal(interp1(0:2, [0 0; 1 10; 4 40], 1.5, "nearest"), [4 40]);
assert_checkequal(interpln([0 1 2; 0 1 4], [-1 3]), [-1 7]);

[X, Y] = ndgrid(x, 0:3);
assert_checkalmostequal(linear_interpn(between, [0.5 1 2.5], x, 0:3, X .* Y + X), between .* [1.5 2 3.5]);
[z, zx, zy] = interp2d(2, 1.5, x, 0:3, splin2d(x, 0:3, X .^ 3 .* Y .^ 2));
assert_checkalmostequal([z, zx, zy], [18 27 24]);

// Two points at one x make a step.
assert_checkequal(interpln([0 1 1 2; 0 1 5 7], [-1 0.5 1.5 3 %nan]), [-1 0.5 6 9 %nan]);
