// The set functions see their arguments as items, one a row: the elements (dimension 0), the rows (1) or
// the columns (2). Sorting then gives each distinct item a rank, and the rest is work on ranks.

function items = _set_items(x, dimension)
    if dimension == 0 then
        items = x(:);
        return
    elseif dimension == 1 then
        x = permute(x, [2, 1, 3:ndims(x)]);
    end
    items = matrix(x, size(x, 1), -1).';
endfunction

// ranks(i) numbers item i among the distinct items, in increasing order; firsts(k) is the first of rank k.
function [ranks, firsts] = _set_ranks(name, items)
    if type(items) == 2 then
        items = coeff(items);
    elseif and(type(items) <> [1 4 8 10]) then
        error(name + ": the arguments must hold numbers, booleans or strings.");
    end
    if type(items) == 1 && ~isreal(items) then
        // The parts come last, to tell apart numbers whose polar forms round alike.
        items = [abs(items), atan(imag(items) + 0, real(items) + 0), real(items), imag(items)];
    end
    [ranks, firsts] = _rank_rows(items);
endfunction

function dimension = _set_dimension(name, position, options)
    dimension = 0;
    if size(options) > 0 then
        dimension = _dimension_of(name, position, [], options(1));
    end
    if dimension > 2 | size(options) > 1 then
        error(msprintf("%s: argument %d must be ""r"" or ""c"", and the last one.", name, position));
    end
endfunction

// The items of a, then those of b, with their ranks. Those of a are the first `split`.
function [items, ranks, firsts, split] = _set_pair(name, a, b, dimension)
    a = _set_items(a, dimension);
    b = _set_items(b, dimension);
    split = size(a, 1);
    if split > 0 & size(b, 1) > 0 then
        if size(a, 2) <> size(b, 2) then
            error(name + ": the rows or columns of the two arguments must have the same length.");
        elseif (type(a) == 10) <> (type(b) == 10) then
            error(name + ": strings cannot be compared with numbers.");
        elseif type(a) <> type(b) & or(8 == [type(a), type(b)]) then
            a = double(a);
            b = double(b);
        end
    end
    items = [a; b];
    [ranks, firsts] = _set_ranks(name, items);
endfunction

// The chosen items, as rows for dimension 1, and else as columns or a row of elements.
function y = _set_result(items, chosen, dimension)
    y = items(chosen, :);
    if dimension <> 1 then
        y = y.';
    end
endfunction

// For each of `count` ranks, how often it is in `ranks`, and where first or last; 0 for nowhere.
function [counts, places] = _set_occurrences(ranks, count, wants_last)
    counts = zeros(count, 1);
    places = counts;
    if isempty(ranks) then
        return
    end
    [bins, counts] = dsearch(ranks, (1:count)', "d");
    order = (1:size(ranks, "*"))';
    if ~wants_last then
        order = order($:-1:1);
    end
    places(ranks(order)) = order;
endfunction

// [values, firsts, ranks, counts] = unique(x)
// ... = unique(x, "r" or "c")
// ... = unique(..., "keepOrder", "uniqueNan")
//
// The distinct elements, rows or columns of x, in increasing order unless "keepOrder" is given.
// values is x(firsts), x is values(ranks), and counts tells how often each occurs. Every %nan is
// distinct unless "uniqueNan" is given.
// Example:
// [values, firsts] = unique([3 1 3 2])
function [values, firsts, ranks, counts] = unique(x, varargin)
    [flags, varargin] = _take_flags(varargin, ["keeporder", "uniquenan"]);
    dimension = _set_dimension("unique", 2, varargin);
    items = _set_items(x, dimension);
    keys = items;
    if flags(2) & type(keys) == 1 then
        keys(isnan(items)) = %inf;
        keys = [keys, bool2s(isnan(items))];
    end
    [ranks, firsts] = _set_ranks("unique", keys);
    if flags(1) then
        [firsts, order] = gsort(firsts, "g", "i");
        renumbered = order;
        renumbered(order) = (1:size(order, "*"))';
        ranks = renumbered(ranks);
    end
    values = items(firsts, :);
    counts = [];
    if argn(1) == 4 then
        counts = _set_occurrences(ranks, size(firsts, "*"), %f);
    end
    if dimension == 2 | (dimension == 0 & isrow(x)) then
        [values, firsts, ranks, counts] = (values.', firsts', ranks', counts');
    elseif dimension == 0 then
        ranks = matrix(ranks, size(x));
    end
endfunction

// [values, from_a, from_b] = union(a, b)
// ... = union(a, b, "r" or "c")
//
// The distinct elements, rows or columns that are in a or b, in increasing order, and the indices
// of those taken from each.
// Example:
// union([3 1], [2 3])
function [values, from_a, from_b] = union(a, b, varargin)
    dimension = _set_dimension("union", 3, varargin);
    [items, ranks, firsts, split] = _set_pair("union", a, b, dimension);
    values = _set_result(items, firsts, dimension);
    from_a = firsts(firsts <= split)';
    from_b = firsts(firsts > split)' - split;
endfunction

// [values, in_a, in_b] = intersect(a, b)
// ... = intersect(a, b, "r" or "c")
//
// The distinct elements, rows or columns that are in both a and b, in increasing order, and where
// each is first found.
// Example:
// intersect([3 1 4], [4 3 9])
function [values, in_a, in_b] = intersect(a, b, varargin)
    dimension = _set_dimension("intersect", 3, varargin);
    if dimension > 0 && size(a, 3 - dimension) <> size(b, 3 - dimension) then
        [values, in_a, in_b] = ([], [], []);
        return
    end
    [items, ranks, firsts, split] = _set_pair("intersect", a, b, dimension);
    [counts, places] = _set_occurrences(ranks(split + 1:$), size(firsts, "*"), %f);
    is_common = firsts <= split & counts > 0;
    in_a = firsts(is_common)';
    in_b = places(is_common)';
    values = _set_result(items, in_a, dimension);
endfunction

// [values, in_a] = setdiff(a, b)
// ... = setdiff(a, b, "r" or "c")
//
// The distinct elements, rows or columns of a that are not in b, in increasing order, and where
// each is first found.
// Example:
// setdiff([3 1 4], [4 9])
function [values, in_a] = setdiff(a, b, varargin)
    dimension = _set_dimension("setdiff", 3, varargin);
    [items, ranks, firsts, split] = _set_pair("setdiff", a, b, dimension);
    counts = _set_occurrences(ranks(split + 1:$), size(firsts, "*"), %f);
    in_a = firsts(counts == 0);
    values = items(in_a, :);
    if dimension == 2 | (dimension == 0 & isrow(a)) then
        values = values.';
        in_a = in_a';
    end
endfunction

// [counts, places] = members(needles, haystack)
// ... = members(needles, haystack, "rows" or "cols", "shuffle", "last")
//
// How often each element, row or column of the needles is in the haystack, and where first or
// "last"; 0 for nowhere. "shuffle" ignores the order within a row or column.
// Example:
// [counts, places] = members([2 7], [1 2 2])
function [counts, places] = members(needles, haystack, varargin)
    [flags, others] = _take_flags(varargin, ["rows", "cols", "shuffle", "last"]);
    if size(others) > 0 | and(flags(1:2)) then
        error("members: the options are ""rows"" or ""cols"", ""shuffle"" and ""last"".");
    end
    dimension = flags(1) + 2 * flags(2);
    if flags(3) & dimension > 0 then
        needles = gsort(needles, 3 - dimension);
        haystack = gsort(haystack, 3 - dimension);
    end
    [items, ranks, firsts, split] = _set_pair("members", needles, haystack, dimension);
    [counts, places] = _set_occurrences(ranks(split + 1:$), size(firsts, "*"), flags(4));
    shape = [1, split];
    if dimension == 0 then
        shape = size(needles);
    end
    counts = matrix(counts(ranks(1:split)), shape);
    places = matrix(places(ranks(1:split)), shape);
endfunction

// Strings are searched by their ranks.
function [bins, counts, outside] = %c_dsearch(x, edges, varargin)
    ranks = _set_ranks("dsearch", [x(:); edges(:)]);
    count = size(x, "*");
    x = matrix(ranks(1:count), size(x));
    edges = matrix(ranks(count + 1:$), size(edges));
    [bins, counts, outside] = dsearch(x, edges, varargin(:));
endfunction
