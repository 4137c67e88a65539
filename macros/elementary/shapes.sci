// Flipping, shifting and resizing arrays, and converting their indices.

// y = flipdim(x, dimension)
// y = flipdim(x, dimension, block)
//
// Reverses the order of the rows (1), the columns (2) or a later dimension, singly or in blocks.
// Example:
// flipdim([1 2 3; 4 5 6], 2)
function y = flipdim(x, dimension, block)
    _check_integers("flipdim", 2, dimension, 1, ndims(x));
    if argn(2) < 3 then
        block = 1;
    end
    _check_count("flipdim", 3, block, 1);
    count = size(x, dimension);
    if modulo(count, block) <> 0 then
        error("flipdim: argument 3 must divide the size along that dimension.");
    end
    y = x;
    if count > 0 then
        indices = matrix(1:count, block, -1);
        y = _take_along(x, dimension, matrix(indices(:, $:-1:1), 1, -1));
    end
endfunction

// y = circshift(x, shift)
// y = circshift(x, shifts)
// y = circshift(x, shifts, dimensions)
//
// Rotates the elements forwards: along the first size above 1, along each dimension in turn, or
// along those named. Dimension 0 is the order of storage.
// Example:
// circshift(1:5, 2)
function y = circshift(x, shifts, dimensions)
    _check_argument("circshift", 2, shifts, "real");
    _check_integers("circshift", 2, shifts, -2 ^ 53, 2 ^ 53);
    y = x;
    if size(x, "*") == 0 then
        return
    elseif argn(2) < 3 & size(shifts, "*") == 1 then
        dimensions = _dimension_of("circshift", 3, x, "m");
    elseif argn(2) < 3 then
        dimensions = 1:size(shifts, "*");
    end
    _check_integers("circshift", 3, dimensions, 0, ndims(x));
    if size(dimensions, "*") <> size(shifts, "*") then
        error("circshift: there must be one shift for each dimension.");
    end
    shifts = double(shifts);
    dimensions = double(dimensions);
    for k = 1:size(shifts, "*")
        count = _size_along(x, dimensions(k));
        indices = pmodulo((0:count - 1) - shifts(k), count) + 1;
        if dimensions(k) == 0 then
            y = matrix(y(indices), size(x));
        else
            y = _take_along(y, dimensions(k), indices);
        end
    end
endfunction

// y = squeeze(x)
//
// Drops the dimensions of size 1 from a hypermatrix.
// Example:
// squeeze(ones(2, 1, 3))
function y = squeeze(x)
    y = x;
    sizes = size(x);
    if size(sizes, "*") > 2 then
        y = matrix(x, [sizes(sizes <> 1), 1]);
    end
endfunction

// y = pertrans(x)
//
// The transpose about the other diagonal, without conjugation.
// Example:
// pertrans([1 2; 3 4])
function y = pertrans(x)
    y = x($:-1:1, $:-1:1).';
endfunction

// y = resize_matrix(x, rows, columns)
// y = resize_matrix(x, sizes)
// y = resize_matrix(..., type, padding)
//
// Crops or pads x; a negative size stays as it is. The type, unless it is "", is that of the result:
// "constant", "boolean", "string", "int8"...
// Example:
// resize_matrix([1 2; 3 4], 1, 3)
function y = resize_matrix(x, sizes, varargin)
    if size(sizes, "*") == 1 & size(varargin) > 0 then
        sizes = [sizes, varargin(1)];
        varargin(1) = null();
    end
    _check_integers("resize_matrix", 2, sizes, -%inf, 2 ^ 31 - 1);
    rank_needed = max(size(sizes, "*"), ndims(x));
    sizes = [sizes(:)', ones(1, rank_needed - size(sizes, "*"))];
    kept = list();
    for k = 1:rank_needed
        if sizes(k) < 0 then
            sizes(k) = _size_along(x, k);
        end
        kept(k) = 1:min(sizes(k), _size_along(x, k));
    end
    if size(varargin) > 1 then
        y = repmat(_converted_to(varargin(2), typeof(x)), sizes);
    else
        y = repmat(_blank_like(x), sizes);
    end
    if ~isequal(x, []) & and(sizes > 0) then
        y(kept(:)) = x(kept(:));
    end
    if size(varargin) > 0 && type(varargin(1)) == 10 && varargin(1) <> "" then
        y = _converted_to(y, varargin(1));
    end
endfunction

// The zero of the type of x.
function blank = _blank_like(x)
    blank = 0;
    if size(x, "*") > 0 then
        pair = diag([x(1), x(1)]);
        blank = pair(2, 1);
    end
endfunction

function y = _converted_to(x, name)
    integers = ["int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"];
    codes = [1 2 4 8 11 12 14 18];
    if name == typeof(x) | name == "polynomial" then
        y = x;
    elseif name == "string" then
        y = string(x);
    elseif type(x) == 10 then
        y = _converted_to(strtod(x), name);
    elseif name == "boolean" then
        y = x <> 0;
    elseif name == "constant" then
        y = double(x);
    else
        y = iconvert(x, codes(_choice_of("resize_matrix", 3, name, integers)));
    end
endfunction

// index = sub2ind(sizes, i, j, ...)
// index = sub2ind(sizes, subscripts)
//
// The linear indices of elements, from one matrix of subscripts or one column for each dimension.
// Example:
// sub2ind([2 3], 1, 2)
function index = sub2ind(sizes, varargin)
    _check_integers("sub2ind", 1, sizes, 0, %inf);
    strides = cumprod([1; matrix(sizes(1:$ - 1), -1, 1)]);
    if size(varargin) == 1 then
        index = (varargin(1) - 1) * strides + 1;
        return
    end
    index = 1;
    for k = 1:size(varargin)
        index = index + (varargin(k) - 1) * strides(k);
    end
endfunction

// [i, j, ...] = ind2sub(sizes, index)
// subscripts = ind2sub(sizes, index)
//
// The subscripts of elements, from their linear indices. One result has a column for each dimension.
// Example:
// [i, j] = ind2sub([2 3], 4)
function varargout = ind2sub(sizes, index)
    _check_integers("ind2sub", 1, sizes, 0, %inf);
    _check_integers("ind2sub", 2, index, 1, prod(double(sizes)));
    count = argn(1);
    if count < 2 then
        count = size(sizes, "*");
        index = index(:);
    end
    sizes = [double(sizes(:)); ones(count, 1)];
    rest = double(index) - 1;
    varargout = list();
    for k = 1:count - 1
        varargout(k) = modulo(rest, sizes(k)) + 1;
        rest = floor(rest / sizes(k));
    end
    varargout(count) = rest + 1;
    if argn(1) < 2 then
        varargout = list(cat(2, varargout(:)));
    end
endfunction
