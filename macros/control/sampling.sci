// Between continuous and discrete time.

function _check_period(name, period)
    _check_argument(name, 2, period, "real scalar");
    if ~(period > 0 && period < %inf) then
        error(name + ": the sampling period must be positive and finite.");
    end
endfunction

// [sampled, R] = dscr(sys, period)
// [sampled, R] = dscr(sys, period, Q)
//
// Samples a continuous system behind a zero-order hold. R is the covariance that a state noise of
// intensity Q builds up in one period.
// Example:
// dscr(syslin("c", -1, 1, 1), 0.1)
function [sampled, R] = dscr(sys, period, Q)
    _check_period("dscr", period);
    sys = _as_state_space("dscr", sys);
    _check_continuous("dscr", sys.dt);
    [A, B, C, D] = _proper_matrices("dscr", sys);
    n = size(A, 1);
    E = expm([A, B; zeros(size(B, 2), n + size(B, 2))] * period);
    sampled = _lss(E(1:n, 1:n), E(1:n, n + 1:$), C, D, period, sys.X0);
    R = zeros(A);
    if argn(2) == 3 then
        E = expm([-A, Q; zeros(A), A'] * period);
        R = sampled.A * E(1:n, n + 1:$);
    end
endfunction

// sys = bilin(sys, [a, b, c, d])
//
// The system with (a*s + b) / (c*s + d) in the place of its variable s, in the other time domain.
// Example:
// bilin(syslin("c", -1, 1, 1), [1, -1, 1, 1])
function sys = bilin(sys, map)
    if type(map) <> 1 || size(map, "*") <> 4 then
        error("bilin: argument 2 must hold four numbers.");
    end
    [A, B, C, D, domain] = _proper_matrices("bilin", sys);
    if ~isempty(A) then
        [a, b, c, d] = (map(1), map(2), map(3), map(4));
        inverse = inv(a * eye(A) - c * A);
        A = (d * A - b * eye(A)) * inverse;
        D = D + c * C * inverse * B;
        B = (a * d - b * c) * inverse * B;
        C = C * inverse;
    end
    sys = _lss(A, B, C, D, _domain_flag(~_is_discrete(domain)));
endfunction

// sampled = cls2dls(sys, period)
// sampled = cls2dls(sys, period, frequency)
//
// The bilinear (Tustin) transform of a continuous system, exact at the frequency given in hertz.
// Example:
// cls2dls(syslin("c", -1, 1, 1), 0.1)
function sampled = cls2dls(sys, period, frequency)
    _check_period("cls2dls", period);
    [A, B, C, D, domain] = _proper_matrices("cls2dls", sys);
    _check_continuous("cls2dls", domain);
    half = period / 2;
    if argn(2) == 3 && frequency <> 0 then
        half = tan(%pi * frequency * period) / (2 * %pi * frequency);
    end
    if ~isempty(A) then
        inverse = inv(eye(A) - half * A);
        D = D + half * C * inverse * B;
        B = 2 * half * inverse * inverse * B;
        A = inverse * (eye(A) + half * A);
    end
    sampled = _lss(A, B, C, D, "d");
endfunction
