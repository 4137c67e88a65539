// Differential equations in other forms, which ode and dae solve.

// y = odedc(y0, count, [period, delay], t0, t, f)
//
// Solves a system whose last `count` states are discrete. f(t, yc, yd, 0) is the slope of the others. At
// each time period * (delay + k) from t0 on, the discrete states become f(t, yc, yd, 1).
// f may be list(f, a, b...), to pass more arguments.
// Example:
// function r = ramp(t, yc, yd, flag)
//     r = yd + flag;
// endfunction
// odedc([0; 0], 1, 1, 0, 0:2, ramp)
function y = odedc(y0, count, sampling, t0, t, f)
    _check_real_matrices("odedc", y0, count, sampling, t0, t);
    _check_integers("odedc", 2, count, 1, size(y0, "*") - 1);
    _check_argument("odedc", 4, t0, "real scalar");
    [f, more] = _external_parts("odedc", 6, f);
    if isempty(sampling) || ~(sampling(1) > 0) || ~and(diff([t0; t(:)]) >= 0) then
        error("odedc: the period must be positive, and the times must increase from t0.");
    end
    period = sampling(1);
    delay = sum(sampling(2:$));
    if ~(max(abs([t0; t(:)])) / period + abs(delay) < 2 ^ 31) then
        error("odedc: the times span too many periods.");
    end
    continuous = y0(1:$ - count)(:);
    discrete = y0($ - count + 1:$)(:);
    tick = ceil(t0 / period - delay - 1e-9);
    y = zeros(size(y0, "*"), size(t, "*"));
    for column = 1:size(t, "*")
        while tick + delay <= t(column) / period + 1e-9
            instant = period * (delay + tick);
            continuous = _flow(continuous, t0, instant, list(_held_slope, f, discrete, more));
            discrete = _call_outside(f, instant, continuous, discrete, 1, more(:))(:);
            t0 = instant;
            tick = tick + 1;
        end
        continuous = _flow(continuous, t0, t(column), list(_held_slope, f, discrete, more));
        t0 = t(column);
        y(:, column) = [continuous; discrete];
    end
endfunction

function slope = _held_slope(time, state, f, discrete, more)
    slope = _call_outside(f, time, state, discrete, 0, more(:));
endfunction

// Times that differ only by rounding leave the state as it is.
function state = _flow(state, from, to, slope)
    if to - from > 100 * %eps * abs(to) then
        state = ode(state, from, to, slope);
    end
endfunction

// y = impl([type,] y0, ydot0, t0, t [, atol [, rtol]], residual, adda [, jacobian])
//
// Solves A(t, y) * ydot = g(t, y), where residual(t, y, ydot) is g - A * ydot. It calls dae, which needs
// neither the type, adda nor the Jacobian.
// Example:
// deff("r = residual(t, y, ydot)", "r = -y - 2 * ydot");
// deff("p = adda(t, y, p)", "p = p + 2");
// impl(1, -0.5, 0, 1, residual, adda)
function y = impl(varargin)
    if size(varargin) > 0 && type(varargin(1)) == 10 then
        varargin(1) = null();
    end
    if size(varargin) < 6 then
        error("impl needs y0, ydot0, t0, t, and two functions.");
    end
    _check_real_matrices("impl", varargin(1:4));
    [y0, slope, t0, t] = varargin(1:4);
    tolerances = list(1e-11, 1e-9);
    at = 5;
    while at < min(7, size(varargin)) && type(varargin(at)) == 1
        tolerances(at - 4) = varargin(at);
        at = at + 1;
    end
    [f, more] = _external_parts("impl", at, varargin(at));
    y = dae([y0(:), slope(:)], t0, t, tolerances(2), tolerances(1), list(_residual_alone, f, more));
    y = y(1:size(y0, "*"), :);
endfunction

// dae would take a second result for a flag.
function residual = _residual_alone(time, state, slope, f, more)
    residual = _call_outside(f, time, state, slope, more(:));
endfunction
