// Whatever values the properties accept, the figure draws, and holds no coordinate that is not a number.
plots = ["plot(1:3, ""o-"")" "bar([1 2; 3 4])" "surf([1 2; 3 5])" "plot3d([1 2; 3 5])" "Matplot([1 2])" ..
         "grayplot(1:2, 1:2, [1 2; 3 5])" "xarc(0, 1, 1, 1, 0, 900)" "xarrows([0 1], [0 1])" ..
         "xstringb(0, 0, ""a"", 1, 1, ""fill"")" "plot(1:2); legend(""a"")"];
properties = ["data" "thickness" "line_style" "polyline_style" "mark_style" "mark_size" "mark_stride" "bar_width" ..
              "mark_offset" "foreground" "x_shift" "font_size" "font_angle" "text_box" "links" "position" "rect" ..
              "axes_bounds" "margins" "data_bounds" "zoom_box" "log_flags" "grid" "grid_style" "view" "isoview" ..
              "rotation_angles" "color_mode" "color_flag" "color_range" "z_bounds" "segs_color" "color_map" ..
              "fill_mode" "arrow_size_factor" "grid_thickness" "text" "ticks_format"];
values = list([], 0, -1, 3, 4, 6, 1e300, -1e300, %nan, [0 0], [1e300 -1e300], [%inf %nan], [0 0 0 0], [1 1 1 1], ..
              [-1e308 1e308 0 1e-308], [1 %nan; %inf 2], ones(3, 3), "on", "3d", "lll", ["a" "b"; "c" "d"]);

function item = any_of(items)
    item = items(1 + floor(rand() * size(items, "*")));
endfunction

rand("seed", 3);
accepted = 0;
for trial = 1:150
    clf("reset");
    gcf().axes_size = [120 90];
    execstr(any_of(plots));
    entities = [gcf(); gca(); gce(); gce().children; gca().title];
    for attempt = 1:150
        value = values(any_of(1:size(values)));
        accepted = accepted + (execstr("set(any_of(entities), any_of(properties), value)", "errcatch") == 0);
    end
    xs2png(0, "figure.png");
    xs2svg(0, "figure.svg");
    assert_checkequal(grep(mgetl("figure.svg"), "/nan|inf[^o]/", "r"), []);
end
assert_checktrue(accepted > 500);
