// Ranks, ranges and null spaces, mostly from the singular values.

// r = rank(A)
// r = rank(A, tolerance)
//
// How many singular values exceed the tolerance, by default max(size(A)) * norm(A) * %eps.
// Example:
// rank([1 2; 2 4])
function r = rank(A, tolerance)
    _check_argument("rank", 1, A, "number matrix");
    r = 0;
    if isempty(A) then
        return
    end
    values = svd(A);
    if argn(2) < 2 then
        tolerance = max(size(A)) * values(1) * %eps;
    end
    r = sum(values > tolerance);
endfunction

// X = pinv(A)
// X = pinv(A, tolerance)
//
// The pseudo-inverse. Singular values up to the tolerance count as zero.
// Example:
// pinv([1 2; 2 4])
function X = pinv(A, tolerance)
    _check_argument("pinv", 1, A, "number matrix");
    [U, S, V] = svd(A, "e");
    if argn(2) < 2 then
        tolerance = max(size(A)) * max(S) * %eps;
    end
    r = sum(diag(S) > tolerance);
    X = zeros(A');
    if r > 0 then
        X = V(:, 1:r) * diag(1 ./ diag(S(1:r, 1:r))) * U(:, 1:r)';
    end
endfunction

// A unitary matrix whose first r columns span the range of A.
function [U, r] = _range_basis(name, A, method, tolerance)
    _check_argument(name, 1, A, "number matrix");
    if isempty(tolerance) then
        tolerance = sqrt(%eps) * norm(A, 1);
    end
    if method == "svd" then
        [U, S, V, r] = svd(A, tolerance);
    elseif method == "qr" then
        [U, R, r, E] = qr(A, tolerance);
    else
        error(name + ": the method must be ""svd"" or ""qr"".");
    end
endfunction

// The optional arguments of a compression, in either order.
function [method, tolerance] = _compression_options(options)
    method = "svd";
    tolerance = [];
    for option = options
        if type(option) == 10 then
            method = option;
        else
            tolerance = option;
        end
    end
endfunction

// [W, r] = rowcomp(A)
// [W, r] = rowcomp(A, method, tolerance)
//
// A unitary W such that only the first r rows of W*A are not zero. The method is "svd" or "qr".
// Example:
// [W, r] = rowcomp([1 2; 2 4])
function [W, r] = rowcomp(A, varargin)
    [method, tolerance] = _compression_options(varargin);
    [U, r] = _range_basis("rowcomp", A, method, tolerance);
    W = U';
endfunction

// [W, r] = colcomp(A)
// [W, r] = colcomp(A, method, tolerance)
//
// A unitary W such that only the last r columns of A*W are not zero. The method is "svd" or "qr".
// Example:
// [W, r] = colcomp([1 2; 2 4])
function [W, r] = colcomp(A, varargin)
    [method, tolerance] = _compression_options(varargin);
    [U, r] = _range_basis("colcomp", A', method, tolerance);
    W = U(:, $:-1:1);
endfunction

// W = kernel(A)
// W = kernel(A, tolerance, method)
//
// An orthonormal basis of the null space.
// Example:
// kernel([1 2; 2 4])
function W = kernel(A, varargin)
    _check_argument("kernel", 1, A, "number matrix");
    [method, tolerance] = _compression_options(varargin);
    if isempty(tolerance) then
        tolerance = max(size(A)) * norm(A, 1) * %eps;
    end
    if method == "svd" then
        [U, S, V, r] = svd(A, tolerance);
    else
        [V, r] = _range_basis("kernel", A', method, tolerance);
    end
    W = V(:, $:-1:r + 1);
endfunction

// Q = orth(A)
//
// An orthonormal basis of the range.
// Example:
// orth([1 2; 2 4])
function Q = orth(A)
    _check_argument("orth", 1, A, "number matrix");
    [U, S, V] = svd(A, "e");
    Q = U(:, 1:rank(A));
endfunction

// [X, r] = range(A)
// [X, r] = range(A, k)
//
// A unitary X whose first r rows span the range of A^k.
// Example:
// [X, r] = range([1 2; 2 4], 1)
function [X, r] = range(A, k)
    if argn(2) == 2 then
        _check_argument("range", 1, A, "number square");
        A = A^k;
    end
    [X, r] = rowcomp(A);
endfunction

// [Q, M, r] = fullrf(A)
// [Q, M, r] = fullrf(A, tolerance)
//
// A = Q*M, where Q has r independent columns and M has r independent rows. The tolerance is relative to
// norm(A), and sqrt(%eps) by default.
// Example:
// [Q, M] = fullrf([1 2; 2 4])
function [Q, M, r] = fullrf(A, tolerance)
    _check_argument("fullrf", 1, A, "number matrix");
    if argn(2) < 2 then
        tolerance = sqrt(%eps);
    end
    [U, S, V, r] = svd(A, tolerance * norm(A));
    weights = sqrt(S(1:r, 1:r));
    Q = U(:, 1:r) * weights;
    M = weights * V(:, 1:r)';
endfunction

// W = sqroot(X)
//
// A factor with W*W' = X, for a Hermitian matrix with no negative eigenvalue.
// Example:
// sqroot([2 1; 1 2])
function W = sqroot(X)
    _check_argument("sqroot", 1, X, "number square");
    if ~isempty(X) && norm(X - X', 1) > 100 * %eps * norm(X, 1) then
        warning("sqroot: the matrix is not symmetric.");
    end
    [U, S, V, r] = svd(X);
    W = U(:, 1:r) * sqrt(S(1:r, 1:r));
endfunction

// [U, S, V] = sva(A, k)
// [U, S, V] = sva(A, tolerance)
//
// The best approximation U*S*V' of rank k, or within a tolerance below 1.
// Example:
// [U, S, V] = sva([1 2; 3 4], 1)
function [U, S, V] = sva(A, k)
    _check_argument("sva", 1, A, "number matrix");
    if argn(2) < 2 then
        k = rank(A);
    elseif k < 1 then
        k = rank(A, k);
    end
    [U, S, V] = svd(A, "e");
    U = U(:, 1:k);
    S = S(1:k, 1:k);
    V = V(:, 1:k);
endfunction

// R = rref(A)
//
// The reduced row echelon form.
// Example:
// rref([1 2 3; 4 5 6])
function R = rref(A)
    _check_argument("rref", 1, A, "number matrix");
    R = A;
    [height, width] = size(A);
    tolerance = max(height, width) * %eps * norm(A, "inf");
    row = 1;
    for column = 1:width
        if row > height then
            break
        end
        [largest, offset] = max(abs(R(row:$, column)));
        if largest <= tolerance then
            R(row:$, column) = 0;
            continue
        end
        pivot = row + offset - 1;
        leading = R(pivot, :) / R(pivot, column);
        R(pivot, :) = R(row, :);
        R = R - R(:, column) * leading;
        R(row, :) = leading;
        row = row + 1;
    end
endfunction
