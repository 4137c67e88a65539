// Pictures of values on a grid.

// Reads x, y and z, then the options that follow by position.
function [x, y, z, frame] = _field_arguments(name, given, frame, names)
    _need_arguments(name, given, 3);
    [x, y, z] = _grid_data(name, given(1), given(2), given(3));
    frame = _fill_options(name, frame, given, 4, names);
endfunction

function _draw_raster(name, frame, varargin)
    frame = _start_frame(name, frame);
    _end_frame(name, frame, _new_entity(varargin(:)));
    set(gca(), "box", "on", "tight_limits", "on");
endfunction

function _grayplot(name, given, frame, is_smooth)
    [x, y, z, frame] = _field_arguments(name, given, frame, ["strf" "rect" "nax" "zminmax" "colminmax"]);
    _draw_raster(name, frame, "Grayplot", "grid_x", x, "grid_y", y, "grid_z", z, "is_smooth", is_smooth, ..
                 "z_bounds", frame.zminmax, "color_range", frame.colminmax);
endfunction

function names = _grayplot_options()
    names = ["zminmax" "colminmax" _frame_options()];
endfunction

// grayplot(x, y, z [, strf [, rect [, nax]]])
//
// Colours each cell of a grid by the mean of its corners.
// Example:
// grayplot(1:10, 1:10, (1:10)' * (1:10));
function grayplot(a1, a2, a3, a4, a5, a6)
    [given, frame] = _plot_arguments("grayplot", _grayplot_options());
    _grayplot("grayplot", given, frame, %f);
endfunction

// Sgrayplot(x, y, z [, strf [, rect [, nax [, zminmax [, colminmax]]]]])
//
// grayplot with smooth colours. The values zminmax span the colours colminmax.
// Example:
// Sgrayplot(1:10, 1:10, (1:10)' * (1:10));
function Sgrayplot(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, frame] = _plot_arguments("Sgrayplot", _grayplot_options());
    _grayplot("Sgrayplot", given, frame, %t);
endfunction

// fgrayplot(x, y, f, ...)
//
// grayplot of a function of x and y.
// Example:
// deff("z = saddle(x, y)", "z = x * y");
// fgrayplot(-1:0.1:1, -1:0.1:1, saddle);
function fgrayplot(a1, a2, a3, a4, a5, a6)
    [given, frame] = _plot_arguments("fgrayplot", _grayplot_options());
    _grayplot("fgrayplot", given, frame, %f);
endfunction

// Sfgrayplot(x, y, f, ...)
//
// Sgrayplot of a function of x and y.
// Example:
// deff("z = saddle(x, y)", "z = x * y");
// Sfgrayplot(-1:0.1:1, -1:0.1:1, saddle);
function Sfgrayplot(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, frame] = _plot_arguments("Sfgrayplot", _grayplot_options());
    _grayplot("Sfgrayplot", given, frame, %t);
endfunction

// Matplot(indices [, strf [, rect [, nax]]])
//
// Shows a matrix of colour numbers, with its first row at the top.
// Example:
// Matplot([1 2 3; 4 5 6]);
function Matplot(a1, a2, a3, a4)
    [given, frame] = _plot_arguments("Matplot", _frame_options());
    _need_arguments("Matplot", given, 1);
    frame = _fill_options("Matplot", frame, given, 2, ["strf" "rect" "nax"]);
    _draw_raster("Matplot", frame, "Matplot", "data", given(1));
endfunction

// Matplot1(indices, rect)
//
// Matplot over the rectangle [xmin ymin xmax ymax].
// Example:
// Matplot1([1 2; 3 4], [0 0 1 1]);
function Matplot1(indices, rect)
    _new_entity("Matplot", "data", indices, "rect", _four_numbers("Matplot1", "rect", rect));
endfunction

function _vector_field(name, given, frame, is_colored)
    _need_arguments(name, given, 4);
    frame = _fill_options(name, frame, given, 5, ["arfact" "rect" "strf"]);
    [x, y, u] = _grid_data(name, given(1), given(2), given(3));
    [x, y, v] = _grid_data(name, x, y, given(4));
    [across, up] = ndgrid(x, y);
    steps = [min(abs(diff(x))), min(abs(diff(y)))];
    sizes = max(abs(u(:)) / steps(1), abs(v(:)) / steps(2));
    [lengths, colors] = (max(sizes), -1);
    if is_colored then
        strengths = sqrt(u(:) .^ 2 + v(:) .^ 2);
        [lengths, colors] = (sizes, addcolor(_scaled_colors(round(31 * strengths / max(strengths)) / 31)));
    end
    scale = 0.9 ./ max(lengths, 1e-300);
    across = [across(:), across(:) + scale .* u(:)]';
    up = [up(:), up(:) + scale .* v(:)]';
    frame = _start_frame(name, frame);
    arrows = _new_entity("Segs", "data", [across(:), up(:)], "arrow_size", 1, "segs_color", colors);
    _end_frame(name, frame, arrows);
endfunction

// champ(x, y, fx, fy [, arfact [, rect [, strf]]])
//
// An arrow at each node of a grid. fx and fy have a row for each x.
// Example:
// [x, y] = ndgrid(-2:2, -2:2);
// champ(-2:2, -2:2, -y, x);
function champ(a1, a2, a3, a4, a5, a6, a7)
    [given, frame] = _plot_arguments("champ", ["arfact" _frame_options()]);
    _vector_field("champ", given, frame, %f);
endfunction

// champ1(...)
//
// champ with arrows of one length, coloured by the strength of the field.
// Example:
// [x, y] = ndgrid(-2:2, -2:2);
// champ1(-2:2, -2:2, -y, x);
function champ1(a1, a2, a3, a4, a5, a6, a7)
    [given, frame] = _plot_arguments("champ1", ["arfact" _frame_options()]);
    _vector_field("champ1", given, frame, %t);
endfunction

// fchamp(f, t, x, y, ...)
//
// champ of the right-hand side f(t, [x; y]) of a differential equation.
// Example:
// deff("rate = pendulum(t, s)", "rate = [s(2); -sin(s(1))]");
// fchamp(pendulum, 0, -3:0.5:3, -2:0.5:2);
function fchamp(a1, a2, a3, a4, a5, a6, a7)
    [given, frame] = _plot_arguments("fchamp", ["arfact" _frame_options()]);
    _need_arguments("fchamp", given, 4);
    _check_argument("fchamp", 1, given(1), "function");
    [rate_of, x, y] = (given(1), _plot_data("fchamp", given(3)), _plot_data("fchamp", given(4)));
    [u, v] = ndgrid(x, y);
    for k = 1:size(u, "*")
        rate = _call_outside(rate_of, given(2), [u(k); v(k)]);
        [u(k), v(k)] = (rate(1), rate(2));
    end
    [given(1), given(2), given(3), given(4)] = (x, y, u, v);
    _vector_field("fchamp", given, frame, %f);
endfunction

// colorbar([least, greatest])
//
// Adds the scale of colours beside the current axes. The values default to those of the last surface or image.
// Example:
// grayplot(1:3, 1:3, [1 2 3; 2 4 6; 3 6 9]);
// colorbar();
function colorbar(least, greatest, colors, varargin)
    axes = gca();
    if ~exists("greatest", "local") || ~exists("least", "local") then
        [least, greatest] = _shown_range(axes);
    end
    _check_argument("colorbar", 1, least, "real scalar");
    _check_argument("colorbar", 2, greatest, "real scalar");
    if ~exists("colors", "local") || type(colors) <> 1 || size(colors, "*") <> 2 then
        colors = [];
    end
    bounds = axes.axes_bounds;
    width = min(90 / gcf().axes_size(1), bounds(3) / 2);
    axes.axes_bounds(3) = bounds(3) - width;
    scale = newaxes();
    set(scale, "axes_bounds", [bounds(1) + bounds(3) - width, bounds(2), width, bounds(4)], ..
        "margins", [0.05 0.72 0.12 0.14], "box", "on", "y_location", "right", ..
        "axes_visible", [%f %t %f], "tight_limits", "on");
    _new_entity("Grayplot", "grid_x", [0 1], "grid_y", [least, greatest], "grid_z", [0 1; 0 1], ..
                "is_smooth", "on", "color_range", colors);
    sca(axes);
endfunction

function [least, greatest] = _shown_range(axes)
    children = axes.children;
    for k = 1:size(children, "*")
        if or(children(k).type == ["Grayplot" "Plot3d" "Fac3d"]) then
            [least, greatest] = (min(children(k).data.z), max(children(k).data.z));
            return
        end
    end
    error("colorbar: the axes hold no surface or image. Give the least and the greatest value.");
endfunction
