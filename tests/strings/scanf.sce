assert_checkequal(msscanf(" 12 -0x1f 017 1.5D-3", "%d %i %o %lg"), [12, -31, 15, 0.0015]);
assert_checkequal(msscanf("12345", "%2d%*1d%d"), [12, 45]);
assert_checkequal(msscanf("3000000000", "%d"), 3e9);
assert_checkequal(msscanf("0.1", "%f"), 13421773 / 2^27);
assert_checkequal(msscanf("12d30", "%lfd%lf"), [12, 30]);
assert_checkequal(msscanf("éa b,c", "%c%s %[^,],%[a-z]"), ["é", "a", "b", "c"]);
assert_checkequal(msscanf("50 % of 8", "%d%% of %d"), [50, 8]);
assert_checkequal(msscanf("1" + ascii([194, 160]) + "2", "%d\t%d"), [1, 2]);

[n, a, b] = msscanf("1 x", "%d %d");
assert_checkequal(list(n, a, b), list(1, 1, []));
[n, a] = msscanf("x", "%d");
assert_checkequal(n, 0);
[n, a] = msscanf("", "%d");
assert_checkequal(n, -1);

assert_checkequal(msscanf(-1, ["1 2"; "3 4"], "%d %d"), [1, 2; 3, 4]);
assert_checkerror("msscanf(-1, [""1 2""; ""3""], ""%d %d"")", "row 2");
assert_checkerror("msscanf(""1"", ""%q"")", "no valid conversion");
assert_checkerror("msscanf(""1"", ""%[0-9"")", "not closed");

table = msscanf(-1, ["R1 10 1"; "C1 22 5"], "%s %d %d");
assert_checkequal(typeof(table), "cblock");
assert_checkequal(size(table), [2, 3]);
assert_checkequal(table(2, 1), "C1");
assert_checkequal(table(:, 2:3), [10, 1; 22, 5]);

mputl(["1 2"; "3 4"; "end"], "a.txt");
fd = mopen("a.txt");
assert_checkequal(mfscanf(-1, fd, "%d %d"), [1, 2; 3, 4]);
assert_checkequal(mfscanf(fd, "%s"), "end");
assert_checkequal(mfscanf(-1, fd, "%n"), 0);
mclose(fd);

[name, value] = sscanf("R1 47", "%s %d");
assert_checkequal(list(name, value), list("R1", 47));
assert_checkequal(fscanf("a.txt", "%d %d"), 1);
assert_checkerror("[a, b] = sscanf(""1 x"", ""%d %d"")", "1 values only");
