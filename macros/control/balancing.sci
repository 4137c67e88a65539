// Gramians, and the balanced realisations that they give.

function G = _gramian(name, operands, dual)
    [A, B] = _pair_of(name, operands, dual);
    domain = "c";
    if type(operands(1)) <> 1 then
        domain = operands(1).dt;
    elseif length(operands) == 3 then
        domain = operands(3);
        _check_domain(name, domain);
    end
    discrete = _is_discrete(domain);
    if ~isempty(A) && max(_instability(spec(A), discrete)) >= 0 then
        error(name + ": the system must be stable.");
    end
    G = lyap(A', -B * B', _domain_flag(discrete));
endfunction

// G = ctr_gram(A, B, domain)
// G = ctr_gram(sys)
//
// The controllability gramian of a stable system.
// Example:
// ctr_gram(-1, 2)
function G = ctr_gram(varargin)
    G = _gramian("ctr_gram", varargin, %f);
endfunction

// G = obs_gram(A, C, domain)
// G = obs_gram(sys)
//
// The observability gramian of a stable system.
// Example:
// obs_gram(-1, 2)
function G = obs_gram(varargin)
    G = _gramian("obs_gram", varargin, %t);
endfunction

// The square-root method. States whose Hankel singular value is below `tolerance` times the largest go.
function [sys, right, values] = _balanced_realisation(name, sys, tolerance)
    sys = _as_state_space(name, sys);
    reach = sqroot(_gramian(name, list(sys), %f));
    sight = sqroot(_gramian(name, list(sys), %t));
    [U, S, V, n] = svd(sight' * reach, tolerance * norm(sight' * reach));
    values = diag(S(1:n, 1:n));
    weights = diag(1 ./ sqrt(values));
    left = weights * U(:, 1:n)' * sight';
    right = reach * V(:, 1:n) * weights;
    signs = diag(1 - 2 * (sum(left * sys.B, "c") < 0));
    [left, right] = (signs * left, right * signs);
    sys = _lss(left * sys.A * right, left * sys.B, sys.C * right, sys.D, sys.dt, left * sys.X0);
endfunction

// sys = minreal(sys)
// sys = minreal(sys, tolerance)
//
// A minimal and balanced realisation of a stable system. The tolerance is relative to the largest Hankel
// singular value.
// Example:
// minreal(syslin("c", [-1 0; 0 -2], [1; 0], [1 1]))
function sys = minreal(sys, tolerance)
    if argn(2) < 2 then
        tolerance = 1e-12;
    end
    sys = _balanced_realisation("minreal", minss(_as_state_space("minreal", sys)), tolerance);
endfunction

// [sys, U] = balreal(sys)
//
// The realisation of a stable and minimal system whose two gramians are equal and diagonal, in the basis U.
// Example:
// balreal(syslin("c", [-1 0; 0 -2], [1; 1], [1 1]))
function [sys, U] = balreal(sys)
    [sys, U] = _balanced_realisation("balreal", sys, 0);
endfunction

// values = hankelsv(sys)
//
// The squares of the Hankel singular values of a stable system.
// Example:
// hankelsv(syslin("c", -1, 1, 1))
function values = hankelsv(sys)
    [sys, U, values] = _balanced_realisation("hankelsv", sys, 0);
    values = values .^ 2;
endfunction
