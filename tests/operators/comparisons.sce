assert_checkequal([1 2 3] >= 2, [%f %t %t]);
assert_checkequal(["a" "b"] <> "a", [%f %t]);
assert_checkequal([%s, 1] == 1, [%f %t]);
assert_checkequal(int8([1 2]) < 1.5, [%t %f]);
assert_checkequal(list(1, "a") == list(1, "b"), [%t %f]);
assert_checkequal([1 0 %nan] & %t, [%t %f %t]);

// Operands that cannot be paired are simply different.
assert_checkfalse([1 2] == [1 2 3]);
assert_checkfalse("1" == 1);
assert_checkfalse(%s == %z);
assert_checktrue([] <> 0);
assert_checktrue([] == []);
assert_checkequal([] < 1, []);
assert_checkerror("[1 2] < [1 2 3]", "Inconsistent");
assert_checkerror("%i < 1", "no order");
