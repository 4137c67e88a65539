// Transforms against their definitions.
rand("seed", 2);
function F = fourier_matrix(n)
    F = exp(-2 * %i * %pi * (0:n - 1)' * (0:n - 1) / n);
endfunction
x = rand(5, 6);
assert_checktrue(abs(fft(x) - fourier_matrix(5) * x * fourier_matrix(6)) < 1e-12);
assert_checktrue(abs(fft(x + %i, -1, 2) - (x + %i) * fourier_matrix(6)) < 1e-12);
assert_checkequal(fft(x(:), -1, 6, 5), fft(x, -1, 2)(:));
assert_checktrue(isreal(ifft(fft(x) .* fft(x + 1))));
assert_checkalmostequal(ifft(fft(x)), x);
assert_checkalmostequal(sum(dct(x) .^ 2), sum(x .^ 2));
assert_checkalmostequal(idct(dct(x)), x);
assert_checkalmostequal(dst(x(:, 1)), sin(%pi * (1:5)' * (1:5) / 6) * x(:, 1));
assert_checktrue(abs(czt(x(1, :), 6, 1, %pi / 3, 1, 0) - fft(x(1, :))) < 1e-12);
assert_checkequal(ifftshift(fftshift(x)), x);
assert_checkerror("fft(1:6, -1, 4, 1)", "fit the sizes");
t = 2 * %pi * (0:15) / 16;
assert_checktrue(abs(hilbert(cos(3 * t)) - exp(3 * %i * t)) < 1e-13);

// Convolution is the product of polynomials, by either method.
assert_checkequal(conv([1 2 3], [4 5]), coeff((1 + 2 * %s + 3 * %s ^ 2) * (4 + 5 * %s)));
assert_checkequal(conv(1:4, [1 1 1], "same"), [3 6 9 7]);
assert_checkequal(conv2(ones(3, 4), ones(2, 2), "valid"), [4 4 4; 4 4 4]);
long = rand(1, 300);
assert_checkalmostequal(convol(long, long + 1), conv(long, long + 1));
assert_checkequal(xcorr([1 2 3], [0 1]), [0 1 2 3 0]);
assert_checkalmostequal(corr(long, 1), variance(long, "*", %nan));
[head, state] = filter(1, [1 -0.5], [1 0]);
assert_checkequal([head, filter(1, [1 -0.5], [0 0], state)], 0.5 .^ (0:3));
assert_checkequal(filter(1, %z - 0.5, [1 0 0]), [0 1 0.5]);
assert_checkalmostequal(lev(0.5 .^ (0:2)), [-0.5; 0], 0, 1e-15);

assert_checkalmostequal(unwrap(atan(sin(0:0.2:20), cos(0:0.2:20))), 0:0.2:20, 0, 1e-12);
assert_checkalmostequal(unwrap(abs(-5:5), "unfold"), 5:-1:-5);
assert_checktrue(abs(detrend(3 * (1:9) + abs(-4:4), "linear", 4)) < 1e-12);
assert_checkalmostequal(sgolayfilt((1:9) .^ 2, 2, 5), (1:9) .^ 2);

assert_checkalmostequal(idst(dst(x)), x);
assert_checkalmostequal(fft2(x, 6, 6), fft([x; zeros(1, 6)]), 0, 1e-12);
assert_checkequal(convol2d([1 1], [1; 2]), [1 1; 2 2]);
assert_checkalmostequal(xcov([1 2 6], 0, "biased"), 14 / 3);
assert_checkequal(squarewave(0:6, 25), [1 1 -1 -1 -1 -1 -1]);

// Resampling a wave that both rates can hold is exact, at the highest frequency too.
function y = wave(count)
    t = 2 * %pi * (0:count - 1) / count;
    y = 1 + sin(t) + cos(2 * t);
endfunction
assert_checkalmostequal(intdec(wave(4), 2.5), wave(10), 0, 1e-12);
assert_checkalmostequal(intdec(wave(8)', 0.5), wave(4)', 0, 1e-12);
assert_checkalmostequal(intdec(wave(5)' * wave(6), [2, 1.5]), wave(10)' * wave(9), 0, 1e-12);

// A periodogram has the signal's power as its mean, and an autoregressive spectrum nearly so.
centred = long - mean(long);
assert_checkalmostequal(mean(pspect(300, 300, "re", long)), mean(centred .^ 2));
assert_checkalmostequal(mean(mese([1 2 -1 0.5], 4000)), mean([1 2 -1 0.5] .^ 2), 1e-3);
