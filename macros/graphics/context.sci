// xset and xget, the graphics context of Scilab 4, as properties of the current figure and axes.

// The entity and the properties that a name of the context stands for.
function [entity, properties] = _context_entry(caller, name)
    of_axes = ["color" "foreground"; "pattern" "foreground"; "foreground" "foreground"
               "thickness" "thickness"; "line style" "line_style"; "dashes" "line_style"
               "font size" "font_size"; "font" "font_style font_size"
               "mark size" "mark_size"; "mark" "mark_style mark_size"
               "hidden3d" "hiddencolor"; "background" "background"; "clipping" "clip_box"
               "auto clear" "auto_clear"; "line mode" "line_mode"];
    of_figure = ["colormap" "color_map"; "wdim" "axes_size"; "wpdim" "axes_size"; "wpos" "figure_position"
                 "wresize" "auto_resize"; "pixmap" "pixmap"; "window" "figure_id"; "figure" "figure_id"];
    entries = [of_axes; of_figure];
    row = _choice_of(caller, 1, name, entries(:, 1)');
    properties = strsplit(entries(row, 2), " ");
    entity = gca();
    if row > size(of_axes, 1) then
        entity = gcf();
    end
endfunction

// xset(name, value, ...)
//
// Sets what later drawing uses: "window", "color", "thickness", "line style", "font", "font size", "mark",
// "mark size", "background", "colormap", "wdim", "fpf" or "default".
// Example:
// xset("window", 1);
// xset("thickness", 2);
function xset(name, varargin)
    _check_argument("xset", 1, name, "string scalar");
    if name == "default" then
        clf("reset");
        return
    elseif name == "clipgrf" || name == "clipoff" then
        gca().clip_state = strsubst(name, "clipoff", "off");
        return
    end
    _need_arguments("xset", list(name, varargin(:)), 2);
    if name == "window" || name == "figure" then
        scf(varargin(1));
        return
    elseif name == "fpf" then
        gdf().contour_format = varargin(1);
        return
    end
    [entity, properties] = _context_entry("xset", name);
    value = varargin(1);
    for k = 2:size(varargin)
        value = [value, varargin(k)];
    end
    if size(properties, "*") == 2 then
        set(entity, properties(1), value(1), properties(2), value($));
    elseif type(get(entity, properties)) == 10 && type(value) == 1 then
        set(entity, properties, value <> 0);
    else
        set(entity, properties, value);
    end
endfunction

// value = xget(name)
//
// What xset sets; also "lastpattern", the number of colours, and "white".
// Example:
// xget("thickness")
function value = xget(name, varargin)
    _check_argument("xget", 1, name, "string scalar");
    if name == "lastpattern" || name == "white" then
        value = size(gcf().color_map, 1) + 2 * (name == "white");
        return
    elseif name == "fpf" then
        value = gdf().contour_format;
        return
    end
    [entity, properties] = _context_entry("xget", name);
    value = [];
    for property = properties'
        value = [value, get(entity, property)];
    end
endfunction
