// Between transfer matrices and state-space systems.

// sys = cont_frm(numerator, denominator)
//
// The controllable companion form of numerator / denominator: a matrix of polynomials over one polynomial.
// Example:
// cont_frm(%s + 3, %s^2 + 3 * %s + 2)
function sys = cont_frm(numerator, denominator)
    _check_argument("cont_frm", 1, numerator, "number polynomial matrix");
    _check_argument("cont_frm", 2, denominator, "number polynomial scalar");
    [rest, D] = pdiv(numerator, denominator);
    if max(degree(D)) <= 0 then
        D = coeff(D, 0);
    end
    n = degree(denominator);
    if n == 0 then
        sys = _lss([], [], [], D, []);
        return
    end
    terms = coeff(denominator);
    identity = eye(size(numerator, 2), size(numerator, 2));
    A = [zeros(n - 1, 1), eye(n - 1, n - 1); -terms(1:n) / terms($)];
    sys = _lss(A .*. identity, [zeros(n - 1, 1); 1] .*. identity, coeff(rest, 0:n - 1) / terms($), D, []);
endfunction

// A power of two near each state's best scale, which rounds nothing.
function [A, B, C] = _balance_states(A, B, C)
    [A, X] = balanc(A);
    // X is a scaled permutation, whose inverse needs no rounding either.
    inverse = X';
    inverse(inverse <> 0) = 1 ./ inverse(inverse <> 0);
    B = inverse * B;
    C = C * X;
endfunction

// One column of a transfer matrix, over its least common denominator.
function sys = _realise_column(numerators, denominators)
    [numerators, denominator] = cmndred(numerators, denominators);
    sys = cont_frm(numerators, denominator);
    scale = sqrt(sum(abs(sys.C)));
    if scale == 0 then
        sys = _lss([], [], [], sys.D, []);
    else
        [A, B, C] = _balance_states(sys.A, sys.B * scale, sys.C / scale);
        sys = _lss(A, B, C, sys.D, []);
    end
endfunction

// sys = tf2ss(h)
// sys = tf2ss(h, tolerance)
//
// A minimal state-space form of a transfer matrix. States that are unobservable within the relative
// tolerance are left out. An improper part gives a polynomial D.
// Example:
// tf2ss(syslin("c", 1, %s^2 + 3 * %s + 2))
function sys = tf2ss(h, tolerance)
    h = _as_transfer("tf2ss", h);
    [numerators, denominators] = _cancel(h.num, h.den);
    sys = _realise_column(numerators(:, 1), denominators(:, 1));
    for j = 2:size(numerators, 2)
        sys = [sys, _realise_column(numerators(:, j), denominators(:, j))];
    end
    if argn(2) < 2 then
        // One column in lowest terms is minimal already, however stiff it is.
        tolerance = 1e-11 * (size(numerators, 2) > 1);
    end
    sys = obsvss(sys, tolerance(1));
    sys.dt = h.dt;
endfunction

// Row k holds the coefficients of det(s*eye() - H(k:$, k:$)) for a Hessenberg matrix H, and the last row 1.
// Only the first row of H may lack its s: `leading` is then 0.
function minors = _trailing_minors(H, leading)
    n = size(H, 1);
    minors = zeros(n + 1, n + 1);
    minors(n + 1, 1) = 1;
    below = [1, matrix(H(2:n + 1:$), 1, -1)];
    for k = n:-1:1
        shifted = [0, minors(k + 1, 1:n)];
        if k == 1 then
            shifted = leading * shifted;
        end
        weights = H(k, k:n) .* cumprod([1, below(k + 1:n)]);
        minors(k, :) = shifted - weights * minors(k + 1:$, :);
    end
endfunction

// C * inv(s*eye() - A) * B = N / d. Hessenberg forms give the coefficients by a recurrence, with no
// difference of nearly equal polynomials.
function [N, d] = _transfer_polynomials(A, B, C, name)
    d = poly(1, name, "coeff");
    N = [];
    if isempty(A) then
        return
    end
    [A, B, C] = _balance_states(A, B, C);
    minors = _trailing_minors(hess(A), 1);
    d = poly(minors(1, :), name, "coeff");
    N = zeros(size(C, 1), size(B, 2)) * d;
    for j = 1:size(B, 2)
        for i = 1:size(C, 1)
            H = hess([0, C(i, :); B(:, j), A]);
            noise = 10 * size(A, 1) * %eps * norm(C(i, :));
            H(1, cumsum(abs(H(1, :))) <= noise) = 0;
            minors = _trailing_minors(H, 0);
            N(i, j) = poly(-minors(1, :), name, "coeff");
        end
    end
endfunction

// h = ss2tf(sys)
// [D, N, d] = ss2tf(sys)
//
// The transfer matrix h = N / d + D of a state-space system. A second argument is accepted and not needed.
// Example:
// ss2tf(syslin("c", [0 1; -2 -3], [0; 1], [1 0]))
function [h, N, d] = ss2tf(sys, method)
    if type(sys) <= 2 then
        h = sys;
        return
    elseif typeof(sys) <> "state-space" then
        error("ss2tf: argument 1 must be a state-space system.");
    end
    name = _variable_of(sys.dt);
    D = varn(sys.D, name);
    [N, d] = _transfer_polynomials(sys.A, sys.B, sys.C, name);
    if isempty(N) then
        N = zeros(D) * d;
    end
    if argn(1) > 1 then
        h = D;
    else
        h = _rational(N + D * d, d, sys.dt);
    end
endfunction
