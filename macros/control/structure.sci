// Controllability and observability.

// The pair (A, B) from two matrices or from a system; (A', C') when `dual`.
function [A, B] = _pair_of(name, operands, dual)
    if length(operands) == 0 then
        error(name + ": a linear system or two matrices are expected.");
    elseif type(operands(1)) <> 1 then
        [A, B, C] = abcd(_as_state_space(name, operands(1)));
    elseif length(operands) < 2 then
        error(name + ": a linear system or two matrices are expected.");
    else
        [A, B, C] = (operands(1), operands(2), operands(2));
    end
    if dual then
        [A, B] = (A', C');
    end
    _check_argument(name, 1, A, "number square");
    _check_argument(name, 2, B, "number matrix");
    if ~isempty(B) && size(B, 1) <> size(A, 1) then
        error(name + ": the sizes of the two matrices do not agree.");
    end
endfunction

function M = _krylov_matrix(A, B)
    M = B;
    for k = 2:size(A, 1)
        M = [B, A * M];
    end
endfunction

// M = cont_mat(A, B)
// M = cont_mat(sys)
//
// The controllability matrix [B, A*B, A^2*B, ...].
// Example:
// cont_mat([0 1; -2 -3], [0; 1])
function M = cont_mat(varargin)
    [A, B] = _pair_of("cont_mat", varargin, %f);
    M = _krylov_matrix(A, B);
endfunction

// M = obsv_mat(A, C)
// M = obsv_mat(sys)
//
// The observability matrix [C; C*A; C*A^2; ...].
// Example:
// obsv_mat([0 1; -2 -3], [1 0])
function M = obsv_mat(varargin)
    [A, B] = _pair_of("obsv_mat", varargin, %t);
    M = _krylov_matrix(A, B)';
endfunction

// [n, U, sizes, V, Ac, Bc] = contr(A, B)
// [n, U, sizes, V, Ac, Bc] = contr(A, B, tolerance)
//
// The staircase form Ac = U'*A*U, Bc = U'*B*V. The first n columns of the unitary U span the controllable
// subspace, which grows by sizes(k) at step k. The relative tolerance is sqrt(%eps) by default.
// Example:
// contr([1 0; 0 2], [1; 0])
function [n, U, sizes, V, Ac, Bc] = contr(A, B, tolerance)
    [A, B] = _pair_of("contr", list(A, B), %f);
    if argn(2) < 3 then
        tolerance = sqrt(%eps);
    end
    [Ac, U, V] = (A, eye(A), eye(size(B, 2), size(B, 2)));
    [n, sizes] = (0, []);
    reach = B;
    threshold = tolerance * norm(B, "fro");
    while ~isempty(reach)
        [Q, R, gained, E] = qr(reach, threshold);
        if gained == 0 then
            break
        end
        rest = n + 1:size(A, 1);
        Ac(rest, :) = Q' * Ac(rest, :);
        Ac(:, rest) = Ac(:, rest) * Q;
        U(:, rest) = U(:, rest) * Q;
        if n > 0 then
            Ac(rest(gained + 1:$), 1:n) = zeros(size(rest, "*") - gained, n);
        end
        reach = Ac(n + gained + 1:$, n + 1:n + gained);
        n = n + gained;
        sizes = [sizes, gained];
        threshold = tolerance * norm(A, "fro");
    end
    Bc = U' * B;
endfunction

// [n, U] = unobs(A, C)
// [n, U] = unobs(A, C, tolerance)
//
// The first n columns of the unitary U span the unobservable subspace.
// Example:
// unobs([1 0; 0 2], [1 0])
function [n, U] = unobs(A, C, varargin)
    [observable, U] = contr(A', C', varargin(:));
    n = size(A, 1) - observable;
    U = U(:, $:-1:1);
endfunction

// sys = contrss(sys)
// sys = contrss(sys, tolerance)
//
// The controllable part of a system. The tolerance is as for contr.
// Example:
// contrss(syslin("c", [1 0; 0 2], [1; 0], [1 1]))
function sys = contrss(sys, varargin)
    sys = _as_state_space("contrss", sys);
    [n, U, sizes, V, A, B] = contr(sys.A, sys.B, varargin(:));
    kept = U(:, 1:n);
    sys = _lss(A(1:n, 1:n), B(1:n, :), sys.C * kept, sys.D, sys.dt, kept' * sys.X0);
endfunction

// sys = obsvss(sys)
// sys = obsvss(sys, tolerance)
//
// The observable part of a system. The tolerance is as for contr.
// Example:
// obsvss(syslin("c", [1 0; 0 2], [1; 1], [1 0]))
function sys = obsvss(sys, varargin)
    sys = contrss(_as_state_space("obsvss", sys)', varargin(:))';
endfunction

// sys = minss(sys)
// sys = minss(sys, tolerance)
//
// A minimal realisation: the part that is controllable and observable. The tolerance is 1e-10 by default.
// Example:
// minss(syslin("c", [1 0; 0 2], [1; 0], [1 1]))
function sys = minss(sys, tolerance)
    if argn(2) < 2 then
        tolerance = 1e-10;
    end
    sys = obsvss(contrss(_as_state_space("minss", sys), tolerance), tolerance);
endfunction

// The first independent columns of [B, A*B, ...], and the input that each comes from.
function [chosen, owners] = _independent_reach(A, B)
    candidates = cont_mat(A, B);
    [chosen, owners] = ([], []);
    for k = 1:size(candidates, 2)
        direction = candidates(:, k) / max(norm(candidates(:, k)), %eps);
        if rank([chosen, direction]) > size(chosen, 2) then
            chosen = [chosen, direction];
            owners = [owners, modulo(k - 1, size(B, 2)) + 1];
        end
    end
endfunction

// [Ac, Bc, U, indices] = canon(A, B)
//
// The controllable canonical form Ac = U \ A * U, Bc = U \ B: one companion block for each controllability
// index, in decreasing order.
// Example:
// [Ac, Bc] = canon([1 2; 3 4], [1; 1])
function [Ac, Bc, U, indices] = canon(A, B)
    [n, U, sizes] = contr(A, B);
    if n < size(A, 1) || n == 0 then
        error("canon: the pair (A, B) must be controllable.");
    end
    [chosen, owners] = _independent_reach(A, B);
    indices = members(1:size(B, 2), owners);
    [indices, order] = gsort(indices);
    indices = indices(indices > 0);
    duals = inv(chosen);
    T = [];
    for k = 1:size(indices, "*")
        row = duals(max(find(owners == order(k))), :);
        chain = row / norm(row);
        if size(B, 2) == 1 then
            // The last vector of the staircase basis is this row, with the sign that Scilab gives.
            chain = chain * sign(chain * U(:, $));
        end
        for power = 2:indices(k)
            chain = [chain(1, :) * A; chain];
        end
        T = [T; chain];
    end
    U = inv(T);
    [Ac, Bc] = (clean(T * A * U, 0, 1e-13), clean(T * B, 0, 1e-13));
endfunction
