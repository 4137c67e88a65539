// Grids of points, and differences and products of vectors.

// row = logspace(first, last)
// row = logspace(first, last, count)
//
// Numbers from 10 ^ first to 10 ^ last in a constant ratio, 50 by default. A `last` of %pi ends
// at %pi itself.
// Example:
// logspace(0, 3, 4)
function row = logspace(first, last, count)
    _check_argument("logspace", 2, last, "number");
    if argn(2) < 3 then
        count = 50;
    end
    last(last == %pi) = log10(%pi);
    row = 10 .^ linspace(first, last, count);
endfunction

// [X, Y, ...] = ndgrid(x, y, ...)
// [X, Y] = ndgrid(x)
//
// The coordinates of the points of a grid: X varies down the rows, Y across the columns, and so on.
// Example:
// [X, Y] = ndgrid(1:2, 1:3)
function varargout = ndgrid(varargin)
    if size(varargin) == 0 then
        error("ndgrid: at least one vector is needed.");
    elseif size(varargin) == 1 then
        varargin(2) = varargin(1);
    end
    sizes = [];
    for k = 1:size(varargin)
        sizes(1, k) = size(varargin(k), "*");
    end
    varargout = list();
    for k = 1:size(varargin)
        shape = ones(sizes);
        shape(k) = sizes(k);
        copies = sizes;
        copies(k) = 1;
        varargout(k) = repmat(matrix(varargin(k), shape), copies);
    end
endfunction

// [X, Y] = meshgrid(x)
// [X, Y] = meshgrid(x, y)
// [X, Y, Z] = meshgrid(x, y, z)
//
// The coordinates of the points of a grid: X varies across the columns, and Y down the rows.
// Example:
// [X, Y] = meshgrid(1:3, 1:2)
function [X, Y, Z] = meshgrid(x, y, z)
    if argn(2) < 2 then
        y = x;
    end
    if argn(2) == 3 then
        [Y, X, Z] = ndgrid(y, x, z);
    elseif argn(1) == 3 then
        [Y, X, Z] = ndgrid(y, x, x);
    else
        [Y, X] = ndgrid(y, x);
    end
endfunction

// y = toeplitz(column)
// y = toeplitz(column, row)
//
// The matrix with constant diagonals that has this first column and this first row.
// Example:
// toeplitz([1 2 3], [1 5])
function y = toeplitz(column, row)
    if argn(2) < 2 then
        row = column;
    end
    if size(column, "*") == 0 | size(row, "*") == 0 then
        y = [];
        return
    elseif column(1) <> row(1) then
        error("toeplitz: the column and the row must start with the same element.");
    end
    row = row(:);
    diagonals = [row($:-1:2); column(:)];
    [i, j] = ndgrid(1:size(column, "*"), size(row, "*") - 1:-1:0);
    y = matrix(diagonals(i(:) + j(:)), size(i));
endfunction

// y = diff(x)
// y = diff(x, order)
// y = diff(x, order, dimension)
//
// The differences of neighbours, taken `order` times: in the order of storage, or along "r", "c"
// or a dimension.
// Example:
// diff([1 4 9 16])
function x = diff(x, order, direction)
    if and(type(x) <> [1 2 4 8]) & typeof(x) <> "rational" then
        error("diff: argument 1 must hold numbers, polynomials or rationals.");
    end
    if argn(2) < 2 then
        order = 1;
    end
    _check_count("diff", 2, order, 0);
    dimension = 0;
    if argn(2) == 3 then
        dimension = _dimension_of("diff", 3, x, direction);
    end
    count = _size_along(x, dimension);
    if order >= count then
        x = [];
        return
    end
    for last = count:-1:count - order + 1
        if dimension == 0 then
            x = x(2:last) - x(1:last - 1);
        else
            x = _take_along(x, dimension, 2:last) - _take_along(x, dimension, 1:last - 1);
        end
    end
endfunction

// c = cross(a, b)
//
// The cross product of two vectors of three elements, or of the columns or rows of two matrices.
// Example:
// cross([1 0 0], [0 1 0])
function c = cross(a, b)
    if ~isequal(size(a), size(b)) | ndims(a) > 2 | and(size(a) <> 3) then
        error("cross: the arguments must have the same size, with three rows or three columns.");
    elseif size(a, 1) == 3 then
        c = a([2 3 1], :) .* b([3 1 2], :) - a([3 1 2], :) .* b([2 3 1], :);
    else
        c = cross(a.', b.').';
    end
endfunction
