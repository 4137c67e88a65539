// Cubic splines of one variable, kept as their values and slopes at the nodes.

// slopes = splin(x, y)
// slopes = splin(x, y, kind)
// slopes = splin(x, y, "clamped", end_slopes)
//
// The slopes at the nodes of the cubic spline through (x, y), for interp. The kind is "not_a_knot"
// (the default), "natural", "clamped" or "periodic"; or, with only one continuous derivative,
// "monotone", "fast" or "fast_periodic".
// Example:
// splin(0:3, [0 1 8 27])
function slopes = splin(x, y, kind, end_slopes)
    _check_argument("splin", 1, x, "real vector");
    _check_argument("splin", 2, y, "real vector");
    if argn(2) < 3 then
        kind = "not_a_knot";
    end
    kinds = ["not_a_knot", "natural", "clamped", "periodic", "monotone", "fast", "fast_periodic"];
    _choice_of("splin", 3, kind, kinds);
    widths = x(2:$)(:) - x(1:$ - 1)(:);
    if ~isequal(size(x), size(y)) | isempty(widths) | ~and(widths > 0) then
        error("splin: argument 1 must be two or more strictly increasing nodes, with the size of argument 2.");
    elseif or(kind == ["periodic", "fast_periodic"]) & y(1) <> y($) then
        error("splin: a periodic spline needs equal first and last values.");
    elseif (kind == "clamped") <> (argn(2) == 4) || (argn(2) == 4 && size(end_slopes, "*") <> 2) then
        error("splin: a clamped spline, and no other, takes its two end slopes as argument 4.");
    end
    secants = (y(2:$)(:) - y(1:$ - 1)(:)) ./ widths;

    if kind == "clamped" then
        rows = [0, 1, 0, end_slopes(1); _spline_joints(widths, secants); 0, 1, 0, end_slopes(2)];
        slopes = _solve_slopes(rows, widths, secants);
    elseif size(widths, 1) == 1 then
        slopes = [secants; secants];
    elseif kind == "natural" then
        rows = [0, 2, 1, 3 * secants(1); _spline_joints(widths, secants); 1, 2, 0, 3 * secants($)];
        slopes = _solve_slopes(rows, widths, secants);
    elseif kind == "fast_periodic" | (kind == "periodic" & size(widths, 1) == 2) then
        slopes = _parabola_slopes([widths($); widths; widths(1)], [secants($); secants; secants(1)]);
    elseif kind == "periodic" then
        rows = _spline_joints([widths($); widths], [secants($); secants]);
        slopes = _solve_slopes(rows, widths, secants);
        slopes = [slopes; slopes(1)];
    elseif kind == "monotone" then
        slopes = _monotone_slopes(widths, secants);
    elseif kind == "fast" | size(widths, 1) == 2 then
        last = _end_slope(widths([$, $ - 1]), secants([$, $ - 1]));
        slopes = [_end_slope(widths, secants); _parabola_slopes(widths, secants); last];
    else
        first = _not_a_knot(widths, secants);
        last = _not_a_knot(widths([$, $ - 1]), secants([$, $ - 1]));
        rows = [first; _spline_joints(widths, secants); last([3 2 1 4])];
        slopes = _solve_slopes(rows, widths, secants);
    end
    slopes = matrix(slopes, size(x));
endfunction

// Solves for the departure from the slopes of the parabolas. Data on a line then keep their slope exactly,
// which matters because extrapolation magnifies any rounding.
function slopes = _solve_slopes(rows, widths, secants)
    slopes = [secants(1); _parabola_slopes(widths, secants); secants($)](1:size(rows, 1));
    neighbours = [[slopes($); slopes(1:$ - 1)], slopes, [slopes(2:$); slopes(1)]];
    rows(:, 4) = rows(:, 4) - sum(rows(:, 1:3) .* neighbours, "c");
    slopes = slopes + _solve_tridiagonal(rows);
endfunction

// The equations that make the second derivative continuous at the inner nodes.
function rows = _spline_joints(widths, secants)
    left = widths(1:$ - 1);
    right = widths(2:$);
    rows = [right, 2 * (left + right), left, 3 * (right .* secants(1:$ - 1) + left .* secants(2:$))];
endfunction

// The equation that makes the first two pieces one cubic.
function row = _not_a_knot(widths, secants)
    span = widths(1) + widths(2);
    right_side = (widths(1) + 2 * span) * widths(2) * secants(1) + widths(1) ^ 2 * secants(2);
    row = [0, widths(2), span, right_side / span];
endfunction

// At each inner node, the slope of the parabola through it and its neighbours.
function slopes = _parabola_slopes(widths, secants)
    left = widths(1:$ - 1);
    right = widths(2:$);
    slopes = (right .* secants(1:$ - 1) + left .* secants(2:$)) ./ (left + right);
endfunction

// At the first node, the slope of the parabola through the first three.
function slope = _end_slope(widths, secants)
    slope = secants(1) + widths(1) * (secants(1) - secants(2)) / (widths(1) + widths(2));
endfunction

// Fritsch and Butland's weighted harmonic mean, flat at the extrema.
function slopes = _monotone_slopes(widths, secants)
    before = secants(1:$ - 1);
    after = secants(2:$);
    share = (1 + widths(2:$) ./ (widths(1:$ - 1) + widths(2:$))) / 3;
    inner = before .* after ./ (share .* after + (1 - share) .* before);
    inner(sign(before) .* sign(after) <= 0) = 0;
    slopes = [_monotone_end(widths, secants); inner; _monotone_end(widths([$, $ - 1]), secants([$, $ - 1]))];
endfunction

function slope = _monotone_end(widths, secants)
    direction = sign(secants(1));
    slope = direction * min(max(direction * _end_slope(widths, secants), 0), 3 * abs(secants(1)));
endfunction

// curve = smooth(points)
// curve = smooth(points, step)
//
// Samples the spline through points given as the columns [x; y], by default in 100 steps.
// Example:
// smooth([0 1 2 3; 0 1 0 2], 0.7)
function curve = smooth(points, step)
    [x, y] = _split_points("smooth", points);
    if argn(2) < 2 then
        step = (x($) - x(1)) / 100;
    end
    _check_argument("smooth", 2, step, "real scalar");
    samples = [x(1):step:x($), x($)];
    curve = [samples; interp(samples, x, y, splin(x, y))];
endfunction

function [x, y] = _split_points(name, points)
    _check_argument(name, 1, points, "real");
    if size(points, 1) <> 2 | size(points, 2) < 2 then
        error(name + ": argument 1 must have two rows, and two or more columns.");
    end
    x = points(1, :);
    y = points(2, :);
endfunction

// [values, slopes] = lsq_splin(x, y, nodes)
// [values, slopes] = lsq_splin(x, y, weights, nodes)
//
// The cubic spline on these nodes that best fits the data (x, y) by least squares, for interp.
// Example:
// x = 0:0.1:2;
// [values, slopes] = lsq_splin(x, x .^ 3, 0:2)
function [values, slopes] = lsq_splin(x, y, weights, nodes)
    if argn(2) == 3 then
        nodes = weights;
        weights = ones(x);
    end
    // A spline is linear in its values at the nodes and its two end slopes.
    count = size(nodes, "*");
    basis = eye(count + 2, count + 2);
    design = zeros(size(x, "*"), count + 2);
    for k = 1:count + 2
        shape = basis(1:count, k);
        design(:, k) = interp(x(:), nodes, shape, splin(nodes(:), shape, "clamped", basis($ - 1:$, k)), "by_zero");
    end
    scale = sqrt(weights(:));
    fit = (repmat(scale, 1, count + 2) .* design) \ (scale .* y(:));
    values = matrix(fit(1:count), size(nodes));
    slopes = splin(nodes, values, "clamped", fit($ - 1:$));
endfunction
