// Finding runs of elements in an array.

// [indices, matches] = vectorfind(haystack, needle)
// ... = vectorfind(haystack, needle, direction, joker, form)
//
// The rows ("r", the default) or columns ("c") that equal a vector; for a shorter vector, the linear
// indices where it starts. Elements that equal the joker match anything. Form "headN" always gives
// linear indices, and "headIJK" gives subscripts.
// Example:
// vectorfind([1 2; 3 4; 1 2], [1 2])
function [indices, matches] = vectorfind(haystack, needle, direction, joker, form)
    dimension = 2;
    if argn(2) > 2 then
        dimension = _dimension_of("vectorfind", 3, haystack, direction);
        _check_integers("vectorfind", 3, dimension, 1, ndims(haystack));
        if dimension <= 2 then
            dimension = 3 - dimension;
        end
    end
    count = size(needle, "*");
    spare = size(haystack, dimension) - count;
    [indices, matches] = ([], []);
    if count == 0 | spare < 0 then
        return
    end
    sizes = size(haystack);
    stride = prod(sizes(1:dimension - 1));
    starts = _take_along(matrix(1:prod(sizes), sizes), dimension, 1:spare + 1)(:);
    is_free = zeros(1, count) == 1;
    if exists("joker", "local") && ~isequal(joker, []) then
        is_free = needle == joker | (isnan(needle) & isnan(joker));
    end
    haystack = haystack(:);
    indices = (1:size(starts, "*"))';
    for k = find(~is_free)
        found = haystack(starts(indices) + (k - 1) * stride);
        indices = indices(found == needle(k) | (isnan(found) & isnan(needle(k))));
    end
    if isempty(indices) then
        return
    end
    [heads, offsets] = ndgrid(starts(indices), (0:count - 1) * stride);
    matches = matrix(haystack(heads(:) + offsets(:)), size(heads));
    choice = 1;
    if argn(2) == 5 then
        choice = _choice_of("vectorfind", 5, convstr(form), ["", "headn", "headijk"]);
    end
    if choice == 3 then
        indices = ind2sub(sizes, starts(indices));
    elseif choice == 2 | spare > 0 then
        indices = starts(indices)';
    else
        indices = indices';
    end
endfunction
