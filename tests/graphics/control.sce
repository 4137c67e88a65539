function curves = curves_of(axes)
    groups = axes.children;
    curves = groups(find(groups.type == "Compound", 1)).children;
endfunction

lag = syslin("c", 1, %s + 1);
bode(lag, 0.01, 10, "rad");
gain = curves_of(gcf().children(2)).data;
phase = curves_of(gcf().children(1)).data;
assert_checkalmostequal(gain([1 $], 1), 2 * %pi * [0.01; 10]);
assert_checkalmostequal(gain(:, 2), -10 * log10(1 + gain(:, 1) .^ 2));
assert_checkalmostequal(phase(:, 2), -atand(phase(:, 1)));

// A second bode adds to the same two axes.
bode(tf2ss(2 * lag));
assert_checkequal(size(gcf().children, "*"), 2);

// A discrete system stops at half the sampling frequency.
clf();
gainplot(syslin(0.1, 1, %z - 0.5));
assert_checkalmostequal(curves_of(gca()).data($, :), [5, -20 * log10(1.5)]);

// The response of a lag lies on a circle.
clf();
nyquist(lag);
points = curves_of(gca()).data * [1; %i];
assert_checkalmostequal(abs(points - 0.5), 0.5 * ones(real(points)));

clf();
black([1 2], [0 -3], [-10 -45]);
assert_checkequal(curves_of(gca()).data, [-10 0; -45 -3]);

// On a root locus the loop's gain is real and negative, and no branch jumps.
clf();
h = syslin("c", 1, %s * (%s + 1) * (%s + 2));
evans(h, 6);
branches = curves_of(gca());
assert_checkequal(size(branches, "*"), 3);
for k = 1:3
    points = branches(k).data * [1; %i];
    gains = -horner(h.den, points);
    assert_checkalmostequal([max(abs(imag(gains))), real(gains($))], [0 6], 0, 1e-6);
    assert_checktrue(max(abs(diff(points))) < 0.1);
end
[gain, meeting] = krac2(h);
assert_checkalmostequal([gain, meeting], [2 / sqrt(27), 1 / sqrt(3) - 1]);
bounds = gca().data_bounds;
sgrid();
assert_checkequal(gca().data_bounds, bounds);

clf();
plzr(syslin("c", %s + 2, %s + 5));
assert_checkalmostequal(gce().links.data, [-5 0; -2 0]);

clf();
show_margins(h);
assert_checkequal(gca().title.text(1), msprintf("Gain margin: %.3g dB at %.3g Hz", 20 * log10(6), sqrt(2) / 2 / %pi));

clf();
nyquist([lag; 2 * lag], ["one"; "two"]);
assert_checkequal(gce().text, ["one"; "two"]);

// One pole has one branch.
clf();
evans(lag, 3);
assert_checkalmostequal(curves_of(gca()).data([1 $], 1), [-1; -4]);

// The asymptotes of 10 / (s + 1) meet at 20 dB and fall by 20 dB in a decade.
clf();
bode(10 * lag, "rad");
bode_asymp(10 * lag, 0.1, 10);
assert_checkalmostequal(gce().data, [0.1 20; 1 20; 1 20; 10 0], 0, 1e-6);

// On a chart's line the closed loop has the gain of its label.
clf();
hallchart(6, 30);
points = gca().children.children($).data * [1; %i];
assert_checkalmostequal(20 * log10(abs(points ./ (1 + points))), 6 * ones(real(points)));

// A system with no pole has a response too.
clf();
gainplot(syslin("c", 10 * %s^0, %s^0));
assert_checkalmostequal(unique(curves_of(gca()).data(:, 2)), 20);

// Grids and other guides go behind, so the legend and the curves stay the first children.
clf();
evans(h);
sgrid();
children = gca().children;
assert_checkequal(children([1:3, $]).type, ["Legend"; "Compound"; "Segs"; "Compound"]);

// The asymptotes leave the centre of the poles at 60, 180 and 300 degrees.
ends = children(3).data * [1; %i];
assert_checkalmostequal(real(ends(1:2:$)), -ones(3, 1));
assert_checkalmostequal(sign(ends(2:2:$) + 1), exp(%i * %pi * [1; 3; 5] / 3), 0, 1e-12);

clf();
nyquist(lag);
assert_checktrue(gca().children(1) == gce());
clf();
bode([lag; 2 * lag], ["one"; "two"]);
assert_checkequal(gcf().children(1).children.type, ["Legend"; "Compound"]);

// On zgrid's line of a damping, the poles have that damping.
clf();
zgrid(0.5, []);
points = findobj("type", "Polyline")(1).data(2:90, :) * [1; %i];
[pulsations, dampings] = damp(points, 1);
assert_checkalmostequal(dampings, 0.5 * ones(dampings));
