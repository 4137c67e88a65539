// Splitting a system by its poles: into stable and unstable parts, or into partial fractions.

// The projection Q*M on the invariant subspace of the eigenvalues that are beyond the threshold, or of the
// others when `beyond` is %f.
function [Q, M] = _spectral_projection(name, A, _threshold, flag, _beyond)
    _check_argument(name, 1, A, "number square");
    _check_argument(name, 2, _threshold, "real scalar");
    _discrete = _is_discrete_flag(name, flag);
    [U, count, T] = schur(A, _is_projected);
    [inside, outside] = (1:count, count + 1:size(A, 1));
    Q = U(:, inside);
    coupling = sylv(T(inside, inside), -T(outside, outside), T(inside, outside), "c");
    M = _add_blocks(Q', coupling * U(:, outside)');
endfunction

// The rule for schur, with the variables of _spectral_projection.
function answer = _is_projected(value)
    answer = (_instability(value, _discrete) + _discrete >= _threshold) == _beyond;
endfunction

// [Q, M] = pbig(A, threshold, flag)
//
// The projection Q*M, with M*Q = eye(), on the modes of A whose real part ("c") or modulus ("d") is at least
// the threshold.
// Example:
// [Q, M] = pbig([1 1; 0 -1], 0, "c")
function [Q, M] = pbig(A, threshold, flag)
    [Q, M] = _spectral_projection("pbig", A, threshold, flag, %t);
endfunction

// [Q, M] = psmall(A, threshold, flag)
//
// The same as pbig for the modes below the threshold.
// Example:
// [Q, M] = psmall([1 1; 0 -1], 0, "c")
function [Q, M] = psmall(A, threshold, flag)
    [Q, M] = _spectral_projection("psmall", A, threshold, flag, %f);
endfunction

function term = _projected_system(model, sys, Q, M)
    term = _in_form_of(model, _lss(M * sys.A * Q, M * sys.B, sys.C * Q, zeros(sys.D), sys.dt));
endfunction

// [unstable, stable, direct] = dtsi(G)
// [unstable, stable, direct] = dtsi(G, tolerance)
//
// Splits a continuous system into the sum of two strictly proper parts and a constant or polynomial one.
// Poles whose real part is below -tolerance are stable.
// Example:
// [unstable, stable] = dtsi(syslin("c", 1, %s^2 - 1))
function [unstable, stable, direct] = dtsi(G, tolerance)
    if argn(2) < 2 then
        tolerance = 100 * %eps;
    end
    sys = _as_state_space("dtsi", G);
    _check_continuous("dtsi", sys.dt);
    [Q, M] = pbig(sys.A, -tolerance, "c");
    unstable = _projected_system(G, sys, Q, M);
    [Q, M] = psmall(sys.A, -tolerance, "c");
    stable = _projected_system(G, sys, Q, M);
    direct = sys.D;
endfunction

// [stabilisable, controllable, U, sys] = st_ility(sys)
// [stabilisable, controllable, U, sys] = st_ility(sys, tolerance)
//
// The dimensions of the stabilisable and the controllable subspaces, a unitary basis whose first columns
// span them, and the system in that basis. The tolerance is as for contr.
// Example:
// st_ility(syslin("c", diag([1 -1 2]), [1; 0; 0], [1 1 1]))
function [stabilisable, controllable, U, sys] = st_ility(sys, varargin)
    sys = _as_state_space("st_ility", sys);
    [controllable, U, sizes, V, A] = contr(sys.A, sys.B, varargin(:));
    rest = controllable + 1:size(A, 1);
    [V, stable] = schur(A(rest, rest), _domain_flag(_is_discrete(sys.dt)));
    stabilisable = controllable + stable;
    U = U * blockdiag(eye(controllable, controllable), V);
    sys = ss2ss(sys, U);
endfunction

// [undetectable, unobservable, U, sys] = dt_ility(sys)
// [undetectable, unobservable, U, sys] = dt_ility(sys, tolerance)
//
// The dimensions of the unobservable subspace and of its unstable part, a unitary basis whose first columns
// span them, and the system in that basis.
// Example:
// dt_ility(syslin("c", diag([1 -1 2]), [1; 1; 1], [1 0 0]))
function [undetectable, unobservable, U, sys] = dt_ility(sys, varargin)
    sys = _as_state_space("dt_ility", sys);
    [detectable, observable, U] = st_ility(sys', varargin(:));
    undetectable = size(U, 1) - detectable;
    unobservable = size(U, 1) - observable;
    U = U(:, $:-1:1);
    sys = ss2ss(sys, U);
endfunction

// terms = pfss(sys)
// terms = pfss(sys, rmax, order)
//
// A list of systems whose sum is sys, one for each pole, conjugate pair or cluster of poles, then the
// polynomial part if there is one. rmax is as for bdiag. The order "c" sorts by real part, "d" by modulus.
// Example:
// pfss((%s + 3) / (%s^2 + 3 * %s + 2))
function terms = pfss(sys, varargin)
    [order, rmax] = _compression_options(varargin);
    states = _as_state_space("pfss", sys);
    if isempty(rmax) then
        rmax = max(1e4, norm(states.A, 1));
    end
    [A, X, sizes] = bdiag(states.A, rmax);
    [B, C] = (X \ states.B, states.C * X);
    last = cumsum(sizes);
    terms = list();
    for k = _block_order(A, sizes, order)
        block = last(k) - sizes(k) + 1:last(k);
        term = _lss(A(block, block), B(block, :), C(:, block), zeros(states.D), states.dt);
        if typeof(sys) == "rational" then
            term = varn(ss2tf(term), varn(sys));
        end
        terms($ + 1) = term;
    end
    if or(states.D <> 0) then
        terms($ + 1) = states.D;
    end
endfunction

function positions = _block_order(A, sizes, order)
    positions = 1:size(sizes, "*");
    if and(order <> ["c", "d"]) || isempty(sizes) then
        return
    end
    keys = zeros(positions);
    for k = positions
        block = sum(sizes(1:k - 1)) + (1:sizes(k));
        values = spec(A(block, block));
        if order == "d" then
            values = abs(values);
        end
        keys(k) = max(real(values));
    end
    [keys, positions] = gsort(keys, "g", "i");
endfunction
