// A mark at each point.

function answer = _names_color(text)
    [spec, is_valid] = _line_spec(text);
    answer = ~isempty(name2rgb(text)) || (is_valid && ~isempty(spec.color) && isempty(spec.mark));
endfunction

// Takes the areas and the colours from the front of `given`, where they are there.
function [areas, colors, given] = _scatter_sizes(name, given, count)
    [areas, colors] = (36, color("blue"));
    if size(given) == 0 || type(given(1)) == 10 then
        return
    elseif ~isempty(given(1)) then
        areas = _plot_data(name, given(1));
    end
    given(1) = null();
    if size(given) == 0 || (type(given(1)) == 10 && ~_names_color(given(1)(1))) then
        return
    elseif type(given(1)) == 1 && size(given(1), "*") == count then
        values = real(given(1)(:));
        shares = (values - min(values)) / max(max(values) - min(values), %eps);
        colors = addcolor(_scaled_colors(round(63 * shares) / 63));
    elseif type(given(1)) == 1 && isequal(size(given(1)), [count, 3]) then
        colors = addcolor(given(1));
    elseif ~isempty(given(1)) then
        colors = _color_index(name, given(1));
    end
    given(1) = null();
endfunction

function _apply_scatter_options(name, marks, given)
    k = 1;
    while k <= size(given)
        if type(given(k)) <> 10 then
            marks.mark_style = given(k);
        elseif or(given(k) == ["fill" "filled"]) then
            marks.mark_background = marks.mark_foreground;
        elseif k < size(given) && _plot_property(given(k)) <> "" then
            _apply_plot_property(name, marks, _plot_property(given(k)), given(k + 1));
            k = k + 1;
        else
            _apply_style_word(name, marks, %f, given(k));
        end
        k = k + 1;
    end
endfunction

function marks = _scatter(name, given, dimensions)
    [axes, given] = _target_axes(given);
    _need_arguments(name, given, dimensions);
    places = _places(name, given(1:dimensions));
    [areas, colors, given] = _scatter_sizes(name, list(given(dimensions + 1:$)), size(places, 1));
    if dimensions == 3 then
        _start_solid([60 45]);
    else
        _start_plot();
    end
    marks = _new_entity("Polyline", "data", places, "line_mode", "off", "mark_mode", "on", "mark_style", 9, ..
                        "mark_size_unit", "point", "mark_size", sqrt(abs(areas)), ..
                        "mark_foreground", colors, "mark_background", 0);
    _apply_scatter_options(name, marks, given);
endfunction

// scatter(x, y [, areas [, colors]] [, "fill"] [, marker] [, property, value]...)
//
// A mark at each point. Areas are in square points. Colours are a name, or a value or a row of red, green
// and blue for each point.
// Example:
// scatter(1:5, [2 4 3 5 1], 80, 1:5, "fill");
function varargout = scatter(varargin)
    varargout = _if_wanted(_scatter("scatter", varargin, 2), argn(1));
endfunction

// scatter3d(x, y, z, ...)
//
// scatter in space.
// Example:
// t = 0:0.3:12;
// scatter3d(cos(t), sin(t), t, "fill");
function varargout = scatter3d(varargin)
    varargout = _if_wanted(_scatter("scatter3d", varargin, 3), argn(1));
endfunction
