// Bicubic splines on a grid.

// C = splin2d(x, y, z)
// C = splin2d(x, y, z, kind)
//
// The bicubic spline through z(i, j) at (x(i), y(j)), for interp2d: 16 coefficients for each patch.
// The kinds are those of splin, but for "clamped".
// Example:
// C = splin2d(0:2, 0:2, [0 1 4; 1 2 5; 4 5 8]);
function C = splin2d(x, y, z, kind)
    if argn(2) < 4 then
        kind = "not_a_knot";
    end
    if ~isequal(size(z), [size(x, "*"), size(y, "*")]) then
        error("splin2d: argument 3 must have a row for each x and a column for each y.");
    end
    along_x = _cubic_pieces(x(:), z, kind);
    patches = _cubic_pieces(y(:), along_x', kind);
    patches = matrix(patches, [4, size(y, "*") - 1, 4, size(x, "*") - 1]);
    C = permute(patches, [3 1 4 2])(:);
endfunction

// For each column of values, the four coefficients of each piece of its spline, lowest first.
function pieces = _cubic_pieces(nodes, values, kind)
    widths = diff(nodes);
    pieces = zeros(4 * size(widths, 1), size(values, 2));
    for k = 1:size(values, 2)
        slopes = splin(nodes, values(:, k), kind);
        secants = diff(values(:, k)) ./ widths;
        squares = (3 * secants - 2 * slopes(1:$ - 1) - slopes(2:$)) ./ widths;
        cubes = (slopes(1:$ - 1) + slopes(2:$) - 2 * secants) ./ widths .^ 2;
        pieces(:, k) = matrix([values(1:$ - 1, k), slopes(1:$ - 1), squares, cubes]', -1, 1);
    end
endfunction

// [z, zx, zy, zxx, zxy, zyy] = interp2d(xp, yp, x, y, C)
// ... = interp2d(xp, yp, x, y, C, outside)
//
// Evaluates the bicubic spline of splin2d, and its derivatives. Outside the grid it is constant
// ("C0"), "natural", "periodic", "by_zero" or "by_nan".
// Example:
// interp2d(0.5, 0.5, 0:1, 0:1, splin2d(0:1, 0:1, [1 2; 3 5]))
function varargout = interp2d(xp, yp, x, y, C, outside)
    if argn(2) < 6 then
        outside = "C0";
    end
    _choice_of("interp2d", 6, outside, ["C0", "natural", "periodic", "by_zero", "by_nan"]);
    if ~isequal(size(xp), size(yp)) | size(C, "*") <> 16 * (size(x, "*") - 1) * (size(y, "*") - 1) then
        error("interp2d: arguments 1 and 2 must have the same size, and argument 5 must come from splin2d.");
    end
    [i, x_powers] = _piece_powers(xp(:), x(:), outside);
    [j, y_powers] = _piece_powers(yp(:), y(:), outside);
    patches = matrix(C, 16, -1)(:, i + (j - 1) * (size(x, "*") - 1))';
    orders = [0 0; 1 0; 0 1; 2 0; 1 1; 0 2] + 1;
    varargout = list();
    for k = 1:min(max(argn(1), 1), 6)
        terms = repmat(x_powers(orders(k, 1)), 1, 4) .* (y_powers(orders(k, 2)) .*. ones(1, 4));
        varargout(k) = matrix(sum(patches .* terms, "c"), size(xp));
    end
endfunction

// The piece of each point, and the powers 0 to 3 of its offset there with their first two derivatives.
function [pieces, powers] = _piece_powers(points, nodes, outside)
    is_outside = points < nodes(1) | points > nodes($);
    if outside == "periodic" then
        points(is_outside) = nodes(1) + pmodulo(points(is_outside) - nodes(1), nodes($) - nodes(1));
    end
    inside = min(max(points, nodes(1)), nodes($));
    pieces = dsearch(inside, nodes);
    if outside == "C0" then
        points(is_outside) = inside(is_outside);
    end
    t = points - nodes(pieces);
    powers = list([ones(t), t, t .^ 2, t .^ 3]);
    for k = 2:3
        powers(k) = [zeros(t), powers(k - 1)(:, 1:3) * diag(1:3)];
    end
    for k = 1:3
        if outside == "by_nan" then
            powers(k)(is_outside, :) = %nan;
        elseif outside == "by_zero" | (outside == "C0" & k > 1) then
            powers(k)(is_outside, :) = 0;
        end
    end
endfunction
