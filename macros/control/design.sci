// Real states X and inputs U with A*X + B*U in the span of X, where it has the eigenvalue `pole`, and its
// conjugate if that differs. Several inputs leave a choice: take the best conditioned X.
function [X, U] = _assignable_directions(A, B, pole)
    n = size(A, 1);
    [left, S, V] = svd([A - pole * eye(A), B]);
    choices = V(:, n + 1:$);
    [left, S, V] = svd(choices(1:n, :));
    choices = choices * V;
    if imag(pole) == 0 then
        [X, U] = (choices(1:n, 1), choices(n + 1:$, 1));
        return
    end
    if size(choices, 2) > 1 then
        choices = choices(:, 1:2) * [1, 1, 1; 0, 1, %i] / sqrt(2);
    end
    best = -1;
    for choice = choices
        parts = [real(choice), imag(choice)];
        quality = min(svd(parts(1:n, :)));
        if quality > best then
            [best, X, U] = (quality, parts(1:n, :), parts(n + 1:$, :));
        end
    end
endfunction

// An eigenvector that feedback can give a staircase form, found block by block from the bottom, with as few
// elements as possible.
function x = _staircase_eigenvector(A, sizes, pole)
    last = cumsum(sizes);
    x = zeros(last($), 1);
    x(last($) - sizes($) + 1) = 1;
    for k = size(sizes, "*"):-1:2
        block = last(k - 1) + 1:last(k);
        before = last(k - 1) - sizes(k - 1) + 1:last(k - 1);
        x(before) = A(block, before) \ (pole * x(block) - A(block, :) * x);
    end
    x = x / norm(x);
endfunction

// The plane rotations, from the bottom up, that turn x into the first axis and keep a staircase form.
function Q = _rotations_to_first_axis(x)
    Q = eye(size(x, 1), size(x, 1));
    for k = size(x, 1):-1:2
        [G, x(k - 1:k)] = givens(x(k - 1:k));
        Q(:, k - 1:k) = Q(:, k - 1:k) * G';
    end
endfunction

// With several inputs the gain is not unique. This choice is the one that Scilab makes for real poles, so
// that models designed with it behave alike.
function K = _place_real_poles(A, B, poles, tolerance)
    K = zeros(B');
    [n, basis, sizes, V, A, B] = contr(A, B, tolerance);
    driven = 1:sizes(1);
    while size(sizes, "*") > 1
        x = _staircase_eigenvector(A, sizes, poles(1));
        K = K + B(driven, :) \ (A(driven, :) * x - poles(1) * x(driven)) * (basis * x)';
        Q = _rotations_to_first_axis(x);
        free = Q(:, 2:$);
        [A, B, basis, poles] = (free' * A * free, free' * B, basis * free, poles(2:$));
        sizes($) = sizes($) - 1;
        sizes = sizes(sizes > 0);
    end
    K = K + B \ (tril(A) - diag(poles)) * basis';
endfunction

// K = ppol(A, B, poles)
//
// A gain that gives A - B*K these eigenvalues. Complex ones come in conjugate pairs.
// Example:
// ppol([0 1; 0 0], [0; 1], [-1, -2])
function K = ppol(A, B, poles)
    [A, B] = _pair_of("ppol", list(A, B), %f);
    _check_argument("ppol", 3, poles, "number vector");
    n = size(A, 1);
    if size(poles, "*") <> n then
        error("ppol: there must be one pole for each state.");
    end
    poles = poles(:).';
    nearly_real = abs(imag(poles)) <= 100 * %eps * abs(poles);
    poles(nearly_real) = real(poles(nearly_real));
    if ~isreal(clean(poly(poles, "s"), 0, 1e-10), 0) || sum(sign(imag(poles))) <> 0 then
        error("ppol: complex poles must come in conjugate pairs.");
    end
    [balanced, change] = balanc(A);
    tolerance = n * n * %eps;
    if contr(balanced, change \ B, tolerance) < n then
        error("ppol: the pair (A, B) is not controllable.");
    end
    if size(B, 2) > 1 && isreal(poles, 0) && contr(A, B, tolerance) == n then
        K = _place_real_poles(A, B, real(poles), tolerance);
        return
    end
    [A, B] = (balanced, change \ B);

    // Each pole fixes the gain on its own directions; the others are left to a smaller problem.
    K = zeros(B');
    basis = eye(n, n);
    for pole = poles(imag(poles) >= 0)
        if imag(pole) == 0 then
            pole = real(pole);
        end
        [X, U] = _assignable_directions(A, B, pole);
        [Q, R] = qr(X);
        fixed = size(X, 2);
        K = K - U / R(1:fixed, :) * (basis * Q(:, 1:fixed))';
        free = Q(:, fixed + 1:$);
        [A, B, basis] = (free' * A * free, free' * B, basis * free);
    end
    K = K / change;
endfunction

// F = stabil(A, B, poles)
// K = stabil(sys, poles, observer_poles)
//
// A gain that moves the controllable eigenvalues of A + B*F to `poles`, by default all to -1. For a system,
// the compensator u = K*y made of such a gain and an observer.
// Example:
// stabil([1 2; 3 4], [1; 1], -1)
function F = stabil(A, B, poles)
    if argn(2) < 3 then
        poles = -1;
    end
    if type(A) <> 1 then
        if argn(2) < 2 then
            B = -1;
        end
        sys = _as_state_space("stabil", A);
        F = obscont(sys, stabil(sys.A, sys.B, B), stabil(sys.A', sys.C', poles)');
        return
    end
    [n, U, sizes, V, Ac, Bc] = contr(A, B);
    if or(real(spec(Ac(n + 1:$, n + 1:$))) >= 0) then
        warning("stabil: the pair (A, B) is not stabilisable.");
    end
    F = zeros(B');
    if n > 0 then
        poles = poles(modulo(0:n - 1, size(poles, "*")) + 1);
        F = -ppol(Ac(1:n, 1:n), Bc(1:n, :), poles) * U(:, 1:n)';
    end
endfunction

// K = obscont(P, Kc, Kf)
// [J, sizes] = obscont(P, Kc, Kf)
//
// The controller u = K*y made of the state feedback A + B*Kc and the observer A + Kf*C. With two results,
// the system J for which lft(J, sizes, Q) is a stabilising controller for every stable Q.
// Example:
// obscont(syslin("c", 1, 1, 1), -3, -5)
function [K, sizes] = obscont(P, Kc, Kf)
    [A, B, C, D, domain] = _proper_matrices("obscont", P);
    closed = A + B * Kc + Kf * C + Kf * D * Kc;
    [p, m] = size(D);
    sizes = [p, m];
    if argn(1) <= 1 then
        K = _lss(closed, -Kf, Kc, zeros(m, p), domain);
    else
        direct = [zeros(m, p), eye(m, m); eye(p, p), -D];
        K = _lss(closed, [-Kf, B + Kf * D], [Kc; -C - D * Kc], direct, domain);
    end
endfunction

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
        flags = ["c", "d"];
        X = X + lyap(closed, -(miss + miss') / 2, flags(1 + discrete));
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

// The feedback u = K*x that minimises the cost x'*Q*x + u'*R*u + 2*u'*S*x.
function [K, X] = _optimal_gain(name, A, B, Q, R, S, discrete)
    if or(size(Q) <> size(A)) || or(size(R) <> size(B, 2)) || or(size(S) <> size(B')) then
        error(name + ": the sizes of the weights do not fit the system.");
    elseif rcond(R) < %eps then
        error(name + ": the weight R must be invertible.");
    end
    X = _solve_riccati(A - B / R * S, B / R * B', Q - S' / R * S, discrete);
    if isempty(X) then
        error(name + ": no gain stabilises this system with these weights.");
    elseif discrete then
        K = -(B' * X * B + R) \ (B' * X * A + S);
    else
        K = -R \ (B' * X + S);
    end
endfunction

// [K, X] = lqr(P, Q, R)
// [K, X] = lqr(P, Q, R, S)
// [K, X] = lqr(P)
//
// The feedback u = K*x that minimises x'*Q*x + u'*R*u + 2*u'*S*x over time, or the square of the output of
// P. X solves the Riccati equation.
// Example:
// lqr(syslin("c", 1, 1, 1), 1, 1)
function [K, X] = lqr(P, Q, R, S)
    [A, B, C, D, domain] = _proper_matrices("lqr", P);
    if argn(2) == 1 then
        [Q, R, S] = (C' * C, D' * D, D' * C);
    elseif argn(2) < 4 then
        S = zeros(B');
    end
    [K, X] = _optimal_gain("lqr", A, B, Q, R, S, _is_discrete(domain));
endfunction

// [K, X] = lqe(P, Q, R)
// [K, X] = lqe(P, Q, R, S)
// [K, X] = lqe(P)
//
// The Kalman gain, with A + K*C stable, for state and output noises of covariances Q and R and cross
// covariance S, or for a unit white noise at the input of P. X is the covariance of the error.
// Example:
// lqe(syslin("c", 1, 1, 1), 1, 1)
function [K, X] = lqe(P, Q, R, S)
    [A, B, C, D, domain] = _proper_matrices("lqe", P);
    if argn(2) == 1 then
        [Q, R, S] = (B * B', D * D', B * D');
    elseif argn(2) < 4 then
        S = zeros(C');
    end
    [K, X] = _optimal_gain("lqe", A', C', Q, R, S', _is_discrete(domain));
    K = K';
endfunction

// K = lqg(P, [outputs, inputs])
// K = lqg(P, cost, noise)
//
// The optimal controller u = K*y: for the last outputs and inputs of an augmented plant, or for the cost
// matrix [Q, S'; S, R] and the covariance of the state and output noises.
// Example:
// lqg(syslin("c", 1, 1, 1), eye(2, 2), eye(2, 2))
function K = lqg(P, cost, noise)
    P = _as_state_space("lqg", P);
    if argn(2) == 2 then
        [p, m] = size(P);
        [y, u] = (p - cost(1) + 1:p, m - cost(2) + 1:m);
        K = obscont(P(y, u), lqr(P(1:y(1) - 1, u)), lqe(P(y, 1:u(1) - 1)));
        return
    end
    x = 1:size(P.A, 1);
    other = x($) + 1;
    Kc = lqr(P, cost(x, x), cost(other:$, other:$), cost(other:$, x));
    Kf = lqe(P, noise(x, x), noise(other:$, other:$), noise(x, other:$));
    K = obscont(P, Kc, Kf);
endfunction

// [K, X] = lqi(P, Q, R [, S])
//
// The optimal feedback u = -K * [x; xi], where xi integrates the errors r - y of the outputs. Q weighs
// [x; xi], R weighs u, and S their product. X solves the Riccati equation.
// Example:
// lqi(syslin("c", -1, 1, 1), eye(2, 2), 1)
function [K, X] = lqi(P, Q, R, S)
    [A, B, C, D, domain] = _proper_matrices("lqi", P);
    _check_argument("lqi", 2, Q, "real square");
    _check_argument("lqi", 3, R, "real square");
    [outputs, states] = size(C);
    discrete = _is_discrete(domain);
    step = 1;
    if discrete then
        step = _period(domain);
    end
    A = [A, zeros(states, outputs); -step * C, discrete * eye(outputs, outputs)];
    B = [B; -step * D];
    if argn(2) < 4 then
        S = zeros(B);
    end
    [K, X] = _optimal_gain("lqi", A, B, Q, R, S', discrete);
    K = -K;
endfunction
