function rgb = rgb_of(curve)
    rgb = gcf().color_map(curve.foreground, :);
endfunction

// Specifications and properties.
h = plot(1:3, [2 4 8], "r--o", 0:1, [1; 1], "black square", "LineWidth", 2);
assert_checkequal([h.line_style, h.mark_style, h.thickness], [2 9 2; 1 11 2]);
assert_checkequal(h.line_mode, ["on"; "off"]);
assert_checkequal([rgb_of(h(1)); rgb_of(h(2))], [1 0 0; 0 0 0]);
assert_checkequal(gca().data_bounds, [0 1; 3 8]);
assert_checkequal(plot(1:2, "-.").line_style, 4);
assert_checkequal(plot(1:2, ".-").mark_mode, "on");
assert_checkequal(rgb_of(plot(1:2, "color", [0.2 0.4 0.6])), [0.2 0.4 0.6]);
assert_checkerror("plot(1:2, 1:2, ""rz"")", "no line specification");
assert_checkerror("plot(1:3, 1:4)", "as many points");

// Rows, columns and types of number all do.
assert_checkequal(plot((1:3)', [1 2 3; 4 5 6])(2).data, [1 4; 2 5; 3 6]);
assert_checkequal(plot(int8(1:2), [%t %f]).data, [1 1; 2 0]);
assert_checkequal(plot([0 1], 5).data, [0 5; 1 5]);
assert_checkequal(plot([1 4], sqrt).data, [1 1; 4 2]);
assert_checkequal(plot([1 2], 1 / (1 + %s ^ 2)).data, [1 0.5; 2 0.2]);
assert_checkequal(plot([1 5], list(max, 3)).data, [1 3; 5 5]);
assert_checkequal(plot([]), []);
clf();
plot([1 2 3 4], [%nan 1 %inf 2 + %i]);
assert_checkequal(gca().data_bounds, [1 1; 4 2]);

// Options by position are the same as by name.
clf();
plot2d("ln", 1:3, [1 2; 3 4; 5 6], [5 -2], "111", "up@down", [1 0 10 9]);
scf();
plot2d(1:3, [1 2; 3 4; 5 6], rect=[1 0 10 9], leg="up@down", logflag="ln", style=[5 -2]);
for number = winsid()
    scf(number);
    assert_checkequal(gca().data_bounds, [1 0; 10 9]);
    assert_checkequal(gca().log_flags, "lnn");
    curves = gca().children(1).children;
    assert_checkequal([curves(2).foreground, curves(1).mark_style], [5 2]);
    assert_checkequal(gca().children(2).text, ["up"; "down"]);
end
assert_checkerror("plot2d(1:3, colour=2)", "no option colour");
rect = [0 0 1 1];
clf();
plot2d3("gnn", 1:2, [3 4]);
assert_checkequal([gce().children.polyline_style, gca().data_bounds(:)'], [3 1 2 0 4]);

// A legend takes the curves oldest first, ignores spare captions, and replaces the last one.
clf();
xstring(0, 0, "early");
older = plot(1:2);
newer = plot(2:3);
legend("gone");
shown = legend(["a" "b" "spare"], 4);
assert_checktrue(and(shown.links == [older; newer]));
assert_checkequal(shown.legend_location, "in_lower_right");
assert_checkequal(sum(gca().children.type == "Legend"), 1);
assert_checkequal(gca().axes_visible, ["on" "on" "on"]);

// Charts.
clf();
bars = bar([1 2; 3 4], "stacked");
assert_checkequal(bars(2).y_shift, [1 3]);
assert_checkequal(gca().data_bounds(:, 2), [0; 7]);
assert_checkequal(histplot([0 1 3], [0.5 1.5 2 2.5], normalization=%f), [1 3]);
assert_checkalmostequal(histplot([0 1 3], [0.5 1.5 2 2.5]) * [1; 2], 1);
clf();
polarplot([0, %pi / 2], [1 2]);
assert_checkalmostequal(gce().children.data, [1 0; 0 2], 0, 1e-12);

// A level of x^2 + y^2 is one closed circle.
x = -2:0.05:2;
clf();
xset("fpf", " ");
contour2d(x, x, (x' .^ 2) * ones(x) + ones(x') * x .^ 2, [1 100]);
circle = gce().children.data;
assert_checkalmostequal(sqrt(sum(circle .^ 2, "c")), ones(circle(:, 1)), 1e-3);
assert_checkequal(circle(1, :), circle($, :));
assert_checkalmostequal(sum(sqrt(sum(diff(circle, 1, 1) .^ 2, "c"))), 2 * %pi, 1e-3);

// plot3d has a row for each x, and surf a row for each y.
clf();
plot3d(1:2, 1:3, [1 2 3; 4 5 6], 30, 70, "a@b@c");
assert_checkequal(gca().data_bounds, [1 1 1; 2 3 6]);
assert_checkequal([gca().rotation_angles, size(gce().data.z)], [70 30 2 3]);
deff("z = slope(x, y)", "z = 10 * x + y");
fplot3d(1:2, 1:2, slope);
assert_checkequal(gce().data.z, [11 12; 21 22]);
clf();
surf([1 2 3; 4 5 6]);
assert_checkequal(gca().data_bounds, [1 1 1; 3 2 6]);

// Colours.
assert_checkequal([color("red"), color(0, 0, 255), color("#00ff00")], [5 2 3]);
assert_checkequal(name2rgb("Dark Orange"), [255 140 0]);
assert_checkalmostequal(hsv2rgb([0.5 1 1; 1 / 12, 0.5, 1]), [0 1 1; 1 0.75 0.5], 0, 1e-12);
assert_checkequal(graycolormap(3), [0; 0.5; 1] * [1 1 1]);

// Several colours are taken in turn.
clf();
assert_checkequal(plot([1 2; 3 4], "color", ["red" "blue"]).foreground, [5; 2]);
assert_checkequal(plot([1 2; 3 4], "color", [1 0 0; 0 0 1]).foreground, [5; 2]);
[heights, bins] = histplot([0 1 3], [0.5 1.5 2]);
assert_checkequal(bins, [1 2 2]);

// The levels of a plane are straight, and in space they lie at their heights.
ramp = [0 0; 4 4];
[xc, yc] = contour2di(0:1, 0:1, ramp, [1 3]);
assert_checkequal([xc, yc([1 4])], [1 0.25 0.25 3 0.75 0.75 2 2]);
clf();
contour(0:1, 0:1, ramp, [1 3], flag=[0 2 4]);
assert_checkequal(gce().children.data(:, [1 3]), [0.75 3; 0.75 3; 0.25 1; 0.25 1]);
clf();
contour(0:1, 0:1, ramp, [1 3], 30, 60, "", [1 2 4], [0 1 0 1 0 9], 8);
assert_checkequal(unique(gce().children.data(:, 3)), 8);

clf();
assert_checkequal(scatter3d(1:2, 3:4, 5:6, 16, [1 0 0; 0 0 1], "fill").mark_background, [5 2]);
assert_checkequal(gca().data_bounds, [1 3 5; 2 4 6]);
clf();
bar3d([1 2; 3 4]);
assert_checkalmostequal(gca().data_bounds, [0.1 0.1 0; 1.9 1.9 4]);
assert_checkequal(gce().data.z(1, 1:5:$), [1 3 2 4]);

// Bounds.
clf();
plot(1:10);
replot([2 0 6 %nan]);
assert_checkequal(gca().data_bounds, [2 0; 6 10]);
replot();
assert_checkequal(mtlb_axis(), [1 10 1 10]);
