// Reals and complex numbers.
assert_checkequal([1 2; 3 4] * [5; 6], [17; 39]);
assert_checkequal([1 2] .\ [4 6], [4 3]);
assert_checkequal((1 + 2 * %i) * (3 - %i), 5 + 5 * %i);
assert_checkequal(%i^2, complex(-1, 0));
assert_checkalmostequal((-8)^(1 / 3), 1 + sqrt(3) * %i);
assert_checkequal(complex(%inf, 1) * 2, complex(%inf, 2));
assert_checkequal([1 2 3]^2, [1 4 9]);
assert_checkequal([1 1; 0 1]^10, [1 10; 0 1]);
assert_checkalmostequal([2 0; 0 4]^-2, [0.25 0; 0 0.0625]);
assert_checkalmostequal(([5 1; 2 4]^0.5)^2, [5 1; 2 4]);
assert_checkalmostequal(2^[1 1; 0 1], [2, 2 * log(2); 0, 2]);
assert_checkequal(%t + [%t %f], [2 1]);
assert_checkequal([1 2] .*. [1; 10], [1 2; 10 20]);
assert_checkequal(size(ones(2, 1, 2) .*. ones(3, 2)), [6 2 2]);
assert_checkequal([1, %i]', [1; -%i]);
assert_checkerror("[1 2] + [1; 2]", "1x2 + 2x1");
assert_checkerror("[1 2 3; 4 5 6]^2", "square");

// Products agree with their definition on both sides of the size where BLAS takes over.
for n = [3 40]
    A = rand(n, n + 1) + %i * rand(n, n + 1);
    B = rand(n + 1, n);
    C = A * B;
    assert_checkalmostequal(C(2, 3), sum(A(2, :) .* B(:, 3).'));
    assert_checkalmostequal(real(A) * B, real(C));
    assert_checkalmostequal(real(A) * B(:, 1), real(C(:, 1)));
end

// Integers wrap around, in the wider type, unsigned if either is.
assert_checkequal(int8(127) + int8(1), int8(-128));
assert_checkequal(int16(-1) + uint8(0), uint16(65535));
assert_checkequal(-uint8(1), uint8(255));
assert_checkequal(int8([7 -7]) / int8(2), int8([3 -3]));
assert_checkequal(int8([1 -1 0]) / 0, int8([127 -128 0]));
assert_checkequal(int8(10) * 2.9, int8(20));
assert_checkequal(int8(2)^-1, 0.5);
assert_checkequal(int32([1 1; 1 0])^10, int32([89 55; 55 34]));
large = int64(2)^62 + int64(1);
assert_checkequal(large / int64(1), large);
assert_checktrue(large > large - int64(1));
assert_checkequal([uint8(12) & uint8(10), uint8(12) | uint8(10), ~uint8(12)], uint8([8 14 243]));

// [] absorbs; eye() takes the size of the other operand.
warning("off");
assert_checkequal([] + [1 2], []);
assert_checkequal([1 2] * [], []);
oldEmptyBehaviour("on");
assert_checkequal(list([] + 1, [1 2] - [], [] - %s, [] - [], 2 * []), list(1, [1 2], -%s, [], []));
oldEmptyBehaviour("off");
assert_checkequal([1 2; 3 4] - 2 * eye(), [-1 2; 3 2]);
assert_checkequal(%s * eye() - [1 2; 3 4], [%s - 1, -2; -3, %s - 4]);
assert_checkequal("a" + ["b", "c"], ["ab", "ac"]);

ieee(0);
assert_checkerror("[1 2] ./ [1 0]", "Division by zero");
ieee(2);
assert_checkequal([1 -1] ./ 0, [%inf, -%inf]);
