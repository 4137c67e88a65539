l = list(1, "two");
l(0) = 0;
l($ + 1) = [3 4];
assert_checkequal(l, list(0, 1, "two", [3 4]));
l(2) = null();
assert_checkequal(list(l([3 1])), list([3 4], 0));
assert_checkequal(list(l([])), list());
[first, second] = l(:);
assert_checkequal(list(first, second), list(0, "two"));
l(6) = 6;
assert_checkequal(definedfields(l), [1 2 3 6]);
assert_checkerror("l(7)", "past the end");
assert_checkerror("l = list(1, 2); l(1:2) = 5", "one item at a time");

// Paths.
assert_checkequal(l(list(3, 2)), 4);
l(list(3, 2)) = 9;
assert_checkequal(l(3), [3 9]);

// A list put in itself is a copy.
l = list(1);
l(2) = l;
assert_checkequal(l, list(1, list(1)));

point = tlist(["point" "x" "y"], 3);
assert_checkerror("point.y", "has no value");
point.y = 4;
assert_checkequal(point(3), 4);
assert_checkequal(list(point(["y" "x"])), list(4, 3));
assert_checkequal(fieldnames(point), ["x"; "y"]);
assert_checkequal(isfield(point, ["x" "point"]), [%t %f]);
assert_checkequal([typeof(point), string(type(point))], ["point" "16"]);

box = mlist(["box" "content"], 7);
other = setfield(2, 8, box);
assert_checkequal([getfield(2, box), other.content, type(other)], [7 8 17]);
function content = %box_e(index, box)
    content = index * box.content;
endfunction
function sizes = %box_size(box)
    sizes = [1 5];
endfunction
assert_checkequal(box(2), 14);
assert_checktrue(isrow(box) & isvector(box));

assert_checkequal(lstcat(list(1, list(2)), 3, list()), list(1, list(2), 3));
assert_checktrue(isempty(list([], list(""))));
assert_checkfalse(isempty(list(0)));
assert_checkfalse(isequal(list(%nan), list(%nan)));
assert_checktrue(isequalbitwise(list(%nan), list(%nan)));
assert_checkequal(length(["été" ""]), [3 0]);
