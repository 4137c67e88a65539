// Shapes, in the coordinates of the current axes.

// xpoly(x, y [, "lines" | "marks" [, closed]])
//
// A line through these points.
// Example:
// xpoly([0 1 1], [0 0 1], "lines", 1);
function xpoly(x, y, kind, closed)
    has_marks = exists("kind", "local") && _choice_of("xpoly", 3, kind, ["lines" "marks"]) == 2;
    is_closed = exists("closed", "local") && or(closed);
    _new_entity("Polyline", "data", _places("xpoly", x, y), "closed", is_closed, "line_mode", ~has_marks, ..
                "mark_mode", has_marks);
endfunction

// xpolys(x, y [, styles])
//
// A line for each column, in the styles of plot2d.
// Example:
// xpolys([0 0; 1 1], [0 1; 1 0], [2 5]);
function xpolys(x, y, styles)
    [x, y] = _curve_columns("xpolys", x, y);
    if argn(2) < 3 then
        styles = max(1, gca().foreground);
    end
    styles = _curve_styles("xpolys", styles, size(y, 2));
    curves = [];
    for k = 1:size(y, 2)
        curves = [curves; _styled_curve([x(:, k), y(:, k)], styles(k), 1)];
    end
    glue(curves);
endfunction

// A positive fill is a colour with an outline, a negative one a colour without, and 0 the outline alone.
function polygon = _polygon(places, fill)
    polygon = _new_entity("Polyline", "data", places, "closed", "on", "fill_mode", fill <> 0, ..
                          "line_mode", fill >= 0, "background", abs(fill));
endfunction

// xfpoly(x, y [, fill])
//
// A filled polygon, in the current colour by default. See xfpolys for `fill`.
// Example:
// xfpoly([0 1 0.5], [0 0 1], color("orange"));
function xfpoly(x, y, fill)
    if argn(2) < 3 then
        fill = -max(1, gca().foreground);
    end
    _check_argument("xfpoly", 3, fill, "real scalar");
    _polygon(_places("xfpoly", x, y), fill);
endfunction

// xfpolys(x, y [, fills])
//
// A polygon for each column. A positive fill is a colour with an outline, a negative one a colour without,
// and 0 the outline alone.
// Example:
// xfpolys([0 2; 1 3; 0 2], [0 0; 0 0; 1 1], [2 -5]);
function xfpolys(x, y, fills)
    [x, y] = _curve_columns("xfpolys", x, y);
    if argn(2) < 3 then
        fills = 0;
    elseif isequal(size(fills), size(y)) then
        fills = mean(fills, "r");
    end
    fills = _curve_styles("xfpolys", fills, size(y, 2));
    polygons = [];
    for k = 1:size(y, 2)
        polygons = [polygons; _polygon([x(:, k), y(:, k)], fills(k))];
    end
    glue(polygons);
endfunction

// A rectangle from 4 numbers or an arc from 6, whose angles are in 64ths of a degree.
function shape = _shape(name, count, numbers, is_filled)
    data = [];
    for item = numbers
        data = [data, _plot_data(name, item)(:)'];
    end
    if size(data, "*") <> count then
        error(msprintf("%s: %d numbers are needed for each shape.", name, count));
    end
    kind = "Rectangle";
    if count == 6 then
        [kind, data(5:6)] = ("Arc", data(5:6) / 64);
    end
    shape = _new_entity(kind, "data", data, "fill_mode", is_filled, "line_mode", ~is_filled);
    if is_filled then
        shape.background = gca().foreground;
    end
endfunction

// A shape for each column. `fills(style)` says whether a style is the colour inside or that of the outline.
function _shapes(name, count, columns, styles, fills)
    columns = _plot_data(name, columns);
    if isvector(columns) then
        columns = columns(:);
    end
    styles = _curve_styles(name, styles, size(columns, 2));
    shapes = [];
    for k = 1:size(columns, 2)
        shape = _shape(name, count, list(columns(:, k)), fills(2 + sign(styles(k))));
        if styles(k) <> 0 then
            set(shape, "foreground", abs(styles(k)), "background", abs(styles(k)));
        end
        shapes = [shapes; shape];
    end
    glue(shapes);
endfunction

// xrect(x, y, width, height)
//
// A rectangle, from its upper left corner.
// Example:
// xrect(0, 1, 2, 1);
function xrect(varargin)
    _shape("xrect", 4, varargin, %f);
endfunction

// xfrect(x, y, width, height)
//
// xrect, filled with the current colour.
// Example:
// xfrect(0, 1, 2, 1);
function xfrect(varargin)
    _shape("xfrect", 4, varargin, %t);
endfunction

// xrects(rectangles [, styles])
//
// A rectangle for each column. A positive style fills with that colour, and a negative one outlines.
// Example:
// xrects([0 1 1 1; 2 1 1 1]', [2 -5]);
function xrects(rectangles, styles)
    if argn(2) < 2 then
        styles = 0;
    end
    _shapes("xrects", 4, rectangles, styles, [%f %f %t]);
endfunction

// xarc(x, y, width, height, start, sweep)
//
// Part of the ellipse in a rectangle, which is given as to xrect. Angles are in 64ths of a degree.
// Example:
// xarc(-1, 1, 2, 2, 0, 360 * 64);
function xarc(varargin)
    _shape("xarc", 6, varargin, %f);
endfunction

// xfarc(x, y, width, height, start, sweep)
//
// xarc, filled with the current colour.
// Example:
// xfarc(-1, 1, 2, 2, 0, 90 * 64);
function xfarc(varargin)
    _shape("xfarc", 6, varargin, %t);
endfunction

// xarcs(arcs [, colors])
//
// xarc for each column.
// Example:
// xarcs([-1 1 2 2 0 180 * 64]', 5);
function xarcs(arcs, colors)
    if argn(2) < 2 then
        colors = 0;
    end
    _shapes("xarcs", 6, arcs, colors, [%f %f %f]);
endfunction

// xfarcs(arcs [, colors])
//
// xfarc for each column.
// Example:
// xfarcs([-1 1 2 2 0 180 * 64]', 5);
function xfarcs(arcs, colors)
    if argn(2) < 2 then
        colors = 0;
    end
    _shapes("xfarcs", 6, arcs, colors, [%t %t %t]);
endfunction

// Reads x, y and perhaps z, and gives the arguments after them.
function [segments, rest] = _segments(name, given)
    _need_arguments(name, given, 2);
    count = 2 + (size(given) > 2 && size(given(3), "*") == size(given(1), "*") && size(given(1), "*") > 1);
    rest = list(given(count + 1:$));
    segments = _new_entity("Segs", "data", _places(name, given(1:count)));
endfunction

// xsegs(x, y [, z] [, colors])
//
// A segment for each two points.
// Example:
// xsegs([0 0; 1 1], [0 1; 1 0], [2 5]);
function xsegs(varargin)
    [segments, rest] = _segments("xsegs", varargin);
    if size(rest) > 0 && and(_plot_data("xsegs", rest(1)) > 0) then
        segments.segs_color = rest(1);
    end
endfunction

// xarrows(x, y [, z] [, size [, colors]])
//
// An arrow for each two points. Heads are of one size on the page, unless `size` is 0.
// Example:
// xarrows([0; 1], [0; 1], -1, 5);
function xarrows(varargin)
    [arrows, rest] = _segments("xarrows", varargin);
    arrows.arrow_size = -1;
    if size(rest) > 0 && ~isempty(rest(1)) then
        arrows.arrow_size = rest(1)(1);
    end
    if size(rest) > 1 && and(_plot_data("xarrows", rest(2)) > 0) then
        arrows.segs_color = rest(2);
    end
endfunction
