// On seeded random data, a sort is an ordered, stable permutation, and the set functions agree with
// element-by-element comparison.
rand("seed", 1);
for count = [2 31 33 500 5000]
    for x = list(rand(1, count, "normal") .^ 9, round(5 * rand(1, count)) - 2, int16(1e4 * rand(1, count, "normal")))
        [sorted, places] = gsort(x, "g", "i");
        assert_checkequal(x(places), sorted);
        assert_checkequal(gsort(places), count:-1:1);
        is_tie = sorted(1:$ - 1) == sorted(2:$);
        assert_checktrue(sorted(1:$ - 1) < sorted(2:$) | (is_tie & diff(places) > 0));
        assert_checkequal(gsort(x), sorted($:-1:1));
    end
end
assert_checkequal(gsort([1 %nan -%inf %inf]), [%nan %inf 1 -%inf]);
assert_checkequal(gsort([1 4; 3 2], "r"), [3 4; 1 2]);
assert_checkequal(gsort([2 1; 1 9; 1 3], "lr", "i"), [1 3; 1 9; 2 1]);
assert_checkequal(gsort(["bb" "c" "ab"], "g", ["i" "d"], list(length, :)), ["c" "bb" "ab"]);

for trial = 1:20
    a = floor(15 * rand(1, 12));
    b = floor(15 * rand(1, 8));
    [A, B] = ndgrid(a, b);
    assert_checkequal(members(a, b), sum(A == B, "c")');
    [common, in_a, in_b] = intersect(a, b);
    assert_checkequal([a(in_a); b(in_b)], [common; common]);
    assert_checkequal(union(setdiff(a, b), common), unique(a));
    [values, firsts, ranks, counts] = unique(a);
    assert_checkequal(values(ranks), a);
    assert_checkequal(counts, members(values, a));
end
assert_checkequal(unique([3 %nan 1 3 %nan], "keepOrder", "uniqueNan"), [3 %nan 1]);
assert_checkequal(unique(["b" "x"; "a" "y"; "b" "x"], "r"), ["a" "y"; "b" "x"]);
assert_checkerror("union(1, ""a"")", "strings cannot be compared");
assert_checkequal(vectorfind([1 2; 3 4; 5 2], [0 2], "r", 0), [1 3]);
[bins, counts, outside] = dsearch([0 1 1.5 9 %nan], 0:2);
assert_checkequal([bins, counts, outside], [1 1 2 0 0, 2 1, 2]);
