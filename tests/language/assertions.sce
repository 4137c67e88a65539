// The other tests mean nothing unless these can fail.
wrong = ["assert_checktrue([%t %f])"; "assert_checktrue(1)"; "assert_checkfalse([%t %f])"
         "assert_checkequal(1, 2)"; "assert_checkequal([1 1], [1; 1])"; "assert_checkequal(1, int8(1))"
         "assert_checkequal(%nan, 1)"; "assert_checkequal(%i, -%i)"; "assert_checkequal(list(1), list(2))"
         "assert_checkequal({1}, {2})"; "assert_checkequal(struct(""a"", 1), struct(""b"", 1))"
         "assert_checkalmostequal(1, 1.001)"; "assert_checkalmostequal(%inf, -%inf)"
         "assert_checkalmostequal(1 + %i, 1)"; "assert_checkalmostequal(%s, 2 * %s)"
         "assert_checkalmostequal([1 1], 1)"; "assert_checkerror(""1;"", """")"
         "assert_checkerror(""error(""""a"""")"", ""b"")"];
for code = wrong'
    if execstr(code, "errcatch") == 0 then
        error("This did not fail: " + code);
    end
end

assert_checkequal(list([%nan 1], {%nan}), list([%nan 1], {%nan}));
assert_checkalmostequal([1 %inf %nan], [1 + 1e-10, %inf, %nan]);
assert_checkalmostequal(1e-12, 0, [], 1e-9);
[ok, message] = assert_checkequal(1, 2);
assert_checkequal(list(ok, message), list(%f, "assert_checkequal: assertion failed: computed 1, expected 2"));
