// Several axes in one figure.

// Makes current the axes with these bounds. Unused axes that fill the figure are taken before new ones.
function _select_area(bounds)
    all_axes = gcf().children;
    for k = 1:size(all_axes, "*")
        if max(abs(all_axes(k).axes_bounds - bounds)) < 1e-9 then
            sca(all_axes(k));
            return
        end
    end
    axes = gca();
    if ~isempty(axes.children) || or(axes.axes_bounds <> [0 0 1 1]) then
        axes = newaxes();
    end
    axes.axes_bounds = bounds;
endfunction

// Empty axes that cover `area` shrink to `part`, and so keep their title.
function _select_area_within(part_of_area, area)
    if isempty(gca().children) && and(gca().axes_bounds == area) then
        gca().axes_bounds = part_of_area;
    end
    _select_area(part_of_area);
endfunction

// subplot(rows, columns, place)
// subplot(digits)
//
// Makes current the axes at this place of a grid, counted along the rows. subplot(211) is subplot(2, 1, 1).
// Example:
// subplot(2, 1, 2);
// plot(1:3);
function subplot(rows, columns, place)
    _check_argument("subplot", 1, rows, "integer scalar");
    if argn(2) == 1 then
        [rows, columns, place] = (floor(rows / 100), modulo(floor(rows / 10), 10), modulo(rows, 10));
    end
    _check_count("subplot", 1, rows, 1);
    _check_count("subplot", 2, columns, 1);
    _check_integers("subplot", 3, place, 1, rows * columns);
    _check_argument("subplot", 3, place(1), "real scalar");
    [row, column] = (floor((place - 1) / columns), modulo(place - 1, columns));
    span = [max(column) - min(column) + 1, max(row) - min(row) + 1];
    _select_area([min(column), min(row), span] ./ [columns, rows, columns, rows]);
endfunction

// xsetech(wrect [, frect [, logflag]])
// xsetech(wrect=..., frect=..., logflag=..., arect=...)
//
// Chooses the part [x y width height] of the figure to draw in, its bounds [xmin ymin xmax ymax], its
// logarithmic scales and its margins.
// Example:
// xsetech([0 0 0.5 1], [0 0 10 5]);
function xsetech(a1, a2, a3)
    [given, options] = _plot_arguments("xsetech", ["wrect" "frect" "logflag" "arect"]);
    options = _fill_options("xsetech", options, given, 1, ["wrect" "frect" "logflag"]);
    if ~isempty(options.wrect) then
        _select_area(_four_numbers("xsetech", "wrect", options.wrect));
    end
    if ~isempty(options.frect) then
        gca().data_bounds = _rect_bounds("xsetech", options.frect);
    end
    if ~isempty(options.arect) then
        gca().margins = options.arect;
    end
    _set_logarithmic("xsetech", options.logflag);
endfunction
