assert_checktrue(setenv("SCILET_WORD", "été"));
assert_checkequal(getenv("SCILET_WORD"), "été");
assert_checkequal(getenv("SCILET_UNSET", "default"), "default");
assert_checkerror("getenv(""SCILET_UNSET"")", "SCILET_UNSET is not set");

assert_checkequal(host("exit 3"), 3);
[output, status, errors] = unix_g("echo $SCILET_WORD; echo two; echo bad >&2; exit 2");
assert_checkequal(list(output, status, errors), list(["été"; "two"], 2, "bad"));
assert_checkerror("unix_s(""exit 4"")", "status 4");

[free, total] = getmemory();
assert_checktrue(free > 0 & free < total);
