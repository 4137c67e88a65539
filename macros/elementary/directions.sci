// Working along one dimension of an array, which users name as sum takes it: "*", "r", "c", "m" or a number.

// A direction as a number; 0 for "*".
function dimension = _dimension_of(name, position, x, direction)
    if type(direction) <> 10 then
        _check_count(name, position, direction, 1);
        dimension = double(direction);
        return
    end
    dimension = _choice_of(name, position, direction, ["*", "r", "c", "m"]) - 1;
    if dimension == 3 then
        dimension = max([1, find(size(x) > 1, 1)]);
    end
endfunction

// Dimension 0 is the whole array, and those past the last have size 1.
function count = _size_along(x, dimension)
    sizes = [size(x), ones(1, dimension - ndims(x))];
    if dimension == 0 then
        count = prod(sizes);
    else
        count = sizes(dimension);
    end
endfunction

// x(:, ..., indices, ..., :), with the indices in the place of `dimension`.
function y = _take_along(x, dimension, indices)
    subscripts = list();
    for k = 1:max(ndims(x), dimension)
        subscripts(k) = 1:_size_along(x, k);
    end
    subscripts(dimension) = indices;
    y = x(subscripts(:));
endfunction

// The direction among the optional arguments, as sum takes it: "*" or a number.
function [direction, count] = _direction_of(name, position, x, options)
    direction = "*";
    count = size(x, "*");
    if size(options) > 1 then
        error(msprintf("%s: there must be at most %d arguments.", name, position));
    elseif size(options) == 1 then
        dimension = _dimension_of(name, position, x, options(1));
        count = _size_along(x, dimension);
        if dimension > 0 then
            direction = dimension;
        end
    end
endfunction
