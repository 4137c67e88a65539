assert_checkequal([[1; 2], [], [3; 4]; 5, 6], [1 3; 2 4; 5 6]);
assert_checkequal([%t, 2], [1 2]);
assert_checkequal([%t, int8(2)], int8([1 2]));
assert_checkequal(coeff([1, %z]), [1 0 0 1]);
assert_checkequal([{1}, {"a"}], {1, "a"});
pair = [struct("a", 1, "b", 2), struct("b", 4, "a", 3)];
assert_checkequal(pair(2).a, 3);
assert_checkequal([matrix(1:4, 2, 1, 2); matrix(5:6, 1, 1, 2)], matrix([1 2 5 3 4 6], 3, 1, 2));
assert_checkerror("[[1 2]; 3]", "1x2 and 1x1");
assert_checkerror("[struct(""a"", 1), struct(""b"", 1)]", "same fields");
assert_checkerror("[%s, %z]", "different variables");

// A range keeps an end that it misses only by rounding.
for n = 1:200
    assert_checkequal(size(0:0.1:n / 10, "*"), n + 1);
end
assert_checkequal(size(0:1:3 - 1e-14, "*"), 3);
assert_checkequal(1:0:3, []);
assert_checkequal(int8(125):int8(127), int8([125 126 127]));
assert_checkequal(uint8(5):-2:1, uint8([5 3 1]));
assert_checkequal("a":2:"e", "ace");
assert_checkerror("1:1e12", "too many");
x = 10:10:50;
later = (1:$ - 3) + 2;
assert_checkequal(x(later), [30 40]);
