// plot2d and its kin, whose curves have numbered styles.

// A style for each of `count` curves. The first colours are used by default, but for white.
function styles = _curve_styles(name, styles, count)
    if isempty(styles) then
        styles = [1:7, 9:32];
    end
    styles = round(_plot_data(name, styles(:)));
    styles = styles(modulo(0:max(0, count - 1), size(styles, "*")) + 1);
endfunction

// A positive style is a colour, and any other is minus the number of a mark.
function curve = _styled_curve(places, style, shape)
    if style > 0 then
        curve = _new_entity("Polyline", "data", places, "foreground", style, "polyline_style", shape);
    else
        curve = _new_entity("Polyline", "data", places, "line_mode", "off", "mark_mode", "on", ..
                            "mark_style", -style, "polyline_style", shape);
    end
endfunction

function _draw_curves(name, x, y, frame, shape)
    [x, y] = _curve_columns(name, x, y);
    styles = _curve_styles(name, frame.style, size(y, 2));
    frame = _start_frame(name, frame);
    curves = [];
    for k = 1:size(y, 2)
        curves = [curves; _styled_curve([x(:, k), y(:, k)], styles(k), shape)];
    end
    _end_frame(name, frame, curves);
endfunction

function _plot2d(name, given, frame, shape)
    ignores_x = %f;
    if size(given) > 1 && type(given(1)) == 10 then
        // The older form has a third letter in front, which is "e" when x does not count.
        flags = given(1)(1);
        ignores_x = length(flags) == 3 && part(flags, 1) == "e";
        frame.logflag = part(flags, max(1, length(flags) - 1):length(flags));
        given(1) = null();
    end
    given = _or_example(given, 2);
    if size(given) == 1 then
        given = list([], given(1));
    elseif ignores_x then
        given(1) = [];
    end
    _draw_curves(name, given(1), given(2), _fill_options(name, frame, given, 3, _frame_options()), shape);
endfunction

// plot2d([logflag,] [x,] y [, style [, strf [, leg [, rect [, nax]]]]])
// plot2d(x, y, option=value, ...)
//
// Draws a curve for each column of y. A positive style is a colour; another is minus the number of a mark.
// leg is "first@second", rect is [xmin ymin xmax ymax], and logflag is "nn", "nl", "ln" or "ll". strf is three
// digits: whether leg shows, frameflag and axesflag, which may also be given by name.
// Example:
// t = (0:0.1:6)';
// plot2d(t, [sin(t) cos(t)], style=[2 -9], leg="sine@cosine", rect=[0 -2 6 2]);
function plot2d(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("plot2d", _frame_options());
    _plot2d("plot2d", given, frame, 1);
endfunction

// plot2d1(...)
//
// The older name of plot2d.
// Example:
// plot2d1("oln", [1 10 100], 1:3);
function plot2d1(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("plot2d1", _frame_options());
    _plot2d("plot2d1", given, frame, 1);
endfunction

// plot2d2(...)
//
// plot2d in steps.
// Example:
// plot2d2(0:3, [1 3 2 2]);
function plot2d2(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("plot2d2", _frame_options());
    _plot2d("plot2d2", given, frame, 2);
endfunction

// plot2d3(...)
//
// plot2d with a vertical line from 0 to each point.
// Example:
// plot2d3(0:5, 0.5 .^ (0:5));
function plot2d3(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("plot2d3", _frame_options());
    _plot2d("plot2d3", given, frame, 3);
    axes = gca();
    if isempty(frame.rect) && size(given) < 6 && axes.auto_scale == "on" && part(axes.log_flags, 2) == "n" then
        axes.data_bounds(:, 2) = [min(0, axes.data_bounds(1, 2)); max(0, axes.data_bounds(2, 2))];
    end
endfunction

// plot2d4(...)
//
// plot2d with an arrow to each point.
// Example:
// plot2d4([0 1 2], [0 2 1]);
function plot2d4(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("plot2d4", _frame_options());
    _plot2d("plot2d4", given, frame, 4);
endfunction

// fplot2d(x, f, ...)
//
// plot2d of a function's values.
// Example:
// fplot2d(0:0.1:6, sin);
function fplot2d(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("fplot2d", _frame_options());
    _need_arguments("fplot2d", given, 2);
    if type(given(2)) == 10 then
        given(2) = _call_outside(evstr, given(2)(1));
    end
    _plot2d("fplot2d", given, frame, 1);
endfunction

// errbar(x, y, below, above)
//
// Adds a vertical bar from y - below to y + above at each point.
// Example:
// plot2d(1:3, [2 4 3]);
// errbar(1:3, [2 4 3], [1 1 1] / 4, [1 1 1] / 2);
function errbar(x, y, below, above)
    places = _places("errbar", x, y, below, above);
    ends = [places(:, 2) - places(:, 3), places(:, 2) + places(:, 4)]';
    _start_plot();
    _new_entity("Segs", "data", [places(:, 1) .*. [1; 1], ends(:)], "mark_mode", "on", "mark_style", 1);
endfunction
