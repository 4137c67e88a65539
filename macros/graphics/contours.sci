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
