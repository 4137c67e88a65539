// Lines to read a plot by: asymptotes, closed-loop charts, and grids of damping.

// bode_asymp(sys [, wmin, wmax])
//
// Adds the straight-line approximations of a continuous system to its bode plot. wmin and wmax are in rad/s.
// Example:
// sys = syslin("c", 10, %s * (%s + 1));
// bode(sys);
// bode_asymp(sys);
function bode_asymp(sys, wmin, wmax)
    h = _single_transfer("bode_asymp", sys);
    upper = gca();
    if upper.tag <> "gain" || _is_discrete(h.dt) then
        error("bode_asymp: draw the bode plot of a continuous system first.");
    end
    area = upper.axes_bounds;
    _select_area(area + [0, area(4), 0, 0]);
    unit = 1;
    if ~isempty(strindex(gca().x_label.text(1), "Hz")) then
        unit = 2 * %pi;
    end
    limits = unit * upper.data_bounds(:, 1)';
    if argn(2) == 3 then
        limits = _places("bode_asymp", wmin, wmax);
    end
    [zeroes, poles] = (roots(h.num), roots(h.den));
    [points, signs] = ([zeroes; poles], [ones(real(zeroes)); -ones(real(poles))]);
    corners = unique(abs(points(abs(points) > limits(1) & abs(points) < limits(2))))(:)';
    w = [limits(1), corners .*. [1 - 1e-9, 1 + 1e-9], limits(2)];

    // Each root acts as a constant below its corner, and as s above it.
    leading = _leading_gain(h);
    [gain, phase] = (20 * log10(abs(leading)) * ones(w), zeros(w));
    for k = 1:size(points, "*")
        gain = gain + 20 * signs(k) * log10(max(w, abs(points(k))));
        phase = phase + 90 * signs(k) * (1 - 2 * (real(points(k)) > 0)) * (w > abs(points(k)));
    end
    [start_gain, start_phase] = dbphi(repfreq(h, w(1) / (2 * %pi)));
    _guide(w / unit, phase + 90 * round((start_phase - phase(1)) / 90), color("red"), 2);
    sca(upper);
    _guide(w / unit, gain, color("red"), 2);
endfunction

// Loop responses whose closed-loop response has this gain in dB, at these closed-loop phases in degrees.
function response = _loop_response(gain, phase)
    closed = 10 .^ (gain / 20) .* exp(%i * phase * %pi / 180);
    response = closed ./ (1 - closed);
endfunction

// Draws lines of equal closed-loop gain and phase. `project` gives their x and y from loop responses.
function _closed_loop_chart(name, given, gains, phases, project)
    if size(given) > 0 && ~isempty(given(1)) then
        gains = _plot_data(name, given(1))(:)';
    end
    if size(given) > 1 && ~isempty(given(2)) then
        phases = _plot_data(name, given(2))(:)';
    end
    count = size(gca().children, "*");
    for gain = gains
        [x, y] = project(_loop_response(gain, -linspace(0.02, 359.98, 721)));
        _guide(x, y, color(170, 170, 170), 7);
        // All the lines crowd together at -180 degrees, so the labels stand elsewhere.
        at = 1 + 80 * (gain <= 0);
        _caption(x(at), y(at), msprintf("%g dB", gain), [0.5 1], color(110, 110, 110));
    end
    for phase = phases
        [x, y] = project(_loop_response(linspace(-60, 40, 1001), -abs(phase)));
        _guide(x, y, color(200, 200, 200), 7);
        [x, y] = project(_loop_response(linspace(-60, 40, 1001), abs(phase)));
        _guide(x, y, color(200, 200, 200), 7);
    end
    _group_behind(count);
endfunction

function [phase, gain] = _black_coordinates(response)
    phase = pmodulo(atand(imag(response), real(response)), 360) - 360;
    gain = 20 * log10(abs(response));
endfunction

function [x, y] = _nyquist_coordinates(response)
    [x, y] = (real(response), imag(response));
endfunction

// nicholschart([gains [, phases]])
//
// Adds to a black plot the lines of equal closed-loop gain, in dB, and phase, in degrees.
// Example:
// black(syslin("c", 4, (%s + 1)^3), 0.01, 1);
// nicholschart();
function nicholschart(varargin)
    if isempty(gca().children) then
        set(_start_plot(), "data_bounds", [-360 -40; 0 40], "box", "on");
        _degree_ticks(1);
    end
    _closed_loop_chart("nicholschart", varargin, [-20 -12 -6 -3 1 3 6], [5 20 45 90 135], _black_coordinates);
endfunction

// hallchart([gains [, phases]])
//
// The same lines as nicholschart, for a nyquist plot.
// Example:
// nyquist(syslin("c", 4, (%s + 1)^3));
// hallchart();
function hallchart(varargin)
    if isempty(gca().children) then
        set(_start_plot(), "data_bounds", [-5 -4; 4 4], "box", "on");
    end
    _closed_loop_chart("hallchart", varargin, [-6 -2 2 6], [15 30 60], _nyquist_coordinates);
endfunction

// Reads ([dampings, frequencies] [, colors] [, "new"]). The colours are for frequencies, then dampings.
function [dampings, frequencies, colors] = _grid_arguments(name, given, dampings, frequencies)
    rest = list();
    for item = given
        if isequal(item, "new") then
            cla();
        else
            rest($ + 1) = item;
        end
    end
    colors = color(175, 175, 175) * [1 1];
    if modulo(size(rest), 2) == 1 then
        colors = [_color_index(name, rest($)(1)), _color_index(name, rest($)($))];
    end
    if size(rest) >= 2 then
        [dampings, frequencies] = (_plot_data(name, rest(1))(:)', _plot_data(name, rest(2))(:)');
    end
    dampings = dampings(dampings >= 0 & dampings <= 1);
    frequencies = frequencies(frequencies > 0 & frequencies < %inf);
endfunction

// A dotted line through complex points and its mirror image, with its value at `place`.
function _grid_line(points, index, value, place, anchor)
    points = [points, %nan, conj(points)];
    _guide(real(points), imag(points), index, 7);
    _caption(real(place), imag(place), msprintf("%.3g", value), anchor, color(110, 110, 110));
endfunction

// From %i to -1.
function points = _quarter_circle()
    points = exp(%i * linspace(0.5, 1, 46) * %pi);
endfunction

// sgrid([dampings, pulsations] [, colors] [, "new"])
//
// Adds lines of constant damping and of constant natural pulsation to the s-plane. "new" clears it first.
// Example:
// evans(syslin("c", 1, %s * (%s + 2)));
// sgrid();
function sgrid(varargin)
    [dampings, pulsations, colors] = _grid_arguments("sgrid", varargin, [0.2 0.4 0.6 0.8 0.95], []);
    if isempty(gca().children) then
        set(_start_plot(), "data_bounds", max([1, 1.1 * pulsations]) * [-1 -1; 0.1 1], "box", "on");
    end
    count = size(gca().children, "*");
    bounds = gca().data_bounds(:, 1:2);
    reach = max([abs(bounds(:)); 1e-300]);
    if isempty(pulsations) then
        pulsations = _round_step(reach, 6) * (1:8);
    end
    for pulsation = pulsations
        _grid_line(pulsation * _quarter_circle(), colors(1), pulsation, -pulsation, [1.2 -0.1]);
    end
    for damping = dampings
        direction = complex(-damping, sqrt(1 - damping ^ 2));
        edge = 1 / max([-damping / min(bounds(1, 1), -%eps), imag(direction) / max(bounds(2, 2), %eps)]);
        _grid_line([0, 3 * reach * direction], colors(2), damping, 0.8 * edge * direction, [0 1]);
    end
    _group_behind(count);
endfunction

// zgrid([dampings, pulsations] [, colors] [, "new"])
//
// Adds the unit circle, and lines of constant damping and natural pulsation, to the z-plane. Pulsations are
// shares of %pi / dt.
// Example:
// zgrid();
function zgrid(varargin)
    [dampings, pulsations, colors] = _grid_arguments("zgrid", varargin, 0.1:0.2:0.9, 0.1:0.1:0.9);
    if isempty(_start_plot().children) then
        set(gca(), "data_bounds", 1.15 * [-1 -1; 1 1], "box", "on", "isoview", "on");
    end
    count = size(gca().children, "*");
    _unit_circle(colors(1), 1);
    for pulsation = pulsations(pulsations <= 1)
        points = exp(%pi * pulsation * _quarter_circle());
        _grid_line(points, colors(1), pulsation, 1.07 * points(1), [0.5 0.5]);
    end
    for damping = dampings(dampings < 1)
        points = exp(linspace(0, %pi, 91) * complex(-damping / sqrt(1 - damping ^ 2), 1));
        _grid_line(points, colors(2), damping, conj(points(30)), [0.5 0.5]);
    end
    _group_behind(count);
endfunction
