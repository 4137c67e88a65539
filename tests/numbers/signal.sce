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

// Designs meet what they were asked for.
for count = [20 21]
    [gains, f] = frmag(window("ch", count, [0.01 -1]), 4000);
    assert_checkalmostequal(max(gains(f > 0.1)) / gains(1), 0.01, 1e-3);

    h = eqfir(count, [0 0.2; 0.3 0.5], [1 0], [1 10]);
    [gains, f] = frmag(h, 2000);
    assert_checkalmostequal(max(abs(gains(f <= 0.2) - 1)), 10 * max(gains(f >= 0.3)), 0.03);
    assert_checkalmostequal(group(2, h)(1), (count - 1) / 2);
end
[h, gains, f] = wfir("sb", 61, [0.15 0.35], "hm", [0 0]);
assert_checkalmostequal(gains([1 129 256]), [1 0 1], 0, 0.005);

function gains = gains_at(h, f)
    gains = abs(horner(h, exp(2 * %i * %pi * f)));
endfunction
designs = ["butt", "cheb1", "cheb2", "ellip"];
edge_gains = [sqrt(0.5), 0.9, 0.05, 0.9];
for k = 1:4
    for order = 3:4
        assert_checkalmostequal(abs(horner(analpf(order, designs(k), [0.1 0.05], 2), 2 * %i)), edge_gains(k));
        for band = ["lp", "hp", "bp", "sb"]
            h = iir(order, band, designs(k), [0.1 0.3], [0.1 0.05]);
            assert_checkalmostequal(gains_at(h, 0.1), edge_gains(k), 1e-6);
            assert_checkequal(gains_at(h, 0.001) > 0.5, or(band == ["lp", "sb"]));
            assert_checktrue(abs(roots(h.den)) < 1);
        end
    end
end

// eqiir meets its ripples at the edges of every band.
edges = [0.6, 1, 1.7, 2.2];
passing = list(1, 2, [2, 3], [1, 4]);
stopping = list(2, 1, [1, 4], [2, 3]);
bands = ["lp", "hp", "bp", "sb"];
for design = ["butt", "cheb1", "cheb2", "ellip"]
    for k = 1:4
        [cells, gain] = eqiir(bands(k), design, edges, 0.05, 0.01);
        points = exp(%i * edges(:));
        gains = abs(gain * prod(horner(cells.num, points) ./ horner(cells.den, points), "c"));
        assert_checktrue(gains(passing(k)) >= 0.95 - 1e-8 & gains(passing(k)) <= 1 + 1e-8);
        assert_checktrue(gains(stopping(k)) <= 0.01 + 1e-8);
    end
end
