// save and load keep every type of value.

function y = twice(x)
    y = 2 * x;
endfunction

records = struct("a", {1, "two"; list(3), []});
holes = list(1, , 3);
cells = cell(2, 1, 2);
cells{2, 1, 2} = list(1);
values = list([], %pi, [1 + %i, -%inf; 0, 3], [%t, %f], "", ["é ""x"" @{}`?" + ascii([9, 10]), "ABC"], ..
              int8(-128), uint16([1; 65535]), int64(2) ^ 62 + 1, uint64(0) - 1, [1 + %s, %i * %s ^ 2], ..
              poly([1, 2], "velocity", "c"), 1 / (1 + %z), matrix(1:12, [2, 3, 2]), matrix(["a", "b"], [1, 1, 2]), ..
              records, struct(), struct("only", list(1, 2)), cell(), {1, "a"}, {list(1)}, cells, holes, list(), ..
              tlist(["point", "x"], 1), mlist(["thing", "x"], list()), 2 * eye(), 1:$, sin);
for i = 1:length(values)
    value = values(i);
    save("value.dat", "value");
    clear value
    load("value.dat");
    assert_checkequal(typeof(value), typeof(values(i)));
    assert_checktrue(isequal(value, values(i)));
end

A_name_that_is_longer_than_24_characters = %nan;
Mixed_Case9 = 1;
save("several.dat", "twice", "A_name_that_is_longer_than_24_characters", "Mixed_Case9");
extra = 2;
save("several.dat", "-append", "extra");
clear twice A_name_that_is_longer_than_24_characters Mixed_Case9 extra
load("several.dat", "twice");
assert_checkequal(twice(4), 8);
assert_checkequal(exists("extra"), 0);
load("several.dat");
assert_checktrue(isnan(A_name_that_is_longer_than_24_characters));
assert_checkequal([Mixed_Case9, extra], [1, 2]);
assert_checkequal(listvarinfile("several.dat")(3), "Mixed_Case9");

assert_checkerror("load(""several.dat"", ""absent"")", "holds no variable ""absent""");
assert_checkerror("save(""several.dat"", ""absent"")", "no variable ""absent""");
assert_checkerror("load(""absent.dat"")", "absent.dat");
mputl("plain text, long enough to be taken for a name and a type", "text.dat");
assert_checkerror("load(""text.dat"")", "text.dat: it is not a file of saved variables");

// A file from a big-endian machine: the name "x" padded with blanks, then a 1x2 real matrix.
handle = mopen("big.dat", "wb");
mput([hex2dec("28282821"), hex2dec("28282828") * ones(1, 5), 1, 1, 2, 0], "ib", handle);
mput([1.5, -2], "db", handle);
mclose(handle);
load("big.dat");
assert_checkequal(x, [1.5, -2]);

// A graphic handle among the variables does not spoil the file.
axes = gca();
gain = 3;
save("with_handle.dat", "axes", "gain");
clear gain
load("with_handle.dat");
assert_checkequal(gain, 3);
