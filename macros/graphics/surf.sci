// surf and mesh, which follow Matlab: z has a row for each y.

function [x, y, z, colors] = _surf_data(name, numbers)
    numbers = _or_example(numbers, 3);
    if size(numbers) <= 2 then
        numbers = list(1:size(numbers(1), 2), 1:size(numbers(1), 1), numbers(:));
    end
    [x, y, z] = (_plot_data(name, numbers(1)), _plot_data(name, numbers(2)), numbers(3));
    if or(type(z) == [13 130]) then
        z = feval(x, y, z)';
    end
    z = _plot_data(name, z);
    colors = z;
    if size(numbers) > 3 then
        colors = _plot_data(name, numbers(4));
    end
    if isvector(x) && isvector(y) then
        [x, y] = meshgrid(x, y);
    end
    if ~isequal(size(x), size(y), size(z), size(colors)) || min(size(z)) < 2 then
        error(name + ": z must have a column for each x and a row for each y, and at least two of each.");
    end
    [rows, columns] = (_thinned(size(z, 1)), _thinned(size(z, 2)));
    [x, y, z, colors] = (x(rows, columns), y(rows, columns), z(rows, columns), colors(rows, columns));
endfunction

// The nodes to keep along one side of a grid. More would give facets smaller than a pixel or two.
function kept = _thinned(count)
    kept = round(linspace(1, count, min(count, 251)));
endfunction

function _set_surface_property(name, surface, property, value)
    is_none = isequal(value, "none");
    if part(property, 1:5) == "edgec" || property == "foreground" then
        if is_none then
            surface.color_mode = -2;
        else
            surface.foreground = _color_index(name, value);
        end
    elseif part(property, 1:6) == "cdatam" then
        surface.cdata_mapping = value;
    elseif part(property, 1:5) <> "facec" then
        if _plot_property(property) <> "" then
            property = _plot_property(property);
        end
        _apply_plot_property(name, surface, property, value);
    elseif is_none then
        surface.color_mode = 0;
    elseif ~isequal(value, "flat") && ~isequal(value, "interp") then
        set(surface, "color_flag", 0, "color_mode", _color_index(name, value));
    end
endfunction

function surface = _surf(name, given)
    [axes, given] = _target_axes(given);
    numbers = list();
    while size(given) > 0 && type(given(1)) <> 10
        numbers($ + 1) = given(1);
        given(1) = null();
    end
    [x, y, z, colors] = _surf_data(name, numbers);
    if modulo(size(given), 2) == 1 then
        error(name + ": properties and their values must come in pairs.");
    end
    _start_solid([55 -125]);
    surface = _new_entity("Fac3d", "grid_x", _cell_corners(x), "grid_y", _cell_corners(y), ..
                          "grid_z", _cell_corners(z), "grid_color", _cell_corners(colors), ..
                          "color_flag", 4, "cdata_mapping", "scaled");
    if name == "mesh" then
        set(surface, "color_flag", 0, "color_mode", color("white"));
    end
    for k = 1:2:size(given)
        _check_argument(name, size(numbers) + k, given(k), "string scalar");
        _set_surface_property(name, surface, convstr(given(k)), given(k + 1));
    end
endfunction

// surf([x, y,] z [, colors] [, property, value]...)
//
// A surface coloured by height or by `colors`. z has a row for each y. x and y are vectors, or matrices as
// meshgrid gives them. The properties are FaceColor, EdgeColor and those of plot.
// Example:
// [x, y] = meshgrid(-2:0.2:2);
// surf(x, y, x .* exp(-x .^ 2 - y .^ 2));
function varargout = surf(varargin)
    varargout = _if_wanted(_surf("surf", varargin), argn(1));
endfunction

// mesh(...)
//
// surf with white facets.
// Example:
// [x, y] = meshgrid(-2:0.2:2);
// mesh(x, y, x .* y);
function varargout = mesh(varargin)
    varargout = _if_wanted(_surf("mesh", varargin), argn(1));
endfunction
