// Expressions on large matrices run fused, a piece at a time. They must give what each element gives alone.
rand("seed", 7);
x = rand(3, 3001) + 1;
y = rand(3, 3001) + 1;
k = 3;
expressions = ["3 * x .* x + 2 * x - k", "(x + y) .* (x - y) ./ (x .^ 2 + 1)", "(x + 1) .^ 2 - y / k", ..
               "1 ./ x + (k + 1) * y", "x + y + sin(x) .* y - 2", "(x - y) .* (y + %i) + x", "-x + y * 2 - x"];
for expression = expressions
    execstr("x = x; y = y; k = k; whole = " + expression + ";");
    deff("z = one(x, y)", "z = " + expression);
    for index = [1, 512, 513, 8192, 9003]
        assert_checkequal(whole(index), one(x(index), y(index)));
    end
    assert_checkequal(size(whole), [3, 3001]);
end

original = x;
x = 2 * x + x;
assert_checkequal(x, 2 * original + original);
assert_checkerror("y = y; z = 2 * y + 1 + y''", "Inconsistent");
