// Convex quadratic programs, by the dual method of Goldfarb and Idnani. It starts from the free minimum and
// takes in one broken constraint after another, so it needs no feasible point to start from.

// [x, active, steps, cost] = qpsolve(Q, p, C, b, lower, upper, equalities)
//
// Minimises x' * Q * x / 2 + p' * x for a positive definite Q, where lower <= x <= upper. The first
// `equalities` rows of C * x equal b, and the others are at most b. The bounds and C may be [].
// active lists the constraints that bind, then zeros; steps counts those taken in and those dropped.
// Example:
// qpsolve(eye(2, 2), [0; 0], [1 1], 2, [], [0.5; 9], 1)
function [x, active, steps, cost] = qpsolve(Q, p, C, b, lower, upper, equalities)
    program = _bounded_program("qpsolve", Q, p, C, b, lower, upper, equalities);
    [x, active, steps, cost] = _program_results("qpsolve", program);
endfunction

// [x, multipliers, status] = qld(Q, p, C, b, lower, upper, equalities [, tolerance])
//
// Solves the program of qpsolve. The Lagrange multipliers are those of C, then of the lower bounds, then of
// the upper ones. If status is asked for, it is 10 when no x fits, in the place of an error, and else 0.
// The tolerance changes nothing.
// Example:
// [x, multipliers] = qld(eye(2, 2), [0; 0], [1 1], 2, [], [], 1)
function [x, multipliers, status] = qld(Q, p, C, b, lower, upper, equalities, tolerance)
    if isempty(lower) <> isempty(upper) then
        lower = [lower(:); -%inf * ones(size(p, "*") - size(lower, "*"), 1)];
        upper = [upper(:); %inf * ones(size(p, "*") - size(upper, "*"), 1)];
    end
    search = _dual_search("qld", _bounded_program("qld", Q, p, C, b, lower, upper, equalities));
    if argn(1) < 3 then
        _check_feasible("qld", search);
    end
    x = search.x;
    multipliers = search.multipliers;
    status = 10 * bool2s(~search.is_feasible);
endfunction

// [x, active, steps, cost] = qp_solve(Q, p, C, b, equalities)
//
// Minimises x' * Q * x / 2 - p' * x for a positive definite Q. The first `equalities` rows of C' * x equal b,
// and the others are at least b. The results are those of qpsolve.
// Example:
// qp_solve(eye(2, 2), [0; 0], [1; 1], 2, 0)
function [x, active, steps, cost] = qp_solve(Q, p, C, b, equalities)
    _check_real_matrices("qp_solve", Q, p, C, b);
    program = _bounded_program("qp_solve", Q, -p, -C', -b, [], [], equalities);
    [x, active, steps, cost] = _program_results("qp_solve", program);
endfunction

// The bounds become rows of C * x <= b.
function program = _bounded_program(name, Q, p, C, b, lower, upper, equalities)
    _check_real_matrices(name, Q, p, C, b, lower, upper);
    n = size(p, "*");
    if n == 0 || or(size(Q) <> n) || size(C, 1) <> size(b, "*") || (~isempty(C) && size(C, 2) <> n) then
        error(name + ": the sizes of Q, p, C and b do not agree.");
    elseif ~or(size(lower, "*") == [0, n]) || ~or(size(upper, "*") == [0, n]) then
        error(name + ": bounds need one value for each variable.");
    end
    _check_count(name, 7 - 2 * (name == "qp_solve"), equalities, 0);
    if equalities > size(b, "*") then
        error(name + ": there are more equalities than constraints.");
    end
    numbers = [Q(:); p(:); C(:); b(:)];
    if or(isnan(numbers) | isinf(numbers)) || ~and([lower(:); -upper(:)] < %inf) then
        error(name + ": Q, p, C and b must be finite, and the bounds must leave some room.");
    end
    program = struct("Q", (Q + Q') / 2, "p", p(:), "equalities", double(equalities));
    program.C = [C; -eye(size(lower, "*"), n); eye(size(upper, "*"), n)];
    program.b = [b(:); -lower(:); upper(:)];
endfunction

function [x, active, steps, cost] = _program_results(name, program)
    search = _dual_search(name, program);
    _check_feasible(name, search);
    x = search.x;
    active = [search.active'; zeros(size(program.b, "*") - size(search.active, "*"), 1)];
    steps = search.steps;
    cost = x' * program.Q * x / 2 + program.p' * x;
endfunction

function _check_feasible(name, search)
    if ~search.is_feasible then
        error(name + ": no point meets all the constraints.");
    end
endfunction

// With Q = R' * R and y = R * x, the program asks for the feasible y that is nearest to the free minimum.
function search = _dual_search(name, program)
    if min(spec(program.Q)) <= 0 then
        error(name + ": Q must be positive definite.");
    end
    R = chol(program.Q);
    normals = [];
    if ~isempty(program.C) then
        normals = R' \ program.C';
    end
    search = struct("y", -R' \ program.p, "active", [], "multipliers", zeros(program.b), "steps", [0; 0]);
    search.is_feasible = %t;
    while search.is_feasible
        broken = _most_broken(search, normals, program);
        if isempty(broken) then
            break
        elseif sum(search.steps) > 100 * sum(size(normals)) then
            error(name + ": rounding errors keep the search from ending. Scale the program.");
        end
        search = _taken_in(search, normals, program, broken);
    end
    search.x = R \ search.y;
endfunction

// Equalities come first. [] when every constraint is met to within rounding.
function broken = _most_broken(search, normals, program)
    broken = [];
    if isempty(normals) then
        return
    end
    excesses = normals' * search.y - program.b;
    excesses(1:program.equalities) = abs(excesses(1:program.equalities));
    excesses(search.active) = 0;
    lengths = sqrt(sum(normals .^ 2, "r"))';
    broken = find(excesses > 1e-12 * (lengths * norm(search.y) + abs(program.b)));
    if ~isempty(broken) && broken(1) <= program.equalities then
        broken = broken(1);
    elseif ~isempty(broken) then
        [farthest, place] = max(excesses(broken) ./ lengths(broken));
        broken = broken(place);
    end
endfunction

// Moves along the active constraints until the broken one is met. An inequality whose multiplier reaches
// zero on the way is dropped.
function search = _taken_in(search, normals, program, broken)
    side = sign(normals(:, broken)' * search.y - program.b(broken));
    normal = side * normals(:, broken);
    while %t
        [direction, shares] = _split_along(normal, normals(:, search.active));
        full_step = %inf;
        if norm(direction) > 1e-10 * norm(normal) then
            full_step = (normal' * search.y - side * program.b(broken)) / (direction' * direction);
        end
        droppable = find(shares > 0 & search.active' > program.equalities);
        [step, place] = min([full_step; search.multipliers(search.active(droppable)) ./ shares(droppable)]);
        if ~(step < %inf) then
            search.is_feasible = %f;
            return
        end
        search.y = search.y - step * direction;
        search.multipliers(broken) = search.multipliers(broken) + side * step;
        if ~isempty(shares) then
            search.multipliers(search.active) = search.multipliers(search.active) - step * shares;
        end
        if place == 1 then
            search.active = [search.active, broken];
            search.steps(1) = search.steps(1) + 1;
            return
        end
        search.multipliers(search.active(droppable(place - 1))) = 0;
        search.active(droppable(place - 1)) = [];
        search.steps(2) = search.steps(2) + 1;
    end
endfunction

// vector = columns * shares + rest, where the rest is orthogonal to the columns.
function [rest, shares] = _split_along(vector, columns)
    rest = vector;
    shares = [];
    if ~isempty(columns) then
        [basis, triangle] = qr(columns, "e");
        shares = triangle \ (basis' * vector);
        rest = vector - basis * (basis' * vector);
    end
endfunction
