// Poles and zeros.

// A step of Newton's method removes most of the eigenvalue solver's rounding from a simple root.
function found = _polished_roots(p)
    found = roots(p);
    if isempty(found) then
        return
    end
    values = horner(p, found);
    slopes = horner(derivat(p), found);
    simple = abs(values) < 1e-10 * abs(slopes .* found);
    if or(simple) then
        found(simple) = found(simple) - values(simple) ./ slopes(simple);
    end
endfunction

function points = _poles_of(sys)
    if typeof(sys) == "state-space" then
        points = spec(sys.A);
        return
    end
    [points, common] = ([], 1);
    for k = 1:size(sys.den, "*")
        [old, new] = _cancel(common, sys.den(k));
        [points, common] = ([points; _polished_roots(new)], common * new);
    end
endfunction

// Poles as they would be in continuous time.
function points = _continuous_poles(points, period)
    if period > 0 then
        points = log(points) / period;
    end
endfunction

// How far each pole is beyond the boundary of stability.
function excess = _instability(poles, discrete)
    if discrete then
        excess = abs(poles) - 1;
    else
        excess = real(poles);
    end
endfunction

// [pulsations, dampings] = damp(sys)
// [pulsations, dampings] = damp(P, period)
// [pulsations, dampings] = damp(poles, period)
//
// The natural pulsations in rad/s and the damping factors of the poles of a system or of the roots of
// polynomials, slowest first, or of the given poles. A period says that they are in discrete time.
// Example:
// [pulsations, dampings] = damp(%s^2 + %s + 1)
function [pulsations, dampings] = damp(x, period)
    if argn(2) < 2 then
        period = 0;
    end
    _check_argument("damp", 2, period, "real scalar");
    if period < 0 then
        error("damp: the period must not be negative.");
    end
    poles = [];
    if type(x) == 1 then
        poles = x;
    elseif type(x) == 2 then
        for k = 1:size(x, "*")
            poles = [poles; _polished_roots(x(k))];
        end
    else
        if typeof(x) <> "state-space" then
            x = _as_transfer("damp", x);
        end
        [poles, period] = (_poles_of(x), _period(x.dt));
    end
    poles = _continuous_poles(poles, period);
    pulsations = abs(poles);
    dampings = -real(poles) ./ pulsations;
    dampings(pulsations == 0) = -1;
    if type(x) <> 1 then
        [pulsations, order] = gsort(pulsations, "g", "i");
        dampings = dampings(order);
    end
endfunction

// Removes states and outputs until D has independent rows. The finite zeros stay what they were.
function [A, B, C, D] = _deflate_outputs(A, B, C, D, tolerance)
    while ~isempty(A) && ~isempty(C)
        [W, direct] = rowcomp(D, tolerance);
        [C, D] = (W * C, W * D);
        [V, seen] = colcomp(C(direct + 1:$, :), tolerance);
        [C, D] = (C(1:direct, :), D(1:direct, :));
        if seen == 0 then
            return
        end
        [A, B, C] = (V' * A * V, V' * B, C * V);
        kept = 1:size(A, 1) - seen;
        gone = size(A, 1) - seen + 1:size(A, 1);
        [A, B, C, D] = (A(kept, kept), B(kept, :), [A(gone, kept); C(:, kept)], [B(gone, :); D]);
    end
endfunction

// z = trzeros(sys)
// [numerators, denominators, r] = trzeros(sys)
//
// The transmission zeros z = numerators ./ denominators, and the normal rank r of a linear system.
// Example:
// trzeros(syslin("c", %s + 2, %s^2 + 1))
function [z, denominators, r] = trzeros(sys)
    if type(sys) == 2 then
        [z, r] = (roots(det(sys)), size(sys, 1));
    elseif typeof(sys) <> "state-space" && issiso(sys) then
        h = _as_transfer("trzeros", sys);
        [z, r] = (roots(_cancel(h.num, h.den)), bool2s(h.num <> 0));
    else
        [A, B, C, D] = _proper_matrices("trzeros", sys);
        tolerance = 1e-12 * norm([A, B; C, D], 1);
        [A, B, C, D] = _deflate_outputs(A, B, C, D, tolerance);
        [A, C, B, D] = _deflate_outputs(A', C', B', D', tolerance);
        [z, r] = (spec(_add_blocks(A, -C * pinv(D) * B)), rank(D, tolerance));
    end
    denominators = ones(z);
endfunction
