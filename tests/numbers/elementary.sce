// Identities of the elementary functions, and the sides of their branch cuts.
x = [-3 -1 -0.4 0 0.3 1 2.5];
assert_checkalmostequal(sin(x) .^ 2 + cos(x) .^ 2, ones(x));
assert_checktrue(abs(sqrt(x) .^ 2 - x) < 1e-14);
assert_checktrue(abs(sin(asin(x)) - x) < 1e-14);
assert_checktrue(abs(cosh(acosh(x)) - x) < 1e-14);
assert_checktrue(abs(asin(x) + acos(x) - %pi / 2) < 1e-14);
assert_checktrue(isreal(sqrt([4 %nan])));
assert_checkequal(sqrt(-4), 2 * %i);
assert_checkequal(log(-1), %i * %pi);
assert_checkequal(sign(imag([asin(2), asin(-2), acos(2), atanh(2), atanh(-2), acoth(0.5)])), [-1 1 1 1 1 -1]);

// Right angles are exact in degrees.
assert_checkequal(sind(-360:90:360), [0 1 0 -1 0 1 0 -1 0]);
assert_checkequal(tand([45 135 90]), [1 -1 %inf]);
assert_checkalmostequal(cosd(60 + 360 * 1e9), 0.5);
assert_checkalmostequal(atand(-1, -1), -135);
assert_checkerror("acosd(2)", "within [-1, 1]");
assert_checkerror("sin(""a"")", "argument 1");

ieee(0);
assert_checkerror("log(0)", "singularity");
ieee(2);
assert_checkequal(log(0), -%inf);

assert_checkequal(round([-2.5 0.49999999999999994 2.5]), [-3 0 3]);
assert_checkequal(floor(0.5 * %s ^ 2 + 1.5 * %s), %s);
assert_checkequal(real((1 + %i) * %s + %i * %s ^ 2), %s);
assert_checkequal(modulo([-7 7], 3), [-1 1]);
assert_checkequal(pmodulo([-7 7], -3), [2 1]);
assert_checkequal(pmodulo(int8(-128), int8(127)), int8(126));
assert_checkequal(modulo(uint64(0) - 1, uint64(10)), uint64(5));
assert_checkequal(nthroot([-27 1000], 3), [-3 10]);
assert_checkequal(nextpow2([1 1024 1025]), [0 10 11]);

assert_checkequal(int8([127.9 128 -129]), int8([127 -128 127]));
assert_checkequal(inttype(iconvert(3, 14)), 14);
assert_checkequal(bool2s([0 -2 %nan]), [0 1 1]);

assert_checkequal(size(primes(1000), "*"), 168);
assert_checkequal(prod(factor(600851475143)), 600851475143);
assert_checkequal(factorial(20), prod(1:20));
assert_checkequal(sum(nchoosek(40, 0:40)), 2 ^ 40);
assert_checkequal(size(unique(perms(1:5), "r")), [120 5]);
[n, d] = rat(22 / 7 + 1e-9);
assert_checkequal([n, d], [22 7]);

// Every base reads back what it writes.
numbers = [0 1 35 1000; 2 ^ 31, 2 ^ 53, 7, 99];
for base = 2:36
    assert_checkequal(base2dec(dec2base(numbers, base), base), numbers);
end
assert_checkequal(dec2bin([1 5]), ["001", "101"]);
assert_checkerror("bin2dec(""12"")", "base 2");
assert_checkequal(bitand(numbers, 1234) + bitxor(numbers, 1234), bitor(numbers, 1234));
assert_checkequal(bitand(2 ^ 100 + 2 ^ 70, 2 ^ 70), 2 ^ 70);
assert_checkequal(bitget(bitset(uint8(0), [1 8]), 1:8), uint8([1 0 0 0 0 0 0 1]));
assert_checkequal(bitcmp(5, 4), 10);
assert_checkequal(hex2dec(["0xff", "0"]), [255, 0]);
assert_checkequal(dec2bin([%t, %f]), ["1", "0"]);
assert_checkfalse(isreal(complex(1)));
assert_checkequal(bitset([0 0], cat(3, [1 2], [3 4])), [5 10]);
for n = [1100 1e6 1e13]
    assert_checkalmostequal(nchoosek(n, 500, "log10"), sum(log10((n - 499:n) ./ (1:500))), 1e-13);
end
