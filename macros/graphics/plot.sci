function index = _series_color(k)
    series = [0 0 1; 0 0.5 0; 1 0 0; 0 0.75 0.75; 0.75 0 0.75; 0.75 0.75 0; 0.25 0.25 0.25];
    index = addcolor(series(modulo(k - 1, 7) + 1, :));
endfunction

// Reads a specification such as "r--o" or "blue square". What it leaves open is [].
function [spec, is_valid] = _line_spec(text)
    lines = ["-" "--" "-." ":"];
    marks = ["." "+" "x" "diamond" "^" "v" "o" "*" "square" ">" "<" "pentagram"];
    colors = ["red" "green" "blue" "cyan" "magenta" "yellow" "white" "black" "k"];
    words = [lines, marks, colors];
    values = list(1, 2, 4, 8, 0, 1, 2, 5, 6, 7, 9, 10, 11, 12, 13, 14, colors(1), colors(2), colors(3), ..
                  colors(4), colors(5), colors(6), colors(7), "black", "black");
    fields = [repmat("line", 1, 4), repmat("mark", 1, 12), repmat("color", 1, 9)];
    spec = struct("line", [], "mark", [], "color", []);
    text = convstr(strsubst(text, " ", ""));
    is_valid = length(text) < 40;
    while text <> "" && is_valid
        // The longest start of a word wins.
        for taken = min(length(text), 9):-1:1
            found = find(part(words, 1:taken) == part(text, 1:taken), 1);
            if ~isempty(found) then
                break
            end
        end
        is_valid = ~isempty(found);
        if is_valid then
            spec(fields(found)) = values(found);
            text = part(text, taken + 1:length(text));
        end
    end
endfunction

function _apply_spec(curve, spec)
    if ~isempty(spec.color) then
        index = color(spec.color);
        set(curve, "foreground", index, "mark_foreground", index);
    end
    if ~isempty(spec.mark) then
        set(curve, "mark_style", spec.mark, "mark_size", 6, "line_mode", "off");
    end
    if ~isempty(spec.line) then
        set(curve, "line_style", spec.line, "line_mode", "on");
    end
endfunction

// The whole name of one of plot's properties, which may be cut short; "" for any other text.
function property = _plot_property(text)
    names = ["color" "foreground" "linestyle" "linewidth" "thickness" "marker" "markstyle" "markersize" ..
             "marksize" "markeredgecolor" "markforeground" "markerfacecolor" "markbackground" "visible" ..
             "clipping" "tag" "xdata" "ydata" "zdata"];
    text = convstr(strsubst(text, "_", ""));
    property = "";
    found = find(part(names, 1:length(text)) == text, 1);
    if length(text) >= 3 && ~isempty(found) then
        property = names(found);
    end
endfunction

function _set_mark_color(name, curve, property, value)
    if isequal(value, "auto") then
        set(curve, property, curve.foreground);
    elseif isequal(value, "none") then
        set(curve, property, 0);
    else
        set(curve, property, _color_index(name, value));
    end
endfunction

function _apply_plot_property(name, curve, property, value)
    select property
    case "color" then
        index = _color_index(name, value);
        set(curve, "foreground", index, "mark_foreground", index);
    case "foreground" then
        curve.foreground = _color_index(name, value);
    case "linewidth" then
        curve.thickness = value;
    case "clipping" then
        curve.clip_state = value;
    else
        if or(property == ["markersize" "marksize"]) then
            curve.mark_size = value;
        elseif or(property == ["markeredgecolor" "markforeground"]) then
            _set_mark_color(name, curve, "mark_foreground", value);
        elseif or(property == ["markerfacecolor" "markbackground"]) then
            _set_mark_color(name, curve, "mark_background", value);
        elseif or(property == ["xdata" "ydata" "zdata"]) && curve.type == "Polyline" then
            curve.data(:, ascii(part(property, 1)) - ascii("w")) = value(:);
        elseif or(property == ["linestyle" "marker" "markstyle"]) then
            _apply_style_word(name, curve, property == "linestyle", value);
        else
            set(curve, property, value);
        end
    end
endfunction

function _apply_style_word(name, curve, is_line, value)
    kinds = ["mark" "line"];
    kind = kinds(1 + is_line);
    if isequal(value, "none") then
        set(curve, kind + "_mode", "off");
        return
    end
    if type(value) == 10 then
        value = _line_spec(value(1))(kind);
    end
    if isempty(value) then
        error(msprintf("%s: there is no such %s style.", name, kind));
    end
    set(curve, kind + "_style", value, kind + "_mode", "on");
    if ~is_line && curve.mark_size == 0 then
        curve.mark_size = 6;
    end
endfunction

// Splits plot's arguments into groups of x, y and a specification, and the pairs of properties after them.
function [groups, pairs] = _plot_groups(name, given)
    groups = list();
    k = 1;
    while k <= size(given) && type(given(k)) <> 10
        [x, y] = ([], given(k));
        if k < size(given) && type(given(k + 1)) <> 10 then
            [x, y] = (y, given(k + 1));
            k = k + 1;
        end
        k = k + 1;
        [x, y] = _curve_columns(name, x, y);
        spec = [];
        if k <= size(given) && type(given(k)) == 10 then
            _check_argument(name, k, given(k), "string scalar");
            if k == size(given) || _plot_property(given(k)) == "" then
                [spec, is_valid] = _line_spec(given(k));
                if ~is_valid then
                    error(msprintf("%s: ""%s"" is no line specification, nor a property with a value.", ..
                                   name, given(k)));
                end
                k = k + 1;
            end
        end
        groups($ + 1) = list(x, y, spec);
    end
    pairs = list();
    for k = k:2:size(given)
        _check_argument(name, k, given(k), "string scalar");
        if k == size(given) || _plot_property(given(k)) == "" then
            error(msprintf("%s: ""%s"" is not a property with a value.", name, given(k)));
        end
        pairs($ + 1) = list(_plot_property(given(k)), given(k + 1));
    end
    if size(groups) == 0 then
        error(name + ": there are no data to draw.");
    end
endfunction

function curves = _plot(name, given, logflag)
    [axes, given] = _target_axes(given);
    if size(given) > 1 && type(given(1)) == 10 then
        logflag = given(1);
        given(1) = null();
    end
    [groups, pairs] = _plot_groups(name, _or_example(given, 2));
    [axes, is_first] = _start_plot();
    if is_first then
        axes.box = "on";
    end
    _set_logarithmic(name, logflag);
    curves = [];
    for group = groups
        [x, y, spec] = group(:);
        for column = 1:size(y, 2)
            index = _series_color(size(curves, "*") + 1);
            curve = _new_entity("Polyline", "data", [x(:, column), y(:, column)], "foreground", index, ..
                                "mark_foreground", index, "mark_background", 0, "mark_size_unit", "point");
            if ~isempty(spec) then
                _apply_spec(curve, spec);
            end
            for pair = pairs
                _apply_plot_property(name, curve, pair(:));
            end
            curves = [curves; curve];
        end
    end
    if ~isempty(curves) then
        glue(curves);
    end
endfunction

// plot(y)
// plot(x, y [, spec] [, x, y [, spec]]... [, property, value]...)
// curves = plot([axes,] ...)
//
// Draws a curve for each column of y, which may also be a function of x. A spec such as "r--o" holds a
// colour (r g b c m y k w), a line (- -- -. :) and a mark (. + x o * s d ^ v > < p). The properties are Color,
// LineStyle, LineWidth, Marker, MarkerSize, MarkerEdgeColor and MarkerFaceColor.
// Example:
// t = 0:0.1:6;
// plot(t, sin(t), "r--", t, cos(t), "o", "LineWidth", 2);
function varargout = plot(varargin)
    varargout = _if_wanted(_plot("plot", varargin, []), argn(1));
endfunction

// semilogx(...)
//
// plot with a logarithmic x axis.
// Example:
// semilogx([1 10 100], 1:3);
function varargout = semilogx(varargin)
    varargout = _if_wanted(_plot("semilogx", varargin, "ln"), argn(1));
endfunction

// semilogy(...)
//
// plot with a logarithmic y axis.
// Example:
// semilogy([1 10 100]);
function varargout = semilogy(varargin)
    varargout = _if_wanted(_plot("semilogy", varargin, "nl"), argn(1));
endfunction

// loglog(...)
//
// plot with two logarithmic axes.
// Example:
// loglog(1:10, (1:10) .^ 2);
function varargout = loglog(varargin)
    varargout = _if_wanted(_plot("loglog", varargin, "ll"), argn(1));
endfunction

// A result that a plain statement does not print.
function results = _if_wanted(value, wanted)
    results = list();
    if wanted > 0 then
        results(1) = value;
    end
endfunction

function answer = _names_color(text)
    [spec, is_valid] = _line_spec(text);
    answer = ~isempty(name2rgb(text)) || (is_valid && ~isempty(spec.color) && isempty(spec.mark));
endfunction

// scatter(x, y [, areas [, colors]] [, "fill"] [, marker] [, property, value]...)
//
// A mark at each point. Areas are in square points. Colours are a name, or a value for each point.
// Example:
// scatter(1:5, [2 4 3 5 1], 80, 1:5, "fill");
function varargout = scatter(varargin)
    [axes, given] = _target_axes(varargin);
    _need_arguments("scatter", given, 2);
    places = _places("scatter", given(1), given(2));
    [areas, colors, k] = (36, color("blue"), 3);
    if k <= size(given) && type(given(k)) <> 10 then
        if ~isempty(given(k)) then
            areas = _plot_data("scatter", given(k));
        end
        k = k + 1;
        if k <= size(given) && type(given(k)) == 1 && size(given(k), "*") == size(places, 1) then
            values = real(given(k)(:));
            shares = (values - min(values)) / max(max(values) - min(values), %eps);
            [colors, k] = (addcolor(_scaled_colors(round(63 * shares) / 63)), k + 1);
        elseif k <= size(given) && (type(given(k)) == 1 || _names_color(given(k))) then
            [colors, k] = (_color_index("scatter", given(k)), k + 1);
        end
    end
    _start_plot();
    marks = _new_entity("Polyline", "data", places, "line_mode", "off", "mark_mode", "on", "mark_style", 9, ..
                        "mark_size_unit", "point", "mark_size", sqrt(abs(areas)), "mark_foreground", colors, ..
                        "mark_background", 0);
    while k <= size(given)
        if type(given(k)) <> 10 then
            marks.mark_style = given(k);
        elseif or(given(k) == ["fill" "filled"]) then
            marks.mark_background = colors;
        elseif k < size(given) && _plot_property(given(k)) <> "" then
            _apply_plot_property("scatter", marks, _plot_property(given(k)), given(k + 1));
            k = k + 1;
        else
            _apply_style_word("scatter", marks, %f, given(k));
        end
        k = k + 1;
    end
    varargout = _if_wanted(marks, argn(1));
endfunction
