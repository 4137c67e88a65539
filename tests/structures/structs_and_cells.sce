s.a = 1;
s(3).b.c = 2;
assert_checkequal(size(s), [3 1]);
assert_checkequal(s.a, list(1, [], []));
assert_checkequal(s(3).b, struct("c", 2));

// Structs with other fields, or another order, merge by name.
s(2) = struct("d", 4, "a", 5);
assert_checkequal(fieldnames(s), ["a"; "b"; "d"]);
assert_checkequal(s(2), struct("a", 5, "b", [], "d", 4));
assert_checktrue(isequal(struct("a", 1, "b", 2), struct("b", 2, "a", 1)));
assert_checkfalse(struct("a", 1, "b", 2) == struct("b", 1, "a", 2));
kept = s;
s.b = null();
s(1) = [];
assert_checkequal(s(1), struct("a", 5, "d", 4));
assert_checkequal(kept(3).b.c, 2);
assert_checkerror("s(1).b", "Unknown field: b");

row = struct("n", {1, 2}, "unit", "m");
assert_checkequal(row(2), struct("n", 2, "unit", "m"));
assert_checkequal(getfield(1, row), ["st" "dims" "n" "unit"]);
assert_checkerror("struct(""a"", {1, 2}, ""b"", {1, 2, 3})", "same size");

c = cell(1, 2);
c{3} = "text";
c(1) = {7};
assert_checkequal(c{:}, list(7, [], "text"));
c(2) = [];
assert_checkequal(c, {7, "text"});
assert_checkerror("c = {1, 2}; c(1) = 5", "Only cells");
assert_checkequal(makecell([2 2], 1, 2, 3, 4), {1, 2; 3, 4});
assert_checkequal(num2cell([1 2; 3 4], 2), {[1 2]; [3 4]});
assert_checkequal(cell2mat({1, [2 3]; 4, [5 6]}), [1 2 3; 4 5 6]);
assert_checkequal(cell2mat({"a", "b"; "c", "d"}), ["ab"; "cd"]);
h = matrix(1:12, 2, 3, 2);
assert_checkequal(cell2mat(num2cell(h)), h);
assert_checkequal([iscell(c), isstruct(c), iscellstr(c), iscellstr({"a"})], [%t %f %f %t]);
assert_checkequal([issquare(ones(2, 1, 2)), issquare(1:2), ismatrix([]), isvector(1)], [%t %f %f %f]);
