// Extraction: the shape of the result.
a = [1 2 3; 4 5 6];
assert_checkequal(a(:), [1; 4; 2; 5; 3; 6]);
assert_checkequal(a(1:$), [1 4 2 5 3 6]);
assert_checkequal(a([1 2; 5 6]), [1 4; 3 6]);
assert_checkequal(a(a > 3), [4; 5; 6]);
assert_checkequal(a($, $:-1:1), [6 5 4]);
assert_checkequal(a([%f %t], [1 $]), [4 6]);
assert_checkequal(a(int8(2), 2.9), 5);
assert_checkequal(a([], 7), []);
column = [10; 20; 30];
assert_checkequal(column([3 1]), [30; 10]);
assert_checkerror("a(7)", "7 is past the end");
assert_checkerror("a([1 0], 1)", "Indices start at 1");
assert_checkerror("a([1 %nan])", "Invalid index");
assert_checkerror("a.size", "no field size");

// Hypermatrices: the last index takes in the remaining dimensions.
h = matrix(1:12, 2, 3, 2);
assert_checkequal(h(:, :, 2), [7 9 11; 8 10 12]);
assert_checkequal(h(2, $), 12);
assert_checkequal(size(h(1, 1, :)), [1 1 2]);
assert_checkerror("h = ones(2, 2, 2); h(3, 1) = 0", "needs 3 indices");

// Growth.
x = [];
x(3) = 7;
assert_checkequal(x, [0; 0; 7]);
x = 1;
x(2:3) = [8 9];
assert_checkequal(x, [1 8 9]);
x($ + 1, :) = [4; 5; 6];
assert_checkequal(x, [1 8 9; 4 5 6]);
x(3, 4) = 2;
assert_checkequal(x, [1 8 9 0; 4 5 6 0; 0 0 0 2]);
assert_checkerror("x = ones(3, 4); x(13) = 1", "needs 2 indices");
pages(:, :, 2) = [1 2; 3 4];
assert_checkequal(pages(:)', [0 0 0 0 1 3 2 4]);
words(2) = "b";
assert_checkequal(words, [""; "b"]);

// The kind of the result.
x = [%t %f];
x(2) = 5;
assert_checkequal(x, [1 5]);
x(1) = %i;
assert_checkequal(x, [%i 5]);
x(2) = %s;
assert_checkequal(x, [%i %s]);
assert_checkerror("x = [%s 1]; x(1) = %z", "polynomial in z");
x = int8([1 2]);
x(1) = 130;
assert_checkequal(x, int8([-126 2]));

// A failed insertion changes nothing, and a successful one changes no copy.
x = [1 2 3];
kept = x;
assert_checktrue(execstr("x([1 9]) = [%i 2 3]", "errcatch") <> 0);
assert_checkequal(x, [1 2 3]);
x([3 1 2]) = x;
assert_checkequal(x, [2 3 1]);
assert_checkequal(kept, [1 2 3]);

// Deletion.
x = a;
x(:, [1 3]) = [];
assert_checkequal(x, [2; 5]);
x = a;
x(2) = [];
assert_checkequal(x, [1; 2; 5; 3; 6]);
x = 1:4;
x(x > 2) = [];
assert_checkequal(x, [1 2]);
x(:) = [];
assert_checkequal(x, []);
assert_checkerror("a = ones(2, 2); a(1, 1) = []", "whole rows");

// Any indices agree with the same access made one element at a time.
rand("seed", 7);
for trial = 1:200
    sizes = 1 + floor(4 * rand(1, 3));
    whole = matrix(1:prod(sizes), sizes);
    picks = list();
    for dimension = 1:3
        picks(dimension) = 1 + floor(sizes(dimension) * rand(1, 1 + floor(3 * rand())));
    end
    part_of = whole(picks(:));
    changed = whole;
    changed(picks(:)) = -part_of;
    expected = whole;
    position = 0;
    for page = picks(3)
        for across = picks(2)
            for down = picks(1)
                position = position + 1;
                linear = down + sizes(1) * (across - 1 + sizes(2) * (page - 1));
                assert_checkequal(part_of(position), linear);
                expected(linear) = -linear;
            end
        end
    end
    assert_checkequal(changed, expected);
end

// What is extracted from a complex matrix is real when it has no imaginary part.
z = [2, 1 + %i; 3, 4];
assert_checktrue(isreal(z(1)) & isreal(z(:, 1)));
assert_checkfalse(isreal(z(1, :)));
