assert_checkequal(strsubst(["aaa", "bab"], "a", "xy"), ["xyxyxy", "bxyb"]);
assert_checkequal(strsubst("a1b22", "/\d+/", "#", "r"), "a#b#");
assert_checkequal(strsubst("aab", "/^a/", "", "r"), "ab");
assert_checkequal(strsubst(["", "a"], "", "x"), ["x", "a"]);

assert_checkequal(strindex("éaaa", "aa"), [2, 3]);
[positions, which] = strindex("a-b+c", ["+", "-"]);
assert_checkequal([positions; which], [2, 4; 2, 1]);
assert_checkequal(strindex("ab12c3", "/\d+/", "r"), [3, 6]);
assert_checkequal(strindex("abc", "x"), []);

[rows, which] = grep(["ab"; "b"; "c"], ["b", "a"]);
assert_checkequal([rows; which], [1, 1, 2; 1, 2, 1]);
assert_checkequal(grep(["Gain", "sum"], "/^g/i", "r"), 1);

[starts, ends, matches, groups] = regexp("é R1=47 C=3", "/([A-Z])(\d)?=(\d+)/");
assert_checkequal([starts; ends], [3, 9; 7, 11]);
assert_checkequal(matches, ["R1=47"; "C=3"]);
assert_checkequal(groups, ["R", "1", "47"; "C", "", "3"]);
assert_checkequal(regexp("aXa", "/a/", "o"), 1);
assert_checkequal(regexp("ab", "/x*/"), []);
assert_checkerror("regexp(""a"", ""a"")", "between delimiters");
assert_checkerror("regexp(""a"", ""/(/"")", "missing closing parenthesis");

assert_checkequal(strsplit("été"), ["é"; "t"; "é"]);
assert_checkequal(strsplit("abcd", [1, 3]), ["a"; "bc"; "d"]);
[pieces, cuts] = strsplit("a,b;;c", [";", ","]);
assert_checkequal(pieces, ["a"; "b"; ""; "c"]);
assert_checkequal(cuts, [","; ";"; ";"]);
assert_checkequal(strsplit("a1b22c", "/\d+/", 1), ["a"; "b22c"]);
assert_checkequal(strsplit("a/b", "/"), ["a"; "b"]);
assert_checkerror("strsplit(""abc"", [2, 1])", "increasing positions");

assert_checkequal(tokens(" a  bé "), ["a"; "bé"]);
assert_checkequal(tokens("aéb;c", ["é", ";"]), ["a"; "b"; "c"]);
assert_checkequal(tokenpos("é bc"), [1, 1; 3, 4]);
first = strtok("a,,b", ",");
second = strtok(",");
assert_checkequal([first, second, strtok(",")], ["a", "b", ""]);

assert_checkequal(grep(["a", "", "b"], "/^$/", "r"), 2);
assert_checkequal(grep(["", "b"], "/a*/", "r"), [1, 2]);
assert_checkequal(strtod(ascii(13) + " 3"), 3);
