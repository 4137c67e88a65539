// The H2 and H-infinity norms.

// n = h2norm(sys)
//
// The H2 norm of a stable system: the root of the energy of its impulse response.
// Example:
// h2norm(syslin("c", 1, %s + 1))
function n = h2norm(sys)
    sys = _as_state_space("h2norm", sys);
    [A, B, C, D, domain] = _proper_matrices("h2norm", sys);
    if ~_is_discrete(domain) && or(D <> 0) then
        n = %inf;
    else
        n = sqrt(trace(_add_blocks(D * D', C * _gramian("h2norm", list(sys), %f) * C')));
    end
endfunction

// The gain equals `level` at the imaginary eigenvalues of H, so it is higher between some two of them.
function trials = _pulsations_to_try(A, B, C, D, level)
    H = [A, zeros(A); -C' * C, -A'] + [B; -C' * D] / (level^2 * eye(D' * D) - D' * D) * [D' * C, B'];
    crossings = gsort(imag(spec(H))).';
    trials = abs(crossings(1:$ - 1) + crossings(2:$)) / 2;
endfunction

function [peak, pulsation] = _continuous_peak(A, B, C, D, tolerance)
    [peak, pulsation] = (norm(D), %inf);
    poles = spec(A);
    on_axis = find(abs(real(poles)) <= %eps * norm(A, 1), 1);
    if isempty(A) then
        return
    elseif ~isempty(on_axis) then
        [peak, pulsation] = (%inf, abs(poles(on_axis)));
        return
    end
    trials = [0; abs(poles)].';
    for pass = 1:50
        previous = peak;
        for trial = trials
            gain = norm(freq(A, B, C, D, %i * trial));
            if gain > peak then
                [peak, pulsation] = (gain, trial);
            end
        end
        if peak == 0 || (pass > 1 && peak <= previous * (1 + tolerance)) then
            return
        end
        trials = _pulsations_to_try(A, B, C, D, peak * (1 + 2 * tolerance));
    end
endfunction

// [n, pulsation] = h_norm(sys)
// [n, pulsation] = h_norm(sys, tolerance)
//
// The peak gain over all frequencies, and where it is reached in rad/s: the H-infinity norm if sys is stable.
// Example:
// h_norm(syslin("c", 1, %s^2 + 0.2 * %s + 1))
function [n, pulsation] = h_norm(sys, tolerance)
    if argn(2) < 2 then
        tolerance = 1e-9;
    end
    [A, B, C, D, domain] = _proper_matrices("h_norm", sys);
    if ~_is_discrete(domain) then
        [n, pulsation] = _continuous_peak(A, B, C, D, tolerance);
    elseif ~isempty(A) && rcond(A + eye(A)) < %eps then
        // The map below would send this pole, at -1, to infinity.
        [n, pulsation] = (%inf, %pi / _period(domain));
    else
        [A, B, C, D] = abcd(bilin(sys, [1, 1, -1, 1]));
        [n, pulsation] = _continuous_peak(A, B, C, D, tolerance);
        pulsation = 2 * atan(pulsation) / _period(domain);
    end
endfunction

// n = linf(sys)
//
// The peak gain over all frequencies, as h_norm gives it. Tolerances are accepted and not needed.
// Example:
// linf(syslin("c", 2, %s - 1))
function n = linf(sys, varargin)
    n = h_norm(_as_state_space("linf", sys));
endfunction

// n = dhnorm(sys)
//
// The H-infinity norm of a discrete system. A tolerance and a bound are accepted and not needed.
// Example:
// dhnorm(syslin("d", 1, %z - 0.5))
function n = dhnorm(sys, varargin)
    sys = _as_state_space("dhnorm", sys);
    if isempty(sys.dt) then
        sys.dt = "d";
    elseif ~_is_discrete(sys.dt) then
        error("dhnorm: the system must be in discrete time.");
    end
    n = h_norm(sys);
endfunction

function n = _system_norm(sys, options)
    if length(options) == 0 || isequal(options(1), 2) then
        n = h2norm(sys);
    elseif isequal(options(1), %inf) || isequal(options(1), "inf") then
        n = h_norm(sys);
    else
        error("norm: the norm of a linear system is 2 or %inf.");
    end
endfunction

function n = %r_norm(sys, varargin)
    n = _system_norm(sys, varargin);
endfunction

function n = %lss_norm(sys, varargin)
    n = _system_norm(sys, varargin);
endfunction

function n = %zpk_norm(sys, varargin)
    n = _system_norm(sys, varargin);
endfunction
