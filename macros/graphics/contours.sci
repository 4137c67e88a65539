// Level curves.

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
    shares = _shares_of_axes(curve')';
    inner = find(and(abs(shares - 0.5) < 0.44, "r"));
    if style <> " " && ~isempty(inner) && max(max(shares, "c") - min(shares, "c")) > 0.1 then
        place = curve(:, inner(ceil(share * size(inner, "*"))));
        label = _caption(place(1), place(2), msprintf(style, level), [0.5 0.5], index);
        label.fill_mode = "on";
    end
endfunction

// What xset("fpf") chose, which the default figure keeps.
function style = _label_format()
    style = gdf().contour_format;
    if style == "" then
        style = "%.3g";
    end
endfunction

function styles = _level_styles(name, styles, count)
    if isempty(styles) && count > 0 then
        styles = addcolor(0.85 * _scaled_colors(((1:count) - 0.5) / count));
    end
    styles = _curve_styles(name, styles, count);
endfunction

function _contour(name, given, frame)
    [x, y, z, frame] = _field_arguments(name, given, frame, ["nz" _frame_options()]);
    levels = _contour_levels(name, frame.nz, z);
    count = size(levels, "*");
    styles = _level_styles(name, frame.style, count);
    frame = _start_frame(name, frame);
    // A passing diagonal widens the axes to the whole grid.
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

// [xc, yc] = contour2di(x, y, z, nz)
//
// The curves of contour2d, not drawn. Each is its level in xc and its number of points in yc, then the points.
// Example:
// [xc, yc] = contour2di(0:1, 0:1, [0 0; 1 1], 1)
function [xc, yc] = contour2di(x, y, z, nz)
    [x, y, z] = _grid_data("contour2di", x, y, z);
    curves = [];
    for level = _contour_levels("contour2di", nz, z)
        for curve = _level_curves(x, y, z, level)
            curves = [curves, [level; size(curve, 2)], curve];
        end
    end
    [xc, yc] = (curves(1, :), curves(2, :));
endfunction

function _contour_in_space(x, y, z, options)
    levels = _contour_levels("contour", options.nz, z);
    heights = levels;
    if isequal(options.flag(1), 1) then
        heights = sum(options.zlev) * ones(levels);
    end
    styles = _level_styles("contour", options.style, size(levels, "*"));
    _start_solid([60 45]);
    curves = [];
    for k = 1:size(levels, "*")
        for curve = _level_curves(x, y, z, levels(k))
            places = [curve', heights(k) * ones(size(curve, 2), 1)];
            curves = [curves; _styled_curve(places, styles(k), 1)];
        end
    end
    glue(curves);
    _end_solid("contour", options);
endfunction

// contour(x, y, z, nz [, theta, alpha, leg, flag, ebox, zlev])
//
// Level curves, as contour2d draws them unless flag(1) is 0, for curves at their own heights in space, or 1,
// for curves in the plane z = zlev. The other options are those of plot3d.
// Example:
// x = -2:0.1:2;
// contour(x, x, x' * x, [-1 0.5 1], flag=[0 2 4]);
function contour(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10)
    [given, options] = _plot_arguments("contour", unique(["nz" "zlev" _solid_options() _frame_options()]));
    [x, y, z, options] = _field_arguments("contour", given, options, ["nz" _solid_options() "zlev"]);
    if isempty(options.flag) || isequal(options.flag(1), 2) then
        _contour("contour", list(x, y, z), options);
    else
        _contour_in_space(x, y, z, options);
    end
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
