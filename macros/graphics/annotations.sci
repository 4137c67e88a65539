// Titles, labels and grids.

function _label(name, property, given)
    [axes, given] = _target_axes(given);
    _need_arguments(name, given, 1);
    label = get(axes, property);
    label.text = string(given(1));
    if modulo(size(given), 2) == 0 then
        error(name + ": properties and their values must come in pairs after the text.");
    end
    for k = 2:2:size(given)
        _check_argument(name, k, given(k), "string scalar");
        _set_label_property(name, label, convstr(given(k)), given(k + 1));
    end
endfunction

function _set_label_property(name, label, property, value)
    select strsubst(property, "_", "")
    case "fontsize" then
        // Scilab's sizes end at 10; a larger one is meant in points.
        if type(value) == 1 && value > 10 then
            value = round((value - 8) / 3);
        end
        label.font_size = value;
    case "fontname" then
        if type(value) == 10 then
            value = 6 + (grep(value, "italic") <> []) + 2 * (grep(value, "bold") <> []);
        end
        label.font_style = value;
    case "rotation" then
        // font_angle turns the other way.
        label.font_angle = pmodulo(-value, 360);
    case "backgroundcolor" then
        set(label, "background", _color_index(name, value), "fill_mode", "on");
    case "edgecolor" then
        set(label, "foreground", _color_index(name, value), "fill_mode", "on");
    case "box" then
        label.fill_mode = value;
    else
        if or(property == ["color" "fontcolor"]) then
            [property, value] = ("font_foreground", _color_index(name, value));
        end
        set(label, property, value);
    end
endfunction

// title([axes,] text [, property, value]...)
//
// Sets the title. The properties are fontsize, fontname, color, position, and those of a label.
// Example:
// title("Step response", "fontsize", 3);
function title(varargin)
    _label("title", "title", varargin);
endfunction

// xlabel([axes,] text [, property, value]...)
//
// Labels the x axis. See title.
// Example:
// xlabel("Time (s)");
function xlabel(varargin)
    _label("xlabel", "x_label", varargin);
endfunction

// ylabel([axes,] text [, property, value]...)
//
// Labels the y axis. See title.
// Example:
// ylabel("$\omega$");
function ylabel(varargin)
    _label("ylabel", "y_label", varargin);
endfunction

// zlabel([axes,] text [, property, value]...)
//
// Labels the z axis. See title.
// Example:
// zlabel("Height");
function zlabel(varargin)
    _label("zlabel", "z_label", varargin);
endfunction

// xtitle(title [, x_label [, y_label [, z_label]]])
//
// Sets the title and the labels of the axes.
// Example:
// xtitle("Step response", "Time", "Output");
function xtitle(a1, a2, a3, a4, a5)
    given = _plot_arguments("xtitle", "boxed");
    _need_arguments("xtitle", given, 1);
    labels = ["title" "x_label" "y_label" "z_label"];
    for k = 1:min(size(given), 4)
        // A number after the texts asks for boxes.
        if type(given(k)) == 10 || k == 1 then
            set(get(gca(), labels(k)), "text", string(given(k)));
        end
    end
endfunction

// xgrid([color [, thickness [, style]]])
//
// Adds a grid, in a light shade of the colour. xgrid(-1) removes it.
// Example:
// plot(1:3);
// xgrid();
function xgrid(index, thickness, style)
    if ~exists("index", "local") || isempty(index) then
        index = 0;
    end
    _check_argument("xgrid", 1, index, "real");
    gca().grid = [index(1), index($)];
    if exists("thickness", "local") then
        gca().grid_thickness = thickness;
    end
    if exists("style", "local") then
        gca().grid_style = style;
    end
endfunction
