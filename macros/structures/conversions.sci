// c = cellstr(strings)
//
// A column of cells, each with the strings of one row joined.
// Example:
// cellstr(["a", "b"; "c", "d"])
function c = cellstr(strings)
    _check_argument("cellstr", 1, strings, "string matrix");
    c = cell(size(strings, 1), 1);
    for row = 1:size(strings, 1)
        c{row} = strcat(strings(row, :));
    end
endfunction

// [column, sizes] = list2vec(matrices)
//
// The elements of a list of matrices in one column, and a row of sizes for each matrix.
// Example:
// [column, sizes] = list2vec(list([1 2; 3 4], 5))
function [column, sizes] = list2vec(matrices)
    _check_argument("list2vec", 1, matrices, "list");
    [column, sizes] = ([], []);
    for item = matrices
        column = [column; item(:)];
        sizes = [sizes; size(item)];
    end
endfunction

// matrices = vec2list(column, sizes)
//
// The inverse of list2vec: cuts the column into a list of matrices, one for each row of sizes.
// Example:
// vec2list((1:5)', [2 2; 1 1])
function matrices = vec2list(column, sizes)
    _check_integers("vec2list", 2, sizes, 0, 2 ^ 31 - 1);
    counts = prod(sizes, "c");
    if sum(counts) <> size(column, "*") then
        error("vec2list: the sizes must add up to the number of elements of argument 1.");
    end
    matrices = list();
    used = 0;
    for k = 1:size(sizes, 1)
        matrices(k) = matrix(column(used + 1:used + counts(k)), sizes(k, :));
        used = used + counts(k);
    end
endfunction
