// Conversions.
assert_checkequal(msprintf("%d|%5d|%-5d|%05d|%+d|%.3d", 7, 7, 7, -7, 7, 7), "7|    7|7    |-0007|+7|007");
assert_checkequal(msprintf("%d %d", 2.7, -2.7), "2 -2");
assert_checkequal(msprintf("%d %ld %x %o", 2^32 + 5, 2^32 + 5, 255, 8), "5 4294967301 ff 10");
assert_checkequal(msprintf("%ld", int64(2)^60 + int64(1)), "1152921504606846977");
assert_checkequal(msprintf("%.2f %.1e %g %.f", 1.005, 1234, 1e-5, 2.5), "1.00 1.2e+03 1e-05 2");
assert_checkequal(msprintf("%*d|%.*f", 4, 1, 2, %pi), "   1|3.14");
assert_checkequal(msprintf("%2$s %1$d", 1, "a"), "a 1");
assert_checkequal(msprintf("%4s|%.2s|%-3c|", "é", "été", "x"), "   é|ét|x  |");

// Values that C does not have.
assert_checkequal(msprintf("%d|%6.2f|%-5g|%05e", %inf, %nan, -%inf, %inf), "Inf|   Nan|-Inf |  Inf");
assert_checkequal(msprintf("%g %d %s", 1 + 2 * %i, %t, %f), "1 1 F");

// Escapes belong to the format, not to the data.
assert_checkequal(msprintf("a\tb\\n\q 5%%"), "a" + ascii(9) + "b\nq 5%");
assert_checkequal(msprintf("%s", "a\n" + ascii(10)), "a\n" + ascii(10));
assert_checkequal(msprintf("\na\n\nb\n"), [""; "a"; ""; "b"]);
assert_checkequal(msprintf("\n"), "");

// Rows.
assert_checkequal(msprintf("%s=%d,%d\n", ["a"; "b"], [1, 2; 3, 4]), ["a=1,2"; "b=3,4"]);
assert_checkequal(msprintf("%d", [1; 2; 3]), "123");
assert_checkequal(msprintf("%d", [1, 2, 3]), "1");
assert_checkequal(msprintf("%d %d\n", [1; 2; 3], [4; 5]), ["1 4"; "2 5"]);
assert_checkequal(msprintf("plain", [1; 2]), "plain");

assert_checkerror("msprintf(""%d %d"", 1)", "no value left");
assert_checkerror("msprintf(""%d"", [])", "no value left");
assert_checkerror("msprintf(""%f %"", 1)", "Write %% for a percent sign");
assert_checkerror("msprintf(""%d"", ""a"")", "argument 2 must be a number");
assert_checkerror("msprintf(""%d %s"", 1, 2)", "argument 3 must be a string");
assert_checkerror("msprintf(""%999999999999d"", 1)", "too wide");

// Matlab's rule: element by element, and the format repeats.
fd = mopen("a.txt", "w");
assert_checkequal(mtlb_fprintf(fd, "(%d%% %g)\n", [1, 3; 2, 4], 5), 18);
mclose(fd);
assert_checkequal(mgetl("a.txt"), ["(1% 2)"; "(3% 4)"; "(5% "]);
