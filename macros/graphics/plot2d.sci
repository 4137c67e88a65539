function names = _frame_options()
    names = ["style" "strf" "leg" "rect" "nax" "logflag" "frameflag" "axesflag"];
endfunction

// Settles frameflag and axesflag, and notes the bounds as they are before drawing.
function frame = _start_frame(name, frame)
    flags = [8 - ~isempty(frame.rect), 9];
    if ~isempty(frame.strf) then
        if type(frame.strf) <> 10 || size(frame.strf, "*") <> 1 || isempty(regexp(frame.strf, "/^\d{3}$/")) then
            error(name + ": strf must be three digits, such as ""081"".");
        end
        flags = ascii(part(frame.strf, 2:3)) - ascii("0");
        if part(frame.strf, 1) == "0" then
            frame.leg = [];
        end
    end
    if isempty(frame.frameflag) then
        frame.frameflag = flags(1);
    end
    if isempty(frame.axesflag) then
        frame.axesflag = flags(2);
    end
    if ~isempty(frame.rect) then
        frame.rect = _rect_bounds(name, frame.rect);
    end
    for flag = list(frame.frameflag, frame.axesflag)
        if type(flag) <> 1 || size(flag, "*") <> 1 || ~or(flag == 0:9) then
            error(name + ": frameflag and axesflag must be from 0 to 9.");
        end
    end
    [axes, frame.is_first] = _start_plot();
    frame.old_bounds = axes.data_bounds(:, 1:2);
    _set_logarithmic(name, frame.logflag);
endfunction

function _apply_frameflag(axes, frame, drawn)
    flag = frame.frameflag;
    if flag == 0 && (~frame.is_first || or(frame.old_bounds <> [0 0; 1 1])) then
        axes.data_bounds = frame.old_bounds;
    elseif or(flag == [1 3 5 7]) && ~isempty(frame.rect) then
        bounds = frame.rect;
        if flag == 7 && ~frame.is_first then
            bounds = [min([bounds; frame.old_bounds], "r"); max([bounds; frame.old_bounds], "r")];
        end
        axes.data_bounds = bounds;
    elseif or(flag == [2 4 6]) && ~or(isinf(_data_extent(drawn)(:, 1:2))) then
        axes.data_bounds = _data_extent(drawn)(:, 1:2);
    end
    if or(flag == 1:4) then
        axes.tight_limits = "on";
    end
    if or(flag == 3:4) then
        axes.isoview = "on";
    end
endfunction

function _apply_axesflag(axes, flag, is_first)
    if flag == 0 && ~is_first then
        return
    end
    axes.axes_visible = ~or(flag == [0 2]);
    if flag <> 9 then
        axes.box = or(flag == [1 2 5]);
    end
    if flag == 3 then
        axes.y_location = "right";
    elseif or(flag == [4 5]) then
        set(axes, "x_location", "middle", "y_location", "middle");
    end
endfunction

// nax is [minor major] counts of ticks for x, then for y.
function _apply_tick_counts(name, axes, nax)
    counts = _four_numbers(name, "nax", nax)([2 4]);
    properties = ["x_ticks" "y_ticks"];
    for k = find(counts >= 2 & counts <= 100)
        places = linspace(axes.data_bounds(1, k), axes.data_bounds(2, k), floor(counts(k)))';
        set(axes, properties(k), tlist(["ticks" "locations" "labels"], places, msprintf("%.4g\n", places)));
    end
endfunction

// Groups what was drawn, and applies the options to the axes.
function _end_frame(name, frame, parts)
    axes = gca();
    if ~isempty(frame.leg) && ~isequal(frame.leg, " ") then
        _check_argument(name, 5, frame.leg, "string");
        _add_legend(parts, strsplit(strcat(frame.leg, "@"), "@"), "lower_caption", %f);
    end
    if size(parts, "*") <> 1 || parts.type == "Polyline" then
        parts = glue(parts);
    end
    _apply_frameflag(axes, frame, parts);
    _apply_axesflag(axes, frame.axesflag, frame.is_first);
    if ~isempty(frame.nax) then
        _apply_tick_counts(name, axes, frame.nax);
    end
    set("current_entity", parts);
endfunction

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
        given(2) = evstr(given(2)(1));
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

// polarplot(theta, rho [, style [, strf [, leg [, rect]]]])
//
// Draws radii against angles in radians, over a polar grid.
// Example:
// theta = linspace(0, 2 * %pi, 200);
// polarplot(theta, 1 + cos(theta));
function polarplot(a1, a2, a3, a4, a5, a6)
    [given, frame] = _plot_arguments("polarplot", _frame_options());
    _need_arguments("polarplot", given, 2);
    frame = _fill_options("polarplot", frame, given, 3, _frame_options());
    [theta, rho] = _curve_columns("polarplot", given(1), given(2));
    if isempty(_start_plot().children) then
        _polar_grid(max([abs(rho(abs(rho) < 1e300))(:); 1e-300]));
    end
    [frame.frameflag, frame.axesflag] = (1 + 7 * isempty(frame.rect), 0);
    _draw_curves("polarplot", rho .* cos(theta), rho .* sin(theta), frame, 1);
endfunction

// 1, 2 or 5 times a power of ten, such that `count` steps reach `span`.
function step = _round_step(span, count)
    steps = 10 ^ floor(log10(span / count)) * [1 2 5 10];
    step = min(steps(steps * count >= span * (1 - 1e-9)));
endfunction

function _polar_grid(reach)
    step = _round_step(reach, 5);
    radii = step * (1:ceil(reach / step - 1e-9));
    [line_color, text_color] = (color(210, 210, 210), color(90, 90, 90));
    turn = linspace(0, 2 * %pi, 121);
    for radius = radii
        _guide(radius * cos(turn), radius * sin(turn), line_color, 1);
        _caption(radius * cosd(75), radius * sind(75), msprintf("%g", radius), [0.5 1], text_color);
    end
    for angle = 0:30:330
        direction = [cosd(angle), sind(angle)];
        _guide([0, radius * direction(1)], [0, radius * direction(2)], line_color, 1);
        _caption(1.04 * radius * direction(1), 1.04 * radius * direction(2), msprintf("%d°", angle), ..
                 0.5 + [-0.5 0.5] .* direction, text_color);
        gce().clip_state = "off";
    end
    glue(gca().children($:-1:1));
    set(gca(), "data_bounds", 1.14 * radius * [-1 -1; 1 1], "isoview", "on", "tight_limits", "on", ..
        "axes_visible", "off");
endfunction
