x = [%pi, -1e-300; %inf, 1 - 2 * %i];
csvWrite(x, "a.csv");
assert_checkequal(csvRead("a.csv"), x);
csvWrite([1.5, 1 / 3], "a.csv", ";", ",", 3, "a;b");
assert_checkequal(mgetl("a.csv"), ["a;b"; "1,5;0,333"]);
assert_checkequal(isnan(csvRead("a.csv")), [%t, %t; %f, %f]);
assert_checkequal(read_csv("a.csv", ";", ","), ["a", "b"; "1.5", "0.333"]);

// Text stays text, for us and for a spreadsheet.
strings = ["a,b", "say ""hi""", "=1+2"; "two" + ascii(10) + "lines", "-1.5", "''@x"];
csvWrite(strings, "a.csv");
assert_checkequal(mgetl("a.csv", 1), """a,b"",""say """"hi"""""",''=1+2");
assert_checkequal(read_csv("a.csv"), strings);

mputl(["skip me"; "1,2,3"; "# note"; "4,NA,6"; "7,8,9"], "a.csv");
[x, comments] = csvRead("a.csv", [], [], [], ["NA", "5"], "/^#/", [1, 2, 2, 2e9], 1);
assert_checkequal(x, [2, 3; 5, 6]);
assert_checkequal(comments, "# note");

assert_checkequal(csvTextScan(["1::2"; "3::4"], "::"), [1, 2; 3, 4]);
assert_checkequal(csvTextScan([" 1   2"; "30  40"], " "), [1, 2; 30, 40]);
assert_checkequal(csvTextScan(["Report,"; ","; "t,v"; "1,2"; ","; "3,4"])(4:$, :), [1, 2; 3, 4]);
assert_checkequal(csvTextScan(["1,2"; ","; "3,4"], [], [], [], [3, 1, 3, 2]), [3, 4]);
assert_checkequal(csvTextScan(["sep=|"; "1|2"]), [1, 2]);
assert_checkequal(csvTextScan("""1,5"",2"), [1.5, 2]);
assert_checkerror("csvTextScan([""1,2""; """"; ""3""])", "line 3: it has 1 fields");
assert_checkerror("csvTextScan([""1,2""; ""3,""""4""])", "line 2: a quote is not closed");
assert_checkerror("csvTextScan(""""""1,234"""",2"")", "group thousands");
assert_checkerror("csvTextScan(""1.234;2,5"")", "Give the decimal mark");

csvDefault("separator", "|");
assert_checkequal(csvTextScan("1|2"), [1, 2]);
csvDefault("reset");
assert_checkequal(csvDefault("separator"), ",");
