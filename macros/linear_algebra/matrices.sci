// Measures of a matrix, and elementary transformations.

// t = trace(A)
//
// The sum of the diagonal of a square matrix.
// Example:
// trace([1 2; 3 4])
function t = trace(A)
    if size(A, 1) <> size(A, 2) then
        error("trace: argument 1 must be a square matrix.");
    end
    t = sum(diag(A));
endfunction

// C = kron(A, B)
//
// The Kronecker product A .*. B, in which each element of A scales a copy of B.
// Example:
// kron([1 2], [1; 10])
function C = kron(A, B)
    C = A .*. B;
endfunction

// c = cond(A)
// c = cond(A, p)
//
// The condition number norm(A, p) * norm(inv(A), p). p is 1, 2 (the default), %inf or "fro".
// Example:
// cond([1 2; 3 4])
function c = cond(A, p)
    _check_argument("cond", 1, A, "number matrix");
    if argn(2) < 2 then
        p = 2;
    end
    if ~or([isequal(p, 1), isequal(p, 2), isequal(p, %inf), isequal(p, "inf"), isequal(p, "fro")]) then
        error("cond: argument 2 must be 1, 2, %inf, ""inf"" or ""fro"".");
    end
    if argn(2) == 2 then
        _check_argument("cond", 1, A, "number square");
    end
    if isempty(A) then
        c = 0;
    elseif p == 2 then
        values = svd(A);
        c = %inf;
        if values($) > 0 then
            c = values(1) / values($);
        end
    elseif rcond(A) == 0 then
        c = %inf;
    else
        c = norm(A, p) * norm(inv(A), p);
    end
endfunction

// G = givens(x, y)
// [G, c] = givens([x; y])
//
// The rotation with G * [x; y] = c = [r; 0].
// Example:
// givens(3, 4)
function [G, c] = givens(x, y)
    if argn(2) == 2 then
        x = [x; y];
    end
    if type(x) <> 1 || size(x, "*") <> 2 then
        error("givens: two numbers are expected.");
    end
    G = eye(2, 2);
    c = x(:);
    if x(2) <> 0 then
        G = [x(:)'; -x(2), x(1)] / norm(x);
        c = [norm(x); 0];
    end
endfunction

// [u, H] = householder(v)
// [u, H] = householder(v, w)
//
// The reflection H = eye() - 2*u*u' that turns v towards w, by default the first axis.
// Example:
// [u, H] = householder([3; 4])
function [u, H] = householder(v, w)
    _check_argument("householder", 1, v, "number vector");
    v = v(:);
    if argn(2) < 2 then
        w = eye(v);
    end
    target = w(:) * norm(v) / norm(w);
    overlap = target' * v;
    if imag(overlap) <> 0 then
        target = target * overlap / abs(overlap);
    end
    u = v - target;
    if norm(u) > 0 then
        u = u / norm(u);
    end
    H = eye() - 2 * u * u';
endfunction
