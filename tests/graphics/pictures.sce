function lines = drawn()
    xs2svg(gcf(), "figure.svg");
    lines = mgetl("figure.svg");
endfunction

// The points of all the paths whose line has this pattern.
function points = path_points(lines, pattern)
    points = [];
    for line = lines(grep(lines, pattern))'
        data = strsplit(line, """")(2);
        points = [points; matrix(strtod(tokens(data, ["M" "L" "Z" " "])), 2, -1)'];
    end
endfunction

function bytes = first_bytes(path, count)
    stream = mopen(path, "rb");
    bytes = mget(count, "uc", stream);
    mclose(stream);
endfunction

function fill_figure(bounds)
    clf();
    gcf().axes_size = [200 100];
    set(gca(), "margins", [0 0 0 0], "data_bounds", bounds, "tight_limits", "on", "auto_scale", "off");
endfunction

// Points land where they should, on linear, logarithmic and reversed axes.
red = "stroke=""#ff0000""";
fill_figure([1 0; 101 10]);
plot([1 51 101], [0 10 5], "r");
assert_checkequal(path_points(drawn(), red), [0 100; 100 0; 200 50] + 0.5);
set(gca(), "log_flags", "lnn", "data_bounds", [1 0; 51 ^ 2, 10], "axes_reverse", ["off" "on" "off"]);
assert_checkequal(path_points(drawn(), red)(1:2, :), [0 0; 100 100] + 0.5);

// A NaN breaks a line, and a far point is cut without changing the slope.
fill_figure([0 0; 2 1]);
plot([0 1 %nan 0 1e12], [1 1 %nan 0 0.25e12], "r");
points = path_points(drawn(), red);
assert_checkequal(size(points, 1), 4);
assert_checkalmostequal((points(3, 2) - points(4, 2)) / (points(4, 1) - points(3, 1)), 0.25, 1e-3);

// A million points make a small picture that keeps their one spike.
fill_figure([1 0; 1e6 1]);
y = zeros(1, 1e6);
y(700001) = 1;
plot(y, "r");
points = path_points(drawn(), red);
assert_checktrue(size(points, 1) < 2000);
assert_checkalmostequal(points(points(:, 2) < 1, 1)(1), 140.5, 0, 0.6);

// Labels stay text, whatever they hold.
clf("reset");
plot(1:3);
xtitle("<script>a & b</script>", "$\omega_0^2 \leq \frac{1}{s+1}$", "a" + ascii(1) + ascii(255));
legend("volts");
lines = drawn();
for text = ["&lt;script&gt;a &amp; b&lt;/script&gt;" "ω₀² ≤ 1/(s+1)" "volts" "2.0"]
    assert_checktrue(grep(lines, ">" + text + "</text>") <> []);
end
assert_checkequal(grep(lines, "<script"), []);
gce().visible = "off";
assert_checkequal(grep(drawn(), "volts"), []);

// ticks_format takes one number and stays text; a label turns as it is told.
gca().ticks_format = ["%.2f s", "%s%n%s", ""];
ylabel("level", "rotation", 0);
lines = drawn();
assert_checktrue(grep(lines, ">1.40 s</text>") <> []);
assert_checktrue(grep(lines, ">2.0</text>") <> []);
assert_checkequal(grep(lines(grep(lines, ">level<")), "rotate"), []);

// No label, however broken, spoils the file.
rand("seed", 1);
pieces = ["\" "{" "}" "^" "_" "\frac" "\alpha" "2" "-" "$" "é" ascii(200) "<" "\dot"];
for trial = 1:100
    title("$" + strcat(pieces(1 + floor(14 * rand(1, 8)))) + "$");
    assert_checkequal(drawn()($), "</svg>");
end

gcf().axes_size = [300 200];
xs2png(0, "figure");
header = first_bytes("figure.png", 24);
assert_checkequal([ascii(header(2:4)), string(header([19 23]) * 256 + header([20 24]))], ["PNG" "300" "200"]);
xs2pdf(gcf(), "figure.pdf");
assert_checkequal(ascii(first_bytes("figure.pdf", 4)), "%PDF");
assert_checkerror("xs2png(7, ""figure.png"")", "an open figure");
assert_checkerror("xs2png(0, ""missing/figure.png"")", "missing/figure.png");

// Extreme data still give ticks and a picture, in every kind of plot.
for scale = [0 1e-310 1e-12 1 1e300 1.7e308]
    z = scale * [-1 0; 1 1];
    for code = ["plot(z)" "plot2d(""ll"", z, z)" "bar(z)" "surf(z)" "grayplot(1:2, 1:2, z)" "plot(z + 1); isoview()"]
        clf();
        execstr(code);
        assert_checktrue(grep(drawn(), "<text") <> []);
        assert_checkequal(grep(drawn(), ["nan" "inf"]), []);
    end
end
