// State-space systems under the operators: in parallel, in series, side by side and in a loop.

// a + b, where both are empty when a system has no state.
function c = _add_blocks(a, b)
    c = a;
    if ~isempty(a) && ~isempty(b) then
        c = a + b;
    end
endfunction

// Two systems side by side, each with its own inputs and outputs.
function sys = _append(a, b)
    [n1, n2] = (size(a.A, 1), size(b.A, 1));
    [p1, m1] = size(a);
    [p2, m2] = size(b);
    B = [a.B, zeros(n1, m2); zeros(n2, m1), b.B];
    C = [a.C, zeros(p1, n2); zeros(p2, n1), b.C];
    D = _block_diagonal(a.D, b.D);
    sys = _lss(_block_diagonal(a.A, b.A), B, C, D, _common_domain(a.dt, b.dt), [a.X0; b.X0]);
endfunction

// left * sys * right for two constant matrices.
function sys = _weigh(left, sys, right)
    sys = _lss(sys.A, sys.B * right, left * sys.C, left * sys.D * right, sys.dt, sys.X0);
endfunction

// The output of b drives a.
function sys = _series(a, b)
    A = [a.A, a.B * b.C; zeros(size(b.A, 1), size(a.A, 1)), b.A];
    sys = _lss(A, [a.B * b.D; b.B], [a.C, a.D * b.C], a.D * b.D, _common_domain(a.dt, b.dt), [a.X0; b.X0]);
endfunction

// Adds F times the output to the input.
function sys = _close_loop(sys, F)
    loop = eye(size(F, 2), size(F, 2)) - sys.D * F;
    if rcond(loop) < %eps then
        error("This feedback loop is algebraic and singular.");
    end
    [C, D] = (loop \ sys.C, loop \ sys.D);
    sys = _lss(_add_blocks(sys.A, sys.B * F * C), _add_blocks(sys.B, sys.B * F * D), C, D, sys.dt, sys.X0);
endfunction

// A system with one input and one output, once for each of `count` channels.
function sys = _replicate(sys, count)
    for field = ["A", "B", "C", "D"]
        sys(field) = eye(count, count) .*. sys(field);
    end
    sys.X0 = ones(count, 1) .*. sys.X0;
endfunction

function _check_connection(fits, a, b)
    if ~fits then
        sizes = [size(a), size(b)];
        error(msprintf("Inconsistent row/column dimensions: systems of sizes %dx%d and %dx%d.", sizes));
    end
endfunction

function sys = _add_systems(a, b)
    if issiso(a) then
        a = _weigh(ones(size(b, 1), 1), a, ones(1, size(b, 2)));
    elseif issiso(b) then
        b = _weigh(ones(size(a, 1), 1), b, ones(1, size(a, 2)));
    end
    _check_connection(and(size(a) == size(b)), a, b);
    [p, m] = size(a);
    sys = _weigh([eye(p, p), eye(p, p)], _append(a, b), [eye(m, m); eye(m, m)]);
endfunction

function sys = _multiply_systems(a, b)
    if issiso(a) && isempty(a.A) then
        [a, b] = (b, _replicate(a, size(b, 2)));
    elseif issiso(a) then
        a = _replicate(a, size(b, 1));
    elseif issiso(b) then
        b = _replicate(b, size(a, 2));
    end
    _check_connection(size(a, 2) == size(b, 1), a, b);
    sys = _series(a, b);
endfunction

function sys = _feed_back(a, b)
    [p, m] = size(a);
    if issiso(b) && p == m then
        b = _replicate(b, p);
    end
    _check_connection(and(size(b) == [m, p]), a, b);
    closed = _close_loop(_append(a, b), [zeros(m, p), -eye(m, m); eye(p, p), zeros(p, m)]);
    sys = closed(1:p, 1:m);
endfunction

function sys = _join_systems(code, a, b)
    if isempty(a.D) && isempty(a.A) then
        sys = b;
    elseif isempty(b.D) && isempty(b.A) then
        sys = a;
    elseif code == "c" then
        p = size(a, 1);
        _check_connection(size(b, 1) == p, a, b);
        sys = _weigh([eye(p, p), eye(p, p)], _append(a, b), 1);
    else
        m = size(a, 2);
        _check_connection(size(b, 2) == m, a, b);
        sys = _weigh(1, _append(a, b), [eye(m, m); eye(m, m)]);
    end
endfunction

function same = _same_fields(a, b)
    same = typeof(a) == typeof(b);
    if same then
        for k = 2:size(getfield(1, a), "*")
            same = same && isequal(getfield(k, a), getfield(k, b));
        end
    end
endfunction

// Every binary operator with a state-space operand.
function sys = %lss_operator(code, a, b)
    if or(code == ["o", "n"]) then
        sys = _same_fields(a, b) == (code == "o");
        return
    elseif code == "p" && type(b) == 1 then
        sys = _as_state_space("^", _square_power(a, b));
        return
    elseif and(code <> ["a", "s", "m", "r", "l", "v", "c", "f", "x", "d"]) then
        _undefined_operation(code, a, b);
    end
    a = _as_state_space("operator", _resolve_eye(a, b, code));
    b = _as_state_space("operator", _resolve_eye(b, a, code));
    is_improper = type(a.D) == 2 || type(b.D) == 2;
    if or(code == ["x", "d"]) || (is_improper && or(code == ["m", "v"])) then
        sys = tf2ss(%r_operator(code, ss2tf(a), ss2tf(b)));
        return
    end
    select code
    case "a" then
        sys = _add_systems(a, b);
    case "s" then
        sys = _add_systems(a, -b);
    case "m" then
        sys = _multiply_systems(a, b);
    case "r" then
        sys = a * inv(b);
    case "l" then
        sys = inv(a) * b;
    case "v" then
        sys = _feed_back(a, b);
    else
        sys = _join_systems(code, a, b);
    end
endfunction

// closed = lft(P, K)
// closed = lft(P, [outputs, inputs], K)
//
// Closes the loop u = K*y around the last outputs and inputs of P: P11 + P12 * K * inv(eye() - P22*K) * P21.
// Example:
// lft(syslin("c", [1, 1; 1, 1] / (%s + 1)), -2)
function closed = lft(P, varargin)
    if length(varargin) == 0 then
        error("lft: a controller is expected.");
    end
    K = varargin($);
    [controls, measures] = size(K);
    [p, m] = size(P);
    _check_connection(measures < p && controls < m, P, K);
    F = zeros(m + measures, p + controls);
    F(m - controls + 1:m, p + 1:$) = eye(controls, controls);
    F(m + 1:$, p - measures + 1:p) = eye(measures, measures);
    closed = _close_loop(_append(_as_state_space("lft", P), _as_state_space("lft", K)), F);
    closed = closed(1:p - measures, 1:m - controls);
    if type(P) == 1 && type(K) == 1 then
        closed = closed.D;
    elseif typeof(K) <> "state-space" && typeof(P) <> "state-space" then
        closed = ss2tf(closed);
    end
endfunction

// A = h_cl(P, K)
// A = h_cl(P, [outputs, inputs], K)
//
// The state matrix of the loop u = K*y around P, or around its last outputs and inputs.
// Example:
// h_cl(syslin("c", 1, 1, 1), -3)
function A = h_cl(P, varargin)
    if length(varargin) == 0 then
        error("h_cl: a controller is expected.");
    end
    P = _as_state_space("h_cl", P);
    K = _as_state_space("h_cl", varargin($));
    closed = _feed_back(P($ - size(K, 2) + 1:$, $ - size(K, 1) + 1:$), -K);
    A = closed.A;
endfunction

// [S, R, T] = sensi(G, K)
// [S, R, T] = sensi(G, K, "i")
//
// The sensitivities of the loop u = -K*y around G: S = inv(eye() + G*K), R = K*S and T = G*K*S. With "i" they
// are those at the input, where G and K change places.
// Example:
// S = sensi(syslin("c", 1, %s), 2)
function [S, R, T] = sensi(G, K, side)
    if argn(2) == 3 && _choice_of("sensi", 3, side, ["o", "i"]) == 2 then
        [G, K] = (K, G);
    end
    loop = G * K;
    identity = eye(size(loop, 1), size(loop, 2));
    [S, R, T] = (identity /. loop, K /. G, loop /. identity);
endfunction
