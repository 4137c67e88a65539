grid = ["a", "b"; "c", "d"];
assert_checkequal(strcat(grid, "-"), "a-c-b-d");
assert_checkequal(strcat(grid, "-", "r"), ["a-c", "b-d"]);
assert_checkequal(strcat(grid, "-", "c"), ["a-b"; "c-d"]);
assert_checkequal(strcat([]), []);

assert_checkequal(part("café", [4, 1, 6]), "éc ");
assert_checkequal(part(["one", "three", "a"], $ - 1:$), ["ne", "ee", "a"]);
assert_checkequal(part("café", $:-1:1), strrev("café"));
assert_checkerror("part(""a"", 0)", "positions of 1 or more");
assert_checkequal(strncpy(["été", "ab"], [2, 9]), ["ét", "ab"]);

tab = ascii(9);
assert_checkequal(stripblanks(" " + tab + "a "), tab + "a");
assert_checkequal(stripblanks(" " + tab + "a ", %t, -1), "a ");
assert_checkequal(convstr("Été 1", "u"), "ÉTÉ 1");
assert_checkequal(convstr("ΩA"), "ωa");
assert_checkequal(emptystr(grid), ["", ""; "", ""]);
assert_checkequal(blanks(2), "  ");
assert_checkequal(justify([" a"; "bcd"], "r"), ["  a"; "bcd"]);
assert_checkequal(justify(["a"; "bcd"], "c"), [" a "; "bcd"]);

assert_checkequal(ascii("aé"), [97, 195, 169]);
assert_checkequal(ascii([97, 195, 169]), "aé");
assert_checkequal(ascii(233), "é");
assert_checkequal(asciimat(["ab"; "c"]), [97, 98; 99, 32]);
assert_checkequal(char([72, 105; 79, 107]), ["Hi"; "Ok"]);
assert_checkequal(char("a", "bcd"), ["a  "; "bcd"]);
assert_checkequal(isletter("é1 "), [%t, %f, %f]);
assert_checkequal(isdigit("é1 "), [%f, %t, %f]);
assert_checkequal(isalphanum("é1 "), [%t, %t, %f]);
assert_checkequal(isascii("é1"), [%f, %t]);

assert_checkequal(isnum(["1d3", " -.5 ", "1-2*%i", "%pi", "Nan"]), [%t, %t, %t, %t, %t]);
assert_checkfalse(or(isnum(["", "e", "1+2", "1.2.3", "--1", "1 2"])));
[value, unit] = strtod(["4.7k", "1d3", "ohm", "-Inf"]);
assert_checkequal(value([1, 2, 4]), [4.7, 1000, -%inf]);
assert_checktrue(isnan(value(3)));
assert_checkequal(unit, ["k", "", "ohm", ""]);
assert_checkequal(strtod("1,5", ","), 1.5);

assert_checkequal(strcmp(["a", "b", "C"], "b"), [-1, 0, -1]);
assert_checkequal(strcmp(["É", "C"], ["é", "b"], "i"), [0, 1]);
assert_checkequal([strchr("a.b.c", "."), strrchr("a.b.c", "."), strstr("abc", "x")], [".b.c", ".c", ""]);
assert_checkequal([strspn("ééa", "é"), strcspn("éèa", "ab")], [2, 2]);
assert_checkerror("strcmp([""a"", ""b""], [""a""; ""b""])", "size of argument 1");

[number, rest] = strtod([]);
assert_checkequal(rest, "");

// Other types go to an overload.
function y = %s_part(x, k)
    y = x(k);
endfunction
assert_checkequal(part([4 5 6], 2), 5);
