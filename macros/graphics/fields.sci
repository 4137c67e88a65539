// Pictures of values on a grid.

// Reads x, y and z, then the options that follow by position.
function [x, y, z, frame] = _field_arguments(name, given, frame, names)
    _need_arguments(name, given, 3);
    [x, y, z] = _grid_data(name, given(1), given(2), given(3));
    frame = _fill_options(name, frame, given, 4, names);
endfunction

// A number of levels, or the levels themselves.
function levels = _contour_levels(name, levels, z)
    if isempty(levels) then
        levels = 10;
    end
    levels = _plot_data(name, levels)(:)';
    if isscalar(levels) then
        _check_integers(name, 4, levels, 1, 1000);
        z = z(~isinf(z));
        levels = min(z) + (1:levels) * (max(z) - min(z)) / (levels + 1);
    end
    levels = unique(levels(~isnan(levels)));
endfunction

function label = _level_label(curve, level, index, share)
    label = [];
    style = _label_format();
    bounds = gca().data_bounds;
    shares = diag(1 ./ (bounds(2, 1:2) - bounds(1, 1:2))) * (curve - bounds(1, 1:2)' * ones(curve(1, :)));
    inner = find(and(abs(shares - 0.5) < 0.44, "r"));
    if style <> " " && ~isempty(inner) && max(max(shares, "c") - min(shares, "c")) > 0.1 then
        place = curve(:, inner(ceil(share * size(inner, "*"))));
        label = _caption(place(1), place(2), msprintf(style, level), [0.5 0.5], index);
        label.fill_mode = "on";
    end
endfunction

// What xset("fpf") chose, which the default figure keeps.
function style = _label_format()
    style = gdf().tag;
    if style == "" then
        style = "%.3g";
    end
endfunction

function _contour(name, given, frame)
    [x, y, z, frame] = _field_arguments(name, given, frame, ["nz" _frame_options()]);
    levels = _contour_levels(name, frame.nz, z);
    count = size(levels, "*");
    if isempty(frame.style) && count > 0 then
        frame.style = addcolor(0.85 * _scaled_colors(((1:count) - 0.5) / count));
    end
    styles = _curve_styles(name, frame.style, count);
    frame = _start_frame(name, frame);
    delete(_styled_curve([min(x), min(y); max(x), max(y)], 1, 1));
    [curves, labels] = ([], []);
    for k = 1:count
        for curve = _level_curves(x, y, z, levels(k))
            curves = [curves; _styled_curve(curve', styles(k), 1)];
            // Steps of the golden ratio keep neighbours' labels apart.
            labels = [labels; _level_label(curve, levels(k), styles(k), 0.15 + 0.7 * modulo(0.618 * k, 1))];
        end
    end
    _end_frame(name, frame, [curves; labels]);
    set(gca(), "box", "on", "tight_limits", "on");
endfunction

// contour2d(x, y, z, nz, ...)
//
// Level curves of z, a matrix with a row for each x or a function of x and y. nz is a number of levels, or the
// levels. The other options are those of plot2d. xset("fpf", format) formats the labels; " " hides them.
// Example:
// x = -2:0.1:2;
// contour2d(x, x, x' * x, 8);
function contour2d(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("contour2d", ["nz" _frame_options()]);
    _contour("contour2d", given, frame);
endfunction

// contour(x, y, z, nz)
//
// contour2d. Level curves in three dimensions are not drawn.
// Example:
// x = -2:0.1:2;
// contour(x, x, x' * x, [-1 0.5 1]);
function contour(a1, a2, a3, a4)
    [given, frame] = _plot_arguments("contour", ["nz" _frame_options()]);
    _contour("contour", given, frame);
endfunction

function _draw_raster(name, frame, varargin)
    frame = _start_frame(name, frame);
    _end_frame(name, frame, _new_entity(varargin(:)));
    set(gca(), "box", "on", "tight_limits", "on");
endfunction

// contourf(x, y, z [, nz], ...)
//
// Colours the bands between levels. See contour2d.
// Example:
// x = -2:0.1:2;
// contourf(x, x, x' * x, 8);
function contourf(a1, a2, a3, a4, a5, a6, a7, a8, a9)
    [given, frame] = _plot_arguments("contourf", ["nz" _frame_options()]);
    [x, y, z, frame] = _field_arguments("contourf", given, frame, ["nz" _frame_options()]);
    _draw_raster("contourf", frame, "Grayplot", "grid_x", x, "grid_y", y, "grid_z", z, "is_smooth", "on", ..
                 "levels", _contour_levels("contourf", frame.nz, z));
endfunction

// grayplot(x, y, z [, strf [, rect [, nax]]])
//
// Colours each cell of a grid by the mean of its corners.
// Example:
// grayplot(1:10, 1:10, (1:10)' * (1:10));
function grayplot(a1, a2, a3, a4, a5, a6)
    [given, frame] = _plot_arguments("grayplot", _frame_options());
    [x, y, z, frame] = _field_arguments("grayplot", given, frame, ["strf" "rect" "nax"]);
    _draw_raster("grayplot", frame, "Grayplot", "grid_x", x, "grid_y", y, "grid_z", z);
endfunction

// Sgrayplot(x, y, z [, strf [, rect [, nax [, zminmax [, colminmax]]]]])
//
// grayplot with smooth colours. The values zminmax span the colours colminmax.
// Example:
// Sgrayplot(1:10, 1:10, (1:10)' * (1:10));
function Sgrayplot(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, frame] = _plot_arguments("Sgrayplot", ["zminmax" "colminmax" _frame_options()]);
    [x, y, z, frame] = _field_arguments("Sgrayplot", given, frame, ["strf" "rect" "nax" "zminmax" "colminmax"]);
    _draw_raster("Sgrayplot", frame, "Grayplot", "grid_x", x, "grid_y", y, "grid_z", z, "is_smooth", "on", ..
                 "z_bounds", frame.zminmax, "color_range", frame.colminmax);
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
    _end_frame(name, frame, _new_entity("Segs", "data", [across(:), up(:)], "arrow_size", 1, "segs_color", colors));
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
        rate = rate_of(given(2), [u(k); v(k)]);
        [u(k), v(k)] = (rate(1), rate(2));
    end
    [given(1), given(2), given(3), given(4)] = (x, y, u, v);
    _vector_field("fchamp", given, frame, %f);
endfunction
