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
