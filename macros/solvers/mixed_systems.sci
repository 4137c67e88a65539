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
function _y = odedc(_y0, _count, _sampling, _t0, _t, _f)
    _check_real_matrices("odedc", _y0, _count, _sampling, _t0, _t);
    _check_integers("odedc", 2, _count, 1, size(_y0, "*") - 1);
    _check_argument("odedc", 4, _t0, "real scalar");
    [_f, _more] = _external_parts("odedc", 6, _f);
    if isempty(_sampling) || ~(_sampling(1) > 0) || ~and(diff([_t0; _t(:)]) >= 0) then
        error("odedc: the period must be positive, and the times must increase from t0.");
    end
    _period = _sampling(1);
    _delay = sum(_sampling(2:$));
    if ~(max(abs([_t0; _t(:)])) / _period + abs(_delay) < 2 ^ 31) then
        error("odedc: the times span too many periods.");
    end
    _continuous = _y0(1:$ - _count)(:);
    _discrete = _y0($ - _count + 1:$)(:);
    _tick = ceil(_t0 / _period - _delay - 1e-9);
    _y = zeros(size(_y0, "*"), size(_t, "*"));
    for _column = 1:size(_t, "*")
        while _tick + _delay <= _t(_column) / _period + 1e-9
            _date = _period * (_delay + _tick);
            _continuous = _flow(_continuous, _t0, _date, list(_held_slope, _f, _discrete, _more));
            _discrete = _f(_date, _continuous, _discrete, 1, _more(:))(:);
            _t0 = _date;
            _tick = _tick + 1;
        end
        _continuous = _flow(_continuous, _t0, _t(_column), list(_held_slope, _f, _discrete, _more));
        _t0 = _t(_column);
        _y(:, _column) = [_continuous; _discrete];
    end
endfunction

function _slope = _held_slope(_time, _state, _f, _discrete, _more)
    _slope = _f(_time, _state, _discrete, 0, _more(:));
endfunction

// Times that differ only by rounding leave the state as it is.
function _state = _flow(_state, _from, _to, _slope)
    if _to - _from > 100 * %eps * abs(_to) then
        _state = ode(_state, _from, _to, _slope);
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
function _y = impl(varargin)
    if size(varargin) > 0 && type(varargin(1)) == 10 then
        varargin(1) = null();
    end
    if size(varargin) < 6 then
        error("impl needs y0, ydot0, t0, t, and two functions.");
    end
    _check_real_matrices("impl", varargin(1:4));
    [_y0, _slope, _t0, _t] = varargin(1:4);
    _tolerances = list(1e-11, 1e-9);
    _at = 5;
    while _at < min(7, size(varargin)) && type(varargin(_at)) == 1
        _tolerances(_at - 4) = varargin(_at);
        _at = _at + 1;
    end
    [_f, _more] = _external_parts("impl", _at, varargin(_at));
    _y = dae([_y0(:), _slope(:)], _t0, _t, _tolerances(2), _tolerances(1), list(_residual_alone, _f, _more));
    _y = _y(1:size(_y0, "*"), :);
endfunction

// dae would take a second result for a flag.
function _residual = _residual_alone(_time, _state, _slope, _f, _more)
    _residual = _f(_time, _state, _slope, _more(:));
endfunction
