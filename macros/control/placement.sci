// Pole placement, and the controllers that are made of a placed gain and an observer.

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

// Each pole fixes the gain on its own directions; the others are left to a smaller problem.
function K = _place_by_deflation(A, B, poles)
    K = zeros(B');
    basis = eye(A);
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
    else
        K = _place_by_deflation(balanced, change \ B, poles) / change;
    end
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

// estimator = observer(sys, J)
//
// The observer whose error follows A + J*C. Its input is [u; y], and its output the estimate of the state.
// Example:
// plant = syslin("c", [0 1; 0 0], [0; 1], [1 0]);
// observer(plant, -ppol(plant.A', plant.C', [-3, -4])')
function estimator = observer(sys, J)
    [A, B, C, D, domain] = _proper_matrices("observer", sys);
    if argn(2) < 2 || type(J) <> 1 || ~isequal(size(J), size(C')) then
        error("observer: argument 2 must be a gain with the size of C''. Design it with ppol or lqe.");
    end
    inputs = [B + J * D, -J];
    estimator = _lss(A + J * C, inputs, eye(A), zeros(inputs), domain);
endfunction
