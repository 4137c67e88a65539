// Figures come and go.
assert_checkequal(winsid(), []);
xdel(winsid());
close();
f = scf(3);
assert_checkequal([type(f), f.figure_id], [9 3]);
assert_checkequal([typeof(f), f.type], ["handle" "Figure"]);
assert_checkequal(scf().figure_id, 4);
xset("window", 1);
assert_checkequal(winsid(), [3 4 1]);
xdel([4 7]);
assert_checkequal(xget("window"), 1);
close("all");
assert_checkfalse(is_handle_valid(f));
assert_checkerror("f.children", "no longer valid");

// Nested fields reach the entity, through a variable or a call.
plot2d((1:3)', [1 2; 3 4; 5 9]);
a = gca();
a.x_location = "origin";
a.children(1).children.thickness = 2;
gce().children(2).line_style = 3;
gca().grid = [1 2];
a.title.text = "Top";
curves = gce().children;
assert_checkequal(size(curves), [2 1]);
assert_checkequal([curves.thickness, curves.line_style, curves.foreground], [2 1 2; 2 3 1]);
assert_checkequal([get(a, "X_Location"), gca().title.text], ["origin" "Top"]);
assert_checkequal(get("current_axes").grid, [1 2]);
assert_checktrue(curves($).parent.parent == a);
curves(1).data(:, 2) = [7; 8; 9];
assert_checkequal(curves(1).data, [1 7; 2 8; 3 9]);

function thicken()
    gce().children.thickness = 5
endfunction
thicken();
assert_checkequal(curves.thickness, [5; 5]);

// Handles make matrices.
kept = [];
kept($ + 1) = curves(2);
kept(2) = curves(1);
grown(1) = a;
assert_checkequal([length(kept), length(grown), length([kept; a])], [2 1 3]);
assert_checkequal(kept' == [curves(2), curves(2)], [%t %f]);
assert_checkfalse(isempty(kept));

a.user_data = struct("gain", 2);
a.user_data.gain = 3;
assert_checkequal(gca().user_data.gain, 3);

// Ticks are round, and can be replaced.
a.data_bounds = [0 0; 100 1];
assert_checkequal(a.x_ticks.locations', 0:10:100);
a.x_ticks = tlist(["ticks" "locations" "labels"], [0; 50], ["low"; "high"]);
a.x_ticks.labels(2) = "mid";
assert_checkequal(a.x_ticks.labels, ["low"; "mid"]);
assert_checkequal(a.auto_ticks, ["off" "on" "on"]);

// A wrong value names the property and changes nothing.
assert_checkerror("gca().x_location = ""up""", "x_location must be one of: bottom top middle origin");
assert_checkerror("gca().data_bounds = [0 1 0 %inf]", "data_bounds");
assert_checkerror("gca().colour = 1", "no property colour");
assert_checkequal(a.x_location, "origin");

delete(curves(1));
assert_checkequal(is_handle_valid(curves), [%f; %t]);

// subplot comes back to the same axes, and clf leaves one.
clf();
subplot(2, 2, 3);
plot(1:3);
first = gca();
subplot(222);
subplot(2, 2, 3);
assert_checktrue(gca() == first);
assert_checkequal(gcf().children.axes_bounds, [0.5 0 0.5 0.5; 0 0.5 0.5 0.5]);
gda().thickness = 3;
clf();
assert_checkequal(gcf().children.thickness, 3);
sda();
clf();
assert_checkequal(gca().thickness, 1);

// Several entities may each get their own value.
curves = plot([1 2; 3 4]);
curves.thickness = [2; 3];
curves.thickness = curves.thickness + 1;
assert_checkequal(curves.thickness, [3; 4]);
assert_checkequal(size(matrix(curves, 1, -1)), [1 2]);

// A copy moves alone, and a search changes nothing.
group = gce();
twin = copy(group);
move(twin, [10 20]);
assert_checkequal(twin.children(2).data, curves(1).data + [10 20; 10 20]);
assert_checkequal(size(findobj("type", "Polyline", "thickness", 4), "*"), 2);
assert_checktrue(gce() == group);
assert_checktrue(unglue(group) == curves([2 1]));
assert_checkequal(gca().children.type, ["Polyline"; "Polyline"; "Compound"]);
assert_checkerror("copy(gca())", "drawn in axes");

// The format of contour labels is no figure's tag.
xset("fpf", "%.1f");
assert_checkequal([scf().tag, xget("fpf")], ["", "%.1f"]);
