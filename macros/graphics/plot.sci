// plot and its kin, whose curves have specifications and properties.

function index = _series_color(k)
    series = [0 0 1; 0 0.5 0; 1 0 0; 0 0.75 0.75; 0.75 0 0.75; 0.75 0.75 0; 0.25 0.25 0.25];
    index = addcolor(series(modulo(k - 1, 7) + 1, :));
endfunction

// Splits plot's arguments into groups of x, y and a specification, and the pairs of properties after them.
function [groups, pairs] = _plot_groups(name, given)
    groups = list();
    k = 1;
    while k <= size(given) && type(given(k)) <> 10
        [x, y] = ([], given(k));
        if k < size(given) && type(given(k + 1)) <> 10 then
            [x, y] = (y, given(k + 1));
            k = k + 1;
        end
        k = k + 1;
        [x, y] = _curve_columns(name, x, y);
        spec = [];
        if k <= size(given) && type(given(k)) == 10 then
            _check_argument(name, k, given(k), "string scalar");
            if k == size(given) || _plot_property(given(k)) == "" then
                [spec, is_valid] = _line_spec(given(k));
                if ~is_valid then
                    error(msprintf("%s: ""%s"" is no line specification, nor a property with a value.", ..
                                   name, given(k)));
                end
                k = k + 1;
            end
        end
        groups($ + 1) = list(x, y, spec);
    end
    pairs = list();
    for k = k:2:size(given)
        _check_argument(name, k, given(k), "string scalar");
        if k == size(given) || _plot_property(given(k)) == "" then
            error(msprintf("%s: ""%s"" is not a property with a value.", name, given(k)));
        end
        pairs($ + 1) = list(_plot_property(given(k)), given(k + 1));
    end
    if size(groups) == 0 then
        error(name + ": there are no data to draw.");
    end
endfunction

// What a property's value means for curve k: several colours are taken in turn.
function value = _value_for_curve(property, value, k)
    if and(property <> ["color" "foreground"]) || isempty(value) then
        return
    elseif type(value) == 1 && size(value, 2) == 3 then
        value = value(modulo(k - 1, size(value, 1)) + 1, :);
    elseif type(value) == 10 || (type(value) == 1 && size(value, "*") <> 3) then
        value = value(modulo(k - 1, size(value, "*")) + 1);
    end
endfunction

// Curve number k of one call.
function curve = _plot_curve(name, places, spec, pairs, k)
    index = _series_color(k);
    curve = _new_entity("Polyline", "data", places, "foreground", index, "mark_foreground", index, ..
                        "mark_background", 0, "mark_size_unit", "point");
    if ~isempty(spec) then
        _apply_spec(curve, spec);
    end
    for pair = pairs
        _apply_plot_property(name, curve, pair(1), _value_for_curve(pair(1), pair(2), k));
    end
endfunction

function curves = _plot(name, given, logflag)
    [axes, given] = _target_axes(given);
    if size(given) > 1 && type(given(1)) == 10 then
        logflag = given(1);
        given(1) = null();
    end
    [groups, pairs] = _plot_groups(name, _or_example(given, 2));
    [axes, is_first] = _start_plot();
    if is_first then
        axes.box = "on";
    end
    _set_logarithmic(name, logflag);
    curves = [];
    for group = groups
        [x, y, spec] = group(:);
        for column = 1:size(y, 2)
            places = [x(:, column), y(:, column)];
            curves = [curves; _plot_curve(name, places, spec, pairs, size(curves, "*") + 1)];
        end
    end
    if ~isempty(curves) then
        glue(curves);
    end
endfunction

// plot(y)
// plot(x, y [, spec] [, x, y [, spec]]... [, property, value]...)
// curves = plot([axes,] ...)
//
// Draws a curve for each column of y, which may also be a function of x. A spec such as "r--o" holds a
// colour (r g b c m y k w), a line (- -- -. :) and a mark (. + x o * s d ^ v > < p). The properties are Color,
// LineStyle, LineWidth, Marker, MarkerSize, MarkerEdgeColor and MarkerFaceColor.
// Example:
// t = 0:0.1:6;
// plot(t, sin(t), "r--", t, cos(t), "o", "LineWidth", 2);
function varargout = plot(varargin)
    varargout = _if_wanted(_plot("plot", varargin, []), argn(1));
endfunction

// semilogx(...)
//
// plot with a logarithmic x axis.
// Example:
// semilogx([1 10 100], 1:3);
function varargout = semilogx(varargin)
    varargout = _if_wanted(_plot("semilogx", varargin, "ln"), argn(1));
endfunction

// semilogy(...)
//
// plot with a logarithmic y axis.
// Example:
// semilogy([1 10 100]);
function varargout = semilogy(varargin)
    varargout = _if_wanted(_plot("semilogy", varargin, "nl"), argn(1));
endfunction

// loglog(...)
//
// plot with two logarithmic axes.
// Example:
// loglog(1:10, (1:10) .^ 2);
function varargout = loglog(varargin)
    varargout = _if_wanted(_plot("loglog", varargin, "ll"), argn(1));
endfunction

// comet([x,] y [, leading] [, "colors", colors])
//
// Scilab animates these curves. This draws them as they end.
// Example:
// t = 0:0.1:6;
// comet(cos(t), sin(t));
function comet(varargin)
    pairs = list();
    if size(varargin) > 2 && isequal(varargin($ - 1), "colors") then
        pairs = list("color", varargin($));
        varargin = list(varargin(1:$ - 2));
    end
    if size(varargin) == 3 then
        varargin(3) = null();
    end
    _plot("comet", list(varargin(:), pairs(:)), []);
endfunction
