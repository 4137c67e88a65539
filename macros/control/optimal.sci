// Gains that minimise a quadratic cost.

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
    elseif argn(2) == 2 then
        error("lqr: give both Q and R, or neither.");
    elseif argn(2) == 3 then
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
    elseif argn(2) == 2 then
        error("lqe: give both Q and R, or neither.");
    elseif argn(2) == 3 then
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
