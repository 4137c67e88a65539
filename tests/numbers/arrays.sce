// Building, rearranging and reducing matrices of every kind.
cube = matrix(1:24, 2, 3, -1);
assert_checkequal(size(cube), [2 3 4]);
assert_checkerror("matrix(1:6, 4, -1)", "do not fit");
assert_checkequal(zeros(1, 2, "int8"), int8([0 0]));
assert_checkequal([1 2; 3 4] + eye(), [2 2; 3 5]);
assert_checkequal(linspace([0; 1], [1; 3], 3), [0 0.5 1; 1 2 3]);
assert_checkequal(linspace(0.1, 0.73, 700)($), 0.73);

for dimension = 1:4
    assert_checkequal(sum(sum(cube, dimension)), 300);
    assert_checkequal(max(cumsum(cube, dimension)), max(sum(cube, dimension)));
end
assert_checkequal(sum(1:100003), 100003 * 100004 / 2);
assert_checkequal(sum(cube, 3)(1, 1), 1 + 7 + 13 + 19);
assert_checkequal([sum([]), prod([])], [0 1]);
assert_checkequal(sum(int8([100 100])), int8(-56));
assert_checkequal(sum(int8([100 100]), "double"), 200);
assert_checkequal(sum([%t %t], "native"), %t);
assert_checkequal(prod([%i %i]), complex(-1, 0));
assert_checkequal(cumprod([%s, %s + 1]), [%s, %s ^ 2 + %s]);

[largest, place] = max([1 %nan; 7 2]);
assert_checkequal([largest, place], [7 2 1]);
[smallest, source] = min([1 5], 3, [%nan 0]);
assert_checkequal([smallest; source], [1 0; 1 3]);
assert_checkequal(max([1 5; 7 2], "c"), [5; 7]);
assert_checkequal(max(uint64(0) - [1 2]), uint64(0) - 1);
assert_checkalmostequal([max(roots([1 -3 2])), min(complex(4), 3)], [2 3]);
assert_checkerror("max([1, %i])", "real or integer");
assert_checkerror("max([1 2], [1; 2])", "same size");

[i, j, k] = find(cube == 23);
assert_checkequal([i, j, k], [1 3 4]);
assert_checkequal(sub2ind(size(cube), i, j, k), 23);
assert_checkequal(ind2sub(size(cube), 23), [1 3 4]);
assert_checkequal(find([0 1 1 1], 2), [2 3]);
assert_checkequal(and([1 2; 0 1], "c"), [%t; %f]);
assert_checkequal([and([]), or([])], [%t %f]);

assert_checkequal(permute(permute(cube, [2 3 1]), [3 1 2]), cube);
assert_checkequal(permute(cube, [3 1 2])(4, 1, 3), 23);
assert_checkequal(flipdim(flipdim(cube, 3), 3), cube);
assert_checkequal(circshift(["a" "b" "c"], 1), ["c" "a" "b"]);
assert_checkequal(repmat([1 2], 2, 1, 2), cat(3, [1 2; 1 2], [1 2; 1 2]));
assert_checkequal(squeeze(cube(1, 2, :)), [3; 9; 15; 21]);
wide = matrix(1:12, 3, 4);
for offset = -5:5
    assert_checkequal(triu(wide, offset) + tril(wide, offset - 1), wide);
    assert_checkequal(diag(diag(["a"; "b"], offset), offset), ["a"; "b"]);
end
assert_checkequal(toeplitz([1 2 3], [1 5]), [1 5; 2 1; 3 2]);
assert_checkequal(diff((1:5) .^ 3, 3), [6 6]);
assert_checkequal(diff([%f %t %t %f]), [1 0 -1]);
assert_checkequal(resize_matrix([1 2; 3 4], 1, 3), [1 2 0]);
[X, Y] = meshgrid(1:3, [10 20]);
assert_checkequal(X + Y, [11 12 13; 21 22 23]);

assert_checkequal(mtlb_i([1, 2], 1:4, [5, 7; 6, 8]), [5, 6, 7, 8]);
assert_checkequal(mtlb_i([1, 2; 3, 4], [1, 4], [0, 9]), [0, 2; 3, 9]);

nothing = [];
assert_checkequal(nothing(1, $), []);
fresh(1:4, :, 1) = 1:4;
assert_checkequal(fresh, (1:4)');
[largest, where_found] = max(matrix([4 9 2], 1, 1, 3));
assert_checkequal(where_found, 2);
for times = [1 2 3 7 1000 5001]
    assert_checkequal(repmat([1 2; 3 4; 5 6], times, 3), ones(times, 3) .*. [1 2; 3 4; 5 6]);
end
assert_checkequal(repmat(["a"; "b"], 3, 1), ["a"; "b"; "a"; "b"; "a"; "b"]);
assert_checkequal(resize_matrix([1 2], 2, 3, 0), [1 2 0; 0 0 0]);
assert_checkequal([nnz([1 0 %i]), nnz([%t %f]), nnz([])], [2 1 0]);
assert_checkequal(cellstr(["a", "b"; "c", "d"]), {"ab"; "cd"});
[column, sizes] = list2vec(list([1 2; 3 4], 5));
assert_checkequal(column, [1; 3; 2; 4; 5]);
assert_checkequal(vec2list(column, sizes), list([1 2; 3 4], 5));
