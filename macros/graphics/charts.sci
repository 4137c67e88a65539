// Bars, pies and histograms.

function [x, y, width, colors, is_stacked] = _bar_arguments(name, given)
    [numbers, colors, is_stacked] = (list(), [], %f);
    for item = given
        if type(item) <> 10 then
            numbers($ + 1) = _plot_data(name, item);
        elseif isequal(item, "stacked") || isequal(item, "grouped") then
            is_stacked = item == "stacked";
        else
            colors = item;
        end
    end
    _need_arguments(name, numbers, 1);
    width = 0.8;
    if size(numbers) > 2 || (size(numbers) == 2 && isscalar(numbers(2)) && ~isscalar(numbers(1))) then
        width = numbers($);
        numbers($) = null();
        _check_argument(name, size(numbers) + 1, width, "real scalar");
    end
    if size(numbers) == 1 then
        numbers = list([], numbers(1));
    end
    if isscalar(numbers(1)) then
        [x, y] = (numbers(1), numbers(2)(:)');
    else
        [x, y] = _curve_columns(name, numbers(1), numbers(2));
        x = x(:, 1);
    end
endfunction

function index = _bar_color(name, colors, k)
    if isempty(colors) then
        palette = ["#3b75c4" "#f28e2b" "#59a14f" "#e15759" "#9c6fc0" "#4db6b0" "#edc948" "#9c755f"];
        index = color(palette(modulo(k - 1, 8) + 1));
    else
        index = _color_index(name, colors(min(k, size(colors, "*"))));
    end
endfunction

// `along` is 1 for bars that stand on the x axis, and 2 for those that lie.
function bars = _bars(name, given, along)
    [axes, given] = _target_axes(given);
    [x, y, width, colors, is_stacked] = _bar_arguments(name, given);
    bars = [];
    if isempty(y) then
        return
    end
    room = min(diff(unique(x)));
    if isempty(room) then
        room = 1;
    end
    [count, base] = (size(y, 2), zeros(x));
    slot = room;
    if ~is_stacked && count > 1 then
        slot = 0.8 * room / count;
    end
    [axes, is_first] = _start_plot();
    for k = 1:count
        shift = ~is_stacked * (k - (count + 1) / 2) * slot;
        series = _new_entity("Polyline", "data", [x, y(:, k)], "polyline_style", 5 + along, ..
                             "line_mode", "off", "background", _bar_color(name, colors, k), ..
                             "bar_width", width * slot, "x_shift", shift * ones(x'), "y_shift", base');
        bars = [bars; series];
        base = base + is_stacked * y(:, k);
    end
    if is_first && ~or(isinf(x) | isnan(x)) then
        axes.data_bounds(:, along) = [min(x); max(x)] + [-0.6; 0.6] * room * max(1, width);
        axes.tight_limits(along) = "on";
        if size(x, "*") <= 15 then
            _set_ticks(axes, along, x, "%g");
        end
    end
    glue(bars);
endfunction

// bar([x,] y [, width] [, colors] [, "grouped" | "stacked"])
//
// A group of bars for each row of y. The width is a share of the room, 0.8 by default.
// Example:
// bar([1 2; 3 1; 2 4], "stacked");
function varargout = bar(varargin)
    varargout = _if_wanted(_bars("bar", varargin, 1), argn(1));
endfunction

// barh(...)
//
// bar, with horizontal bars.
// Example:
// barh([3 1 2]);
function varargout = barh(varargin)
    varargout = _if_wanted(_bars("barh", varargin, 2), argn(1));
endfunction

// The slice of the unit circle between two angles, moved outwards by `offset`, and its label.
function parts = _pie_slice(angles, offset, index, text)
    middle = exp(%i * mean(angles));
    rim = exp(%i * linspace(angles(1), angles(2), 2 + ceil(20 * diff(angles)))');
    outline = offset * middle + [0; rim];
    slice = _new_entity("Polyline", "data", [real(outline), imag(outline)], "closed", "on", ..
                        "fill_mode", "on", "background", index, "foreground", -2);
    place = (1.06 + offset) * middle;
    label = _caption(real(place), imag(place), text, [1 - real(middle), 1 + imag(middle)] / 2, -1);
    set(label, "font_size", 1, "clip_state", "off");
    parts = [slice; label];
endfunction

// pie(values [, pulled] [, labels])
//
// A pie chart. The slices for which `pulled` is not 0 stand apart. The labels default to percentages.
// Example:
// pie([3 2 1], [0 0 1], ["coal" "gas" "wind"]);
function pie(values, varargin)
    values = _plot_data("pie", values)(:);
    if isempty(values) || ~and(values >= 0) || ~(sum(values) > 0 & sum(values) < %inf) then
        error("pie: the values must be positive and finite.");
    end
    shares = values / sum(values);
    [pulled, labels] = (zeros(shares), msprintf("%.3g%%\n", 100 * shares));
    for item = varargin
        if size(item, "*") <> size(values, "*") then
            error("pie: there must be as many labels or flags as values.");
        elseif type(item) == 10 then
            labels = item;
        else
            pulled = _plot_data("pie", item) <> 0;
        end
    end
    axes = _start_plot();
    ends = %pi / 2 + 2 * %pi * [0; cumsum(shares)];
    parts = [];
    for k = 1:size(shares, "*")
        parts = [parts; _pie_slice(ends([k, k + 1]), 0.12 * pulled(k), _bar_color("pie", [], k), labels(k))];
    end
    glue(parts);
    set(axes, "data_bounds", 1.3 * [-1 -1; 1 1], "isoview", "on", "tight_limits", "on", "axes_visible", "off");
endfunction

// [heights, bin_of_each] = histplot(bins, data [, normalization [, polygon]], option=value, ...)
//
// A histogram, for a number of bins or for their edges. Its area is 1 unless normalization is %f. polygon=%t
// joins the tops. The other options are those of plot2d.
// Example:
// histplot(20, rand(1, 1000, "normal"));
function varargout = histplot(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("histplot", ["normalization" "polygon" _frame_options()]);
    _need_arguments("histplot", given, 2);
    names = _frame_options();
    if size(given) > 2 && type(given(3)) == 4 then
        names = ["normalization" "polygon" names];
    end
    frame = _fill_options("histplot", frame, given, 3, names);
    scalings = ["densityNorm" "counts"];
    scaling = scalings(1 + isequal(frame.normalization, %f));
    [heights, jokers, edges, bins] = histc(_plot_data("histplot", given(2))(:), given(1), scaling);
    [heights, edges] = (heights(:)', edges(:)');
    x = [edges(1:$ - 1); edges(1:$ - 1); edges(2:$); edges(2:$)];
    y = [0; 1; 1; 0] * heights;
    frame = _start_frame("histplot", frame);
    parts = _styled_curve([x(:), y(:)], _curve_styles("histplot", frame.style, 1), 1);
    if isempty(frame.style) then
        set(parts, "fill_mode", "on", "background", color("#a9c6ec"));
    end
    if isequal(frame.polygon, %t) then
        parts = [parts; _styled_curve([mean(x, "r")', heights'], color("red"), 1)];
    end
    _end_frame("histplot", frame, parts);
    varargout = _if_wanted(heights, argn(1));
    if argn(1) > 1 then
        varargout(2) = matrix(bins, size(given(2)));
    end
endfunction
