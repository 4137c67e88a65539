// Interpolating between the points of a curve.

// y = interpln(points, x)
//
// Linear interpolation, and extrapolation, between points given as the columns [x; y]. A row.
// Two points with the same x make a step.
// Example:
// interpln([0 1 2; 0 1 4], [0.5 3])
function y = interpln(points, x)
    [nodes, values] = _split_points("interpln", points);
    [nodes, order] = gsort(nodes, "g", "i");
    values = values(order);
    x = matrix(x, 1, -1);
    if and(diff(nodes) > 0) then
        y = linear_interpn(x, nodes, values, "natural");
        return
    elseif ~(nodes(1) < nodes($)) then
        error("interpln: the points must have at least two different x.");
    end
    starts = find(diff(nodes) > 0);
    inside = min(max(x, nodes(1)), nodes($));
    left = starts(dsearch(inside, [nodes(starts), nodes($)]));
    slopes = (values(left + 1) - values(left)) ./ (nodes(left + 1) - nodes(left));
    y = values(left) + slopes .* (x - nodes(left));
endfunction

// yp = interp1(y, xp)
// yp = interp1(x, y, xp)
// yp = interp1(..., method)
// yp = interp1(..., method, outside)
//
// Interpolates y, or each of its columns, at xp: "linear" (the default), "spline" or "nearest".
// Outside the nodes the result is %nan, but for splines; or a number given, or "extrap", "linear",
// "periodic" or "edgevalue".
// Example:
// interp1([0 1 2], [0 1 4], [0.5 1.5])
function yp = interp1(varargin)
    if size(varargin) == 2 || (size(varargin) > 2 && type(varargin(3)) == 10) then
        varargin(0) = 1:_size_along(varargin(1), bool2s(~isvector(varargin(1))));
    end
    if size(varargin) < 3 | size(varargin) > 5 then
        error("interp1: there must be from 2 to 5 arguments.");
    end
    [x, y, xp] = varargin(1:3);
    _check_argument("interp1", 1, x, "real vector");
    _check_argument("interp1", 2, y, "number");
    _check_argument("interp1", 3, xp, "real");
    [method, rule, padding] = _interp1_options(varargin);

    sizes = size(y);
    if isvector(y) then
        y = y(:);
        shape = size(xp);
    elseif isvector(xp) | isscalar(xp) then
        shape = [size(xp, "*"), sizes(2:$)];
    else
        shape = [size(xp), sizes(2:$)];
    end
    if size(y, 1) <> size(x, "*") then
        error("interp1: there must be one value, or one row of values, for each node.");
    end
    [x, order] = gsort(x(:), "g", "i");
    y = matrix(y, size(x, 1), -1)(order, :);
    if rule == "periodic" & or(y(1, :) <> y($, :)) then
        error("interp1: periodic data need equal first and last values.");
    end
    yp = _interpolate_columns(x, real(y), xp(:), method, rule);
    if ~isreal(y) then
        yp = complex(yp, _interpolate_columns(x, imag(y), xp(:), method, rule));
    end
    if ~isempty(padding) & ~isempty(xp) then
        yp(xp(:) < x(1) | xp(:) > x($), :) = padding;
    end
    yp = matrix(yp, shape);
endfunction

// `rule` is what interp does outside the nodes, and `padding`, unless empty, replaces that.
function [method, rule, padding] = _interp1_options(given)
    method = "linear";
    if size(given) > 3 && type(given(4)) <> 0 then
        method = given(4);
        _choice_of("interp1", 4, method, ["linear", "spline", "nearest"]);
    end
    rule = "natural";
    padding = [];
    if size(given) == 5 && type(given(5)) == 10 then
        rules = ["natural", "natural", "linear", "periodic", "C0"];
        rule = rules(_choice_of("interp1", 5, given(5), ["extrap", method, "linear", "periodic", "edgevalue"]));
        if method == "nearest" & or(rule == ["linear", "periodic"]) then
            error("interp1: the method ""nearest"" has no """ + rule + """ extrapolation.");
        end
    elseif size(given) == 5 then
        padding = given(5);
        if type(padding) <> 1 | size(padding, "*") <> 1 then
            error("interp1: argument 5 must be a string, or one real or complex number.");
        end
    elseif method <> "spline" then
        padding = %nan;
    end
endfunction

function yp = _interpolate_columns(x, y, xp, method, rule)
    yp = zeros(size(xp, 1), size(y, 2));
    if isempty(xp) then
        return
    elseif method == "nearest" then
        is_known = ~isnan(xp);
        yp(:) = %nan;
        yp(is_known, :) = y(round(linear_interpn(xp(is_known), x, 1:size(x, 1))), :);
        return
    end
    // As in Scilab, several columns are repeated without smoothing the seam.
    kind = "not_a_knot";
    if rule == "periodic" & size(y, 2) == 1 then
        kind = rule;
    end
    for k = 1:size(y, 2)
        if method == "spline" then
            yp(:, k) = interp(xp, x, y(:, k), splin(x, y(:, k), kind), rule);
        else
            yp(:, k) = linear_interpn(xp, x, y(:, k), rule);
        end
    end
endfunction
