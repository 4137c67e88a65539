// Linear programs, by the two-phase simplex method.

// [x, cost, status, steps] = karmarkar(Aeq, beq, c)
// [x, cost, status, steps] = karmarkar(Aeq, beq, c, x0, rtol, gam, most, [], A, b, lower, upper)
//
// Minimises c' * x where Aeq * x = beq, A * x <= b and lower <= x <= upper. With no A and no bounds,
// x >= 0. Any argument but c may be []. The method is the simplex, so x0, rtol and gam change nothing.
// status is 1 at a minimum, 0 after `most` steps, -1 when no x fits, and -2 when the cost has no bound.
// Example:
// karmarkar([1 1 1], 2, [1; 2; -1])
function [x, cost, status, steps] = karmarkar(Aeq, beq, c, varargin)
    if argn(2) < 3 || argn(2) > 12 then
        error("karmarkar takes 3 to 12 arguments.");
    end
    for k = size(varargin) + 1:9
        varargin(k) = [];
    end
    if ~isequal(varargin(5), []) then
        error("karmarkar: an output function is not supported.");
    end
    _check_real_matrices("karmarkar", Aeq, beq, c, varargin(:));
    [most, A, b, lower, upper] = varargin([4, 6:9]);
    n = size(c, "*");
    is_free = ~isempty(A) || ~isempty(lower) || ~isempty(upper);
    _check_constraints(Aeq, beq, n);
    _check_constraints(A, b, n);
    [A, b] = _with_bounds(A, b(:), -eye(n, n), -lower(:));
    [A, b] = _with_bounds(A, b, eye(n, n), upper(:));
    if n == 0 || isempty([Aeq; A]) || or(isnan(c) | isinf(c)) then
        error("karmarkar: a finite cost and at least one constraint are needed.");
    end

    // A free variable is the difference of two that are not negative, and each inequality gains a slack.
    split = eye(n, n);
    if is_free then
        split = [split, -split];
    end
    slacks = size(A, 1);
    M = [[Aeq; A] * split, [zeros(size(Aeq, 1), slacks); eye(slacks, slacks)]];
    if isempty(most) then
        most = 100 * sum(size(M));
    end
    [y, status, steps] = _standard_program(M, [beq(:); b], [c(:)' * split, zeros(1, slacks)], most(1));
    x = split * y(1:size(split, 2));
    cost = c(:)' * x;
endfunction

function _check_constraints(A, b, n)
    if size(A, 1) <> size(b, "*") || (~isempty(A) && size(A, 2) <> n) then
        error("karmarkar: constraints need a column for each variable, and a right side for each row.");
    elseif or(isnan([A, b(:)]) | isinf([A, b(:)])) then
        error("karmarkar: constraints must be finite.");
    end
endfunction

function [A, b] = _with_bounds(A, b, rows, bounds)
    if isempty(bounds) then
        return
    elseif size(bounds, 1) <> size(rows, 1) || ~and(bounds > -%inf) then
        error("karmarkar: bounds need one value for each variable, which leaves it some room.");
    end
    A = [A; rows(bounds < %inf, :)];
    b = [b; bounds(bounds < %inf)];
endfunction

// Minimises c * y where M * y = b and y >= 0. A first phase drives out one artificial variable a row.
function [y, status, steps] = _standard_program(M, b, c, most)
    [m, n] = size(M);
    scale = max(abs(M), "c");
    scale(scale == 0) = 1;
    tableau = diag((1 - 2 * (b < 0)) ./ scale) * [M, b];
    slack = 1e-9 * max(tableau(:, $));
    basis = n + (1:m);
    [tableau, basis, status, steps] = _descend(tableau, basis, [zeros(1, n), ones(1, m)], most);
    if status <> 0 && sum(tableau(basis > n, $)) > slack then
        [y, status] = ([], -1);
        return
    elseif status <> 0 then
        for row = find(basis > n)
            [largest, column] = max(abs(tableau(row, 1:n)));
            if largest > 1e-9 then
                tableau = _pivoted(tableau, row, column);
                basis(row) = column;
            end
        end
        [tableau, basis, status, more] = _descend(tableau, basis, [c, zeros(1, m)], most - steps);
        steps = steps + more;
    end
    y = zeros(n + m, 1);
    y(basis) = tableau(:, $);
endfunction

// Bland's rule, the first column and the first row that will do, cannot cycle.
function [tableau, basis, status, steps] = _descend(tableau, basis, costs, most)
    n = size(tableau, 2) - 1;
    [status, steps] = (0, 0);
    while steps < most
        column = find(costs(1:n) - costs(basis) * tableau(:, 1:n) < -1e-10 * max(abs(costs)), 1);
        if isempty(column) then
            status = 1;
            return
        end
        rows = find(tableau(:, column) > 1e-10);
        if isempty(rows) then
            status = -2;
            return
        end
        ratios = tableau(rows, $) ./ tableau(rows, column);
        rows = rows(ratios <= min(ratios) + 1e-12 * abs(min(ratios)));
        [lowest, first] = min(basis(rows));
        tableau = _pivoted(tableau, rows(first), column);
        basis(rows(first)) = column;
        steps = steps + 1;
    end
endfunction

function tableau = _pivoted(tableau, row, column)
    unit = tableau(row, :) / tableau(row, column);
    tableau = tableau - tableau(:, column) * unit;
    tableau(row, :) = unit;
endfunction
