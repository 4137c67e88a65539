// A mark at each point.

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
