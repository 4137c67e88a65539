// Plots in three dimensions.

function names = _solid_options()
    names = ["theta" "alpha" "leg" "flag" "ebox"];
endfunction

function axes = _start_solid(angles)
    axes = _start_plot();
    if axes.view == "2d" then
        set(axes, "rotation_angles", angles, "view", "3d", "box", "back_half", "axes_visible", "on");
    end
endfunction

// The last two items of flag say how to scale and which box to draw.
function _end_solid(name, options)
    axes = gca();
    if ~isempty(options.alpha) then
        axes.rotation_angles(1) = options.alpha;
    end
    if ~isempty(options.theta) then
        axes.rotation_angles(2) = options.theta;
    end
    if ~isempty(options.leg) then
        _check_argument(name, 6, options.leg, "string scalar");
        labels = [strsplit(options.leg, "@"); ""; ""];
        set(axes, "x_label", labels(1), "y_label", labels(2), "z_label", labels(3));
    end
    if ~isempty(options.ebox) then
        axes.data_bounds = options.ebox;
    end
    if size(options.flag, "*") >= 2 then
        set(axes, "isoview", or(options.flag($ - 1) == 3:6), "axes_visible", options.flag($) >= 4);
        if options.flag($) < 2 then
            axes.box = "off";
        end
    end
endfunction

function _plot3d(name, given, options, color_flag)
    given = _or_example(given, 3);
    if size(given) == 1 then
        given = list([], [], given(1));
    end
    _need_arguments(name, given, 3);
    options = _fill_options(name, options, given, 4, _solid_options());
    [x, y, z, colors, kind] = (given(1), given(2), given(3), [], "Fac3d");
    if type(z) == 15 && size(z) == 2 then
        [z, colors, color_flag] = (z(1), z(2), 2);
    end
    is_one_facet = type(z) == 1 && isvector(z) && isequal(size(x), size(y), size(z));
    if is_one_facet then
        [x, y, z] = (x(:), y(:), z(:));
    elseif type(z) <> 1 || isvector(x) || isempty(x) then
        [x, y, z] = _grid_data(name, x, y, z);
        kind = "Plot3d";
    elseif ~isequal(size(x), size(y), size(z)) then
        error(name + ": x, y and z must be of one size, with a column for each facet.");
    end
    facet_color = 2;
    if size(options.flag, "*") == 3 then
        facet_color = options.flag(1);
    end
    _start_solid([60 45]);
    _new_entity(kind, "grid_x", x, "grid_y", y, "grid_z", z, "grid_color", colors, "color_flag", color_flag, ..
                "color_mode", facet_color);
    _end_solid(name, options);
endfunction

// plot3d(x, y, z [, theta, alpha, leg, flag, ebox])
// plot3d(xf, yf, zf, ...)
// plot3d(xf, yf, list(zf, colors), ...)
//
// A surface over a grid, where z has a row for each x; or facets, one to a column. theta and alpha are the
// angles of view, leg is "x@y@z", flag is [colour scaling box], and ebox is [xmin xmax ymin ymax zmin zmax].
// Example:
// t = 0:0.3:6;
// plot3d(t, t, sin(t)' * cos(t));
function plot3d(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("plot3d", _solid_options());
    _plot3d("plot3d", given, options, 0);
endfunction

// plot3d1(...)
//
// plot3d, coloured by height.
// Example:
// t = 0:0.3:6;
// plot3d1(t, t, sin(t)' * cos(t));
function plot3d1(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("plot3d1", _solid_options());
    _plot3d("plot3d1", given, options, 1);
endfunction

// fplot3d(x, y, f, ...)
//
// plot3d of a function of x and y.
// Example:
// deff("z = saddle(x, y)", "z = x^2 - y^2");
// fplot3d(-1:0.1:1, -1:0.1:1, saddle);
function fplot3d(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("fplot3d", _solid_options());
    _plot3d("fplot3d", given, options, 0);
endfunction

// fplot3d1(x, y, f, ...)
//
// fplot3d, coloured by height.
// Example:
// deff("z = saddle(x, y)", "z = x^2 - y^2");
// fplot3d1(-1:0.1:1, -1:0.1:1, saddle);
function fplot3d1(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("fplot3d1", _solid_options());
    _plot3d("fplot3d1", given, options, 1);
endfunction

function curves = _space_curves(name, given, options)
    _need_arguments(name, given, 3);
    options = _fill_options(name, options, given, 4, _solid_options());
    [z, styles] = (given(3), 1);
    if type(z) == 15 && size(z) == 2 then
        [z, styles] = z(:);
    end
    [x, z] = _curve_columns(name, given(1), z);
    [y, z] = _curve_columns(name, given(2), z);
    styles = _curve_styles(name, styles, size(z, 2));
    _start_solid([60 45]);
    curves = [];
    for k = 1:size(z, 2)
        curves = [curves; _styled_curve([x(:, min(k, size(x, 2))), y(:, k), z(:, k)], styles(k), 1)];
    end
    _end_solid(name, options);
    if size(curves, "*") > 1 then
        glue(curves);
    end
endfunction

// param3d(x, y, z [, theta, alpha, leg, flag, ebox])
//
// A curve in space. See plot3d for the options.
// Example:
// t = 0:0.1:20;
// param3d(cos(t), sin(t), t);
function param3d(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("param3d", _solid_options());
    _space_curves("param3d", given, options);
endfunction

// param3d1(x, y, list(z, styles), ...)
//
// param3d with a curve for each column, in the styles of plot2d.
// Example:
// t = (0:0.1:20)';
// param3d1([cos(t) -cos(t)], [sin(t) -sin(t)], list([t t], [2 5]));
function param3d1(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("param3d1", _solid_options());
    _space_curves("param3d1", given, options);
endfunction

// plot3d2(x, y, z, ...)
//
// plot3d of a parametric surface, whose points are in three matrices.
// Example:
// [u, v] = meshgrid(linspace(0, 2 * %pi, 20), 0:3);
// plot3d2(cos(u), sin(u), v);
function plot3d2(a1, a2, a3, a4, a5, a6, a7, a8)
    [given, options] = _plot_arguments("plot3d2", _solid_options());
    _need_arguments("plot3d2", given, 3);
    [given(1), given(2), given(3)] = nf3d(given(1), given(2), given(3));
    _plot3d("plot3d2", given, options, 0);
endfunction

// The five faces that show of the box on a cell, as columns of four corners.
function [xf, yf, zf] = _box_facets(x, y, height)
    xf = matrix(x([1 2 2 1, 1 2 2 1, 1 2 2 1, 1 1 1 1, 2 2 2 2]), 4, 5);
    yf = matrix(y([1 1 2 2, 1 1 1 1, 2 2 2 2, 1 2 2 1, 1 2 2 1]), 4, 5);
    zf = height * [ones(4, 1), repmat([0; 0; 1; 1], 1, 4)];
endfunction

function _bar3d(name, given, options)
    _need_arguments(name, given, 1);
    [heights, x, y] = (given(1), [], []);
    if type(heights) == 15 && size(heights) == 3 then
        [heights, x, y] = heights(:);
    end
    heights = _plot_data(name, heights);
    if isempty(x) then
        [x, y] = (0:size(heights, 1), 0:size(heights, 2));
    end
    if isempty(heights) || or([size(x, "*"), size(y, "*")] <> size(heights) + 1) then
        error(name + ": x and y must have one edge more than the heights have rows and columns.");
    end
    inset = [0.9 0.1; 0.1 0.9];
    xf = zeros(4, 5 * size(heights, "*"));
    [yf, zf] = (xf, xf);
    for k = 1:size(heights, "*")
        [i, j] = ind2sub(size(heights), k);
        faces = 5 * k - 4:5 * k;
        [xf(:, faces), yf(:, faces), zf(:, faces)] = ..
            _box_facets(inset * x(i:i + 1)(:), inset * y(j:j + 1)(:), heights(k));
    end
    _plot3d(name, list(xf, yf, zf, given(2:$)), options, 0);
endfunction

// bar3d(heights [, theta, alpha, leg, flag, ebox])
// bar3d(list(heights, x, y), ...)
//
// A bar on each cell of a grid, whose edges are x and y, or count from 0. See plot3d for the options.
// Example:
// bar3d([1 2 3; 2 4 1]);
function bar3d(a1, a2, a3, a4, a5, a6)
    [given, options] = _plot_arguments("bar3d", _solid_options());
    _bar3d("bar3d", given, options);
endfunction

// hist3d(...)
//
// The older name of bar3d.
// Example:
// hist3d([1 2 3; 2 4 1]);
function hist3d(a1, a2, a3, a4, a5, a6)
    [given, options] = _plot_arguments("hist3d", _solid_options());
    _bar3d("hist3d", given, options);
endfunction
