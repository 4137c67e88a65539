// Colours by name, by parts, and by their number in a figure's map.

// index = color(name)
// index = color(red, green, blue)
//
// The number of a colour in the current figure's map, which gains it if need be. The name is one of X11, or
// "#RRGGBB". The parts are from 0 to 255.
// Example:
// plot2d(1:3, style=color("orange"));
function index = color(red, green, blue)
    if argn(2) == 1 then
        _check_argument("color", 1, red, "string scalar");
        rgb = name2rgb(red);
        if isempty(rgb) then
            error(msprintf("color: there is no colour named ""%s"".", red));
        end
    else
        rgb = _places("color", red, green, blue);
    end
    index = addcolor(rgb / 255);
endfunction

// From a name, a letter of plot, [red green blue] from 0 to 1, or a number in the map.
function index = _color_index(name, value)
    if type(value) == 10 && size(value, "*") == 1 then
        if isempty(name2rgb(value)) && ~isempty(_line_spec(value).color) then
            value = _line_spec(value).color;
        end
        index = color(value);
    elseif type(value) == 1 && size(value, "*") == 3 then
        index = addcolor(value(:)');
    elseif type(value) == 1 && size(value, "*") == 1 then
        index = value;
    else
        error(name + ": a colour must be a name, a number, or [red green blue].");
    end
endfunction

// rgb = hsv2rgb(hsv)
// [red, green, blue] = hsv2rgb(hue, saturation, value)
//
// Converts colours, one to a row. All parts are from 0 to 1.
// Example:
// hsv2rgb([1 / 3, 1, 1])
function [red, green, blue] = hsv2rgb(hue, saturation, value)
    if argn(2) == 1 then
        hsv = _plot_data("hsv2rgb", hue);
    else
        hsv = _places("hsv2rgb", hue, saturation, value);
    end
    if size(hsv, 2) <> 3 then
        error("hsv2rgb: the colours must have three columns.");
    end
    sectors = pmodulo(6 * hsv(:, [1 1 1]) + ones(size(hsv, 1), 1) * [5 3 1], 6);
    red = hsv(:, [3 3 3]) .* (1 - hsv(:, [2 2 2]) .* max(0, min(sectors, 4 - sectors, 1)));
    if argn(1) > 1 then
        [red, green, blue] = (red(:, 1), red(:, 2), red(:, 3));
    end
endfunction
