// The lines that disp prints, without the blank one before them.
function printed = shown(value)
    print("shown.txt", value);
    printed = mgetl("shown.txt");
    printed = printed(2:$ - 1);
endfunction

mode(0);
assert_checkequal(shown([]), "    []");
assert_checkequal(shown([1 -2.5; 1e10 %nan]), ["   1.         -2.5"; "   1.000D+10   Nan"]);
assert_checkequal(shown([0.3; 0.1 + 0.2]), ["   0.3"; "   0.3000000"]);
assert_checkequal(shown([100 * %i; 1 - %i]), ["   0. + 100.i"; "   1. - i    "]);
assert_checkequal(shown([%t %f]), "  T F");
assert_checkequal(shown(int8([1 -2; -100 3])), ["    1 -2"; " -100  3"]);
assert_checkequal(shown(["é" "a"; "bb" "c"]), ["  ""é""   ""a"""; "  ""bb""  ""c"""]);
assert_checkequal(shown(2 + (1 + %i) * %s - %s ^ 2), "  2 +(1+i)s -s²");
assert_checkequal(shown(%s / (1.5 + %s)), ["     s     "; "   ------  "; "   1.5 +s  "]);
assert_checkequal(shown(ones(1, 1, 2)), ["(:,:,1)"; ""; "   1."; "(:,:,2)"; ""; "   1."]);
assert_checkequal(shown({1, "a"; [1 2], {}}), ["  [1x1 constant]  [1x1 string]"; "  [1x2 constant]  [0x0 cell  ]"; ""]);
assert_checkequal(shown(struct("a", 1:2, "b", list([1; 2]))), ..
                  ["  a = [1,2]"; "  b: list:"; "      (1) : [2x1 constant]"; ""]);

lines(0, 20);
assert_checkequal(shown(1:5), ["         column 1 to 4"; "   1.   2.   3.   4."; "         column 5"; "   5."]);
lines(0, 75);

function %money_p(amount)
    mprintf("%.2f EUR\n", amount(2));
endfunction
id = diary("diary.txt");
disp(tlist("money", 3), 1);
diary(id, "close");
assert_checkequal(mgetl("diary.txt"), [""; "3.00 EUR"; ""; "   1."]);

// A new diary leaves an old one alone.
[id, path] = diary("diary.txt");
assert_checktrue(diary(id, "exists"));
diary(0);
assert_checkequal(basename(path), "diary_0");
assert_checkequal(diary(), []);
