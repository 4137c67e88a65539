function lines = written(varargin)
    mdelete("out.txt");
    write("out.txt", varargin(:));
    lines = mgetl("out.txt");
endfunction

assert_checkequal(written([1, 2, 3; 4, 5, 6], "(2f5.1)"), ["  1.0  2.0"; "  3.0"; "  4.0  5.0"; "  6.0"]);
assert_checkequal(written([1.5, -2000, 0, 1e-120], "(e11.4,d12.4,2e10.3)"), " 0.1500E+01 -0.2000D+04 0.000E+00 0.100-119");
assert_checkequal(written([1.5, 0.001], "(2g11.4)"), "  1.500     0.1000E-02");
assert_checkequal(written([15, 15], "(1p,e9.2,0p,es9.1)"), " 1.50E+01  1.5E+01");
assert_checkequal(written([0.5, 200, -3], "(f3.2,i2,i5.3)"), ".50** -003");
assert_checkequal(written([1, 2], "(''it''''s'',f4.1/t4,2hno,1x,f0.2)"), ["it''s 1.0"; "   no 2.00"]);
assert_checkequal(written(["ab"; "cdefg"], "(a3,''|'')"), [" ab|"; "cde|"]);
assert_checkerror("write(""out.txt"", 1)", "exists already");
assert_checkerror("written(1, ""(f5.1"")", "not closed");
assert_checkerror("written(1, ""(1x)"")", "no descriptor");
assert_checkerror("written(1, ""(9999(9999(f5.1)))"")", "repeats too much");

// The free format loses no digit.
x = [%pi, -1e-300, 0; 1e17, %inf, 0.1];
written(x);
assert_checkequal(read("out.txt", -1, 3), x);
assert_checkequal(read("out.txt", 2, 1), x(:, 1));
assert_checkequal(read("out.txt", 1, 6), [x(1, :), x(2, :)]);
assert_checkerror("read(""out.txt"", 3, 3)", "ends after 2 of the 3 rows");
assert_checkerror("read(""out.txt"", 1, 7)", "after 6 of the 7 numbers");

mputl(["Title"; "  1.5-2.25  125"; ""; "0.1-119     1.0"], "fixed.txt");
assert_checkequal(read("fixed.txt", 1, 3, "(3f5.2)"), [1.5, -2.25, 1.25]);
assert_checkequal(read("fixed.txt", 2, 1, "(a4)"), ["Titl"; "  1."]);
mputl(" 12  7", "whole.txt");
assert_checkequal(read("whole.txt", 1, 2, "(2i3)"), int32([12, 7]));
assert_checkerror("read(""whole.txt"", 1, 1, ""(f6.0)"")", "line 1");

unit = file("open", "unit.txt", "unknown");
write(unit, [1; 2; 3]);
file("backspace", unit);
assert_checkequal(read(unit, 1, 1), 3);
file("rewind", unit);
assert_checkequal(read(unit, 1, 1), 1);
file("close", unit);

// Writing to an old file replaces what follows.
unit = file("open", "unit.txt", "old");
write(unit, 7);
file("close", unit);
assert_checkequal(read("unit.txt", -1, 1), 7);
[unit, status] = file("open", "unit.txt", "new");
assert_checkequal(status, 240);
