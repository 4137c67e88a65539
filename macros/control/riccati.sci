// The algebraic Riccati equations, in continuous and in discrete time.

// X from the stable subspace of a Hamiltonian matrix H, or of a symplectic pencil (H, E); [] when that
// subspace is not the graph of a matrix.
function X = _stable_graph(H, E)
    n = size(H, 1) / 2;
    if isempty(E) then
        [H, change] = balanc(H);
        [Z, count] = schur(H, "c");
        Z = change * Z;
    else
        [Z, count] = schur(H, E, "d");
    end
    X = [];
    if count == n && rcond(Z(1:n, 1:n)) > 10 * %eps then
        X = Z(n + 1:$, 1:n) / Z(1:n, 1:n);
    end
endfunction

// The error of X in the Riccati equation, and the closed loop's matrix.
function [miss, closed] = _riccati_error(A, B, C, X, discrete)
    if discrete then
        closed = (eye(A) + B * X) \ A;
        miss = A' * X * closed + C - X;
    else
        closed = A - B * X;
        miss = A' * X + X * closed + C;
    end
endfunction

// The Schur method, then one step of Newton's.
function [X, residual] = _solve_riccati(A, B, C, discrete)
    if discrete then
        X = _stable_graph([A, zeros(A); -C, eye(A)], [eye(A), B; zeros(A), A']);
    else
        X = _stable_graph([A, -B; -C, -A'], []);
    end
    residual = [];
    if isempty(X) then
        return
    end
    if norm(X - X', 1) <= 1e-6 * norm(X, 1) then
        X = (X + X') / 2;
        [miss, closed] = _riccati_error(A, B, C, X, discrete);
        X = X + lyap(closed, -(miss + miss') / 2, _domain_flag(discrete));
    end
    residual = norm(_riccati_error(A, B, C, X, discrete), 1);
endfunction

// X = riccati(A, B, C, domain)
// X = riccati(H)
// X = riccati(H, E)
// [X1, X2, residual] = riccati(...)
//
// The stabilising solution X = X1 / X2 of A'*X + X*A - X*B*X + C = 0 for the domain "c", or of
// A'*X*inv(eye() + B*X)*A + C = X for "d"; [] with a warning when there is none. H is [A, -B; -C, -A'], or
// the pencil is H = [A, 0; -C, I], E = [I, B; 0, A']. A fifth argument, the method, changes nothing.
// Example:
// riccati(1, 1, 3, "c")
function [X, X2, residual] = riccati(A, B, C, domain, method)
    _check_argument("riccati", 1, A, "real square");
    if argn(2) <= 2 then
        if modulo(size(A, 1), 2) <> 0 then
            error("riccati: a Hamiltonian matrix has an even size.");
        end
        top = 1:size(A, 1) / 2;
        bottom = top + size(A, 1) / 2;
        discrete = argn(2) == 2;
        if discrete then
            B = B(top, bottom);
        else
            B = -A(top, bottom);
        end
        [A, C] = (A(top, top), -A(bottom, top));
    elseif argn(2) == 3 then
        error("riccati: give the time domain, ""c"" or ""d"".");
    else
        discrete = _is_discrete_flag("riccati", domain);
    end
    [X, residual] = _solve_riccati(A, B, C, discrete);
    X2 = eye(X);
    if isempty(X) then
        warning("riccati: the equation has no stabilising solution.");
    end
endfunction

// X = ricc(A, B, C, "cont")
// X = ricc(A, B, C, "disc")
//
// The same equations as riccati; it is an error when there is no stabilising solution.
// Example:
// ricc(1, 1, 3, "cont")
function X = ricc(A, B, C, domain, method)
    _check_argument("ricc", 1, A, "real square");
    X = _solve_riccati(A, B, C, _is_discrete_flag("ricc", domain));
    if isempty(X) && ~isempty(A) then
        error("ricc: the equation has no stabilising solution.");
    end
endfunction
