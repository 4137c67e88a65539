// Facets from grids.

// A column of four corners for each cell of a matrix.
function corners = _cell_corners(values)
    [near, far] = (values(:, 1:$ - 1), values(:, 2:$));
    corners = [near(1:$ - 1, :)(:), near(2:$, :)(:), far(2:$, :)(:), far(1:$ - 1, :)(:)]';
endfunction

// [xf, yf, zf] = genfac3d(x, y, z)
//
// The facets of a surface over a grid, as plot3d takes them.
// Example:
// [xf, yf, zf] = genfac3d(1:2, 1:3, [1 2 3; 4 5 6])
function [xf, yf, zf] = genfac3d(x, y, z)
    [x, y, z] = _grid_data("genfac3d", x, y, z);
    [x, y] = ndgrid(x, y);
    [xf, yf, zf] = (_cell_corners(x), _cell_corners(y), _cell_corners(z));
endfunction

// [xf, yf, zf] = nf3d(x, y, z)
//
// The facets of a parametric surface, whose points are in three matrices.
// Example:
// [u, v] = meshgrid(0:2);
// [xf, yf, zf] = nf3d(u, v, u .* v)
function [xf, yf, zf] = nf3d(x, y, z)
    [x, y, z] = _surf_data("nf3d", list(x, y, z));
    [xf, yf, zf] = (_cell_corners(x), _cell_corners(y), _cell_corners(z));
endfunction

// [xf, yf, zf] = eval3dp(f, u, v)
//
// The facets of the parametric surface [x, y, z] = f(u, v), where f takes vectors.
// Example:
// deff("[x, y, z] = tube(u, v)", "x = cos(u), y = sin(u), z = v");
// [xf, yf, zf] = eval3dp(tube, 0:6, 0:1);
function [xf, yf, zf] = eval3dp(f, u, v)
    _check_argument("eval3dp", 1, f, "function");
    [u, v] = ndgrid(_plot_data("eval3dp", u)(:), _plot_data("eval3dp", v)(:));
    [x, y, z] = _call_outside(f, u(:)', v(:)');
    [xf, yf, zf] = nf3d(matrix(x, size(u)), matrix(y, size(u)), matrix(z, size(u)));
endfunction
