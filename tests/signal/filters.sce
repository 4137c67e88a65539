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

// The magnitude functions describe the filters of the same name.
function power = power_of(poles, nulls, gain, w)
    power = abs(gain * horner(poly(nulls(:), "s"), %i * w) ./ horner(poly(poles(:), "s"), %i * w)) .^ 2;
endfunction
w = [0.3 1 2 5];
[poles, gain] = zpbutt(3, 2);
assert_checkalmostequal(power_of(poles, [], gain, w), buttmag(3, 2, w));
[poles, gain] = zpch1(4, 0.3, 2);
assert_checkalmostequal(power_of(poles, [], gain, w), cheb1mag(4, 2, 0.3, w));
[nulls, poles, gain] = zpch2(3, 10, 2);
assert_checkalmostequal(power_of(poles, nulls, gain, w), cheb2mag(3, 2, 10, w));
edge = 1 / sqrt(find_freq(0.3, 10, 3));
[nulls, poles, gain] = zpell(0.3, 10, 1, edge);
assert_checkalmostequal(power_of(poles, nulls, gain, [1, edge]), [1 / 1.09, 0.01], 1e-6);
assert_checkalmostequal(findm(1), 0.5);
assert_checkalmostequal(ell1mag(0.3, 0.1, %k(0.1)), 1 / 1.09);

[poles, nulls, gain] = bilt(-3, [], 3, %z - 1, %z + 1);
assert_checkalmostequal([poles, nulls, gain], [-0.5, -1, 0.75]);
half_band = iir(3, "lp", "butt", 0.25, []);
assert_checkalmostequal(gains_at(trans(half_band, "hp", 0.1), [0.1 0.5]), [sqrt(0.5), 1]);
assert_checkequal(casc([1; 2; 3; 4]), rlist(1 + 2 * %z + %z ^ 2, 3 + 4 * %z + %z ^ 2));

// Ideal responses.
assert_checkalmostequal(filt_sinc(3, 0.25), [1 / %pi, 0.5, 1 / %pi]);
assert_checkalmostequal(ffilt("lp", 7, 0.2) + ffilt("hp", 7, 0.2), [0 0 0 1 0 0 0], 0, 1e-15);
assert_checkalmostequal(hilb(7), 2 / %pi * [-1 / 3, 0, -1, 0, 1, 0, 1 / 3]);
assert_checkalmostequal(sincd(3, 1)(13:4:21), [1 0 0], 0, 1e-15);
assert_checkalmostequal(fsfirlin([1 0.5 0], 1)(1:4:9), [1 0.5 0], 0, 1e-15);
assert_checkalmostequal(sgolay(2, 5)(3, :), [-3 12 17 12 -3] / 35);

// The best approximation of x ^ 2 by a line, where x = cos(2 * %pi * f), is the constant 1 / 2.
f = 0:0.01:0.5;
assert_checkalmostequal(remez(1:4, cos(2 * %pi * f) .^ 2, f, ones(f)), [0.5 0 0], 0, 1e-12);
assert_checkerror("eqfir(7, [0 0.2; 0.3 0.5], 1, [1 1])", "for each band");

// yulewalk is stable, and follows the magnitudes away from their steps.
h = yulewalk(12, [0 0.4 0.4 0.6 0.6 1], [0 0 1 1 0 0]);
assert_checktrue(abs(roots(h.den)) < 1);
assert_checkalmostequal(gains_at(h, [0.05 0.25 0.45]), [0 1 0], 0, 0.05);
assert_checkalmostequal(gains_at(yulewalk(6, [0 1], [2 1]), [0.1 0.25 0.4]), [1.8 1.5 1.2], 0.02);
assert_checkalmostequal(gains_at(yulewalk(3, [0 1], [2 2]), [0 0.2]), [2 2]);
assert_checkerror("yulewalk(4, [0 0.5], [1 0])", "from 0 to 1");
