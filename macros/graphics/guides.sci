// What a plot draws beside its data: lines and captions to read it by, and ticks.

// A line that is no data: it changes no bounds, and has no place in a legend.
function handle = _guide(x, y, color_index, style)
    axes = gca();
    scales = axes.auto_scale;
    axes.auto_scale = "off";
    handle = _new_entity("Polyline", "data", [x(:), y(:)], "foreground", color_index, "line_style", style, ..
                         "thickness", 1, "tag", "guide");
    axes.auto_scale = scales;
endfunction

// `anchor` is the point of the text that lies at x, y: [0 0] is its upper left corner.
function handle = _caption(x, y, text, anchor, color_index)
    handle = _new_entity("Text", "data", [x, y], "text", text, "anchor", anchor, "font_size", 0, ..
                         "font_foreground", color_index);
endfunction

// 1, 2 or 5 times a power of ten, such that `count` steps reach `span`.
function step = _round_step(span, count)
    steps = 10 ^ floor(log10(span / count)) * [1 2 5 10];
    step = min(steps(steps * count >= span * (1 - 1e-9)));
endfunction

// Groups what was drawn since the axes had `count` children, and puts it behind them. Scripts then find their
// curves and their legend among the first children, as in Scilab.
function _group_behind(count)
    [children, current] = (gca().children, gce());
    added = size(children, "*") - count;
    if added > 0 then
        _send_to_back(glue(children(added:-1:1)));
        set("current_entity", current);
    end
endfunction

// `axis` is 1 for x and 2 for y.
function _set_ticks(axes, axis, places, style)
    ticks = tlist(["ticks" "locations" "labels"], places, msprintf(style + "\n", places));
    set(axes, part("xy", axis) + "_ticks", ticks);
endfunction

// Rows of x and y as shares of the bounds of the current axes: 0 at the least, and 1 at the greatest.
function shares = _shares_of_axes(points)
    bounds = gca().data_bounds(:, 1:2);
    spans = max(bounds(2, :) - bounds(1, :), 1e-300);
    shares = [(points(:, 1) - bounds(1, 1)) / spans(1), (points(:, 2) - bounds(1, 2)) / spans(2)];
endfunction

function _unit_circle(color_index, style)
    _guide(cosd(0:3:360), sind(0:3:360), color_index, style);
endfunction
