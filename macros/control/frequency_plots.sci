// Plots of frequency responses.

function curves = _response_curves(x, y, captions, x_label, y_label)
    curves = plot(x, y);
    set(gca(), "x_label", x_label, "y_label", y_label, "grid", [1 1]);
    if ~isempty(captions) then
        _add_legend(curves, captions, 1, %t);
    end
endfunction

function _frequency_curves(data, values, label)
    _response_curves(data.frequencies, values, data.captions, "Frequency (" + data.unit + ")", label);
    set(gca(), "log_flags", "lnn", "tight_limits", [%t %f %f]);
endfunction

function _gain_curves(data)
    _frequency_curves(data, data.gain, "Magnitude (dB)");
endfunction

function _phase_curves(data)
    _frequency_curves(data, data.phase, "Phase (degrees)");
    _degree_ticks(2);
endfunction

// Ticks at multiples of 45 degrees, when the phase spans enough.
function _degree_ticks(axis)
    axes = gca();
    bounds = axes.data_bounds(:, axis);
    span = bounds(2) - bounds(1);
    if span > 80 && span < 1e5 then
        step = 45 * 2 ^ max(0, ceil(log2(span / 280)));
        places = step * (floor(bounds(1) / step + 1e-6):ceil(bounds(2) / step - 1e-6))';
        axes.data_bounds(:, axis) = places([1 $]) + [-1; 1] * step / 20;
        axes.tight_limits(axis) = "on";
        _set_ticks(axes, axis, places + 0, "%g");
    end
endfunction

// Gives the two axes, which share the area of the current ones.
function [upper, lower] = _bode(data)
    area = gca().axes_bounds;
    if gca().tag == "gain" then
        area(4) = 2 * area(4);
    end
    _select_area_within(area .* [1 1 1 0.5], area);
    [captions, data.captions] = (data.captions, []);
    _gain_curves(data);
    upper = gca();
    set(upper, "tag", "gain", "x_label", "");
    _select_area([area(1), area(2) + area(4) / 2, area(3), area(4) / 2]);
    data.captions = captions;
    _phase_curves(data);
    lower = gca();
    sca(upper);
endfunction

// bode(sys [, fmin, fmax [, step]] [, captions] [, "rad"])
// bode(sys, frequencies, ...)
// bode(frequencies, response, ...)
// bode(frequencies, decibels, degrees, ...)
//
// Magnitude and phase against frequency. Frequencies are given in hertz, from 0.001 to 1000 by default; "rad"
// shows them in rad/s.
// Example:
// bode(syslin("c", 1, %s^2 + 0.2 * %s + 1), 0.01, 10);
function bode(varargin)
    _bode(_frequency_data("bode", varargin));
endfunction

// gainplot(...)
//
// The magnitude half of bode.
// Example:
// gainplot(syslin("c", 1, %s + 1));
function gainplot(varargin)
    _gain_curves(_frequency_data("gainplot", varargin));
endfunction

// phaseplot(...)
//
// The phase half of bode.
// Example:
// phaseplot(syslin("c", 1, %s + 1));
function phaseplot(varargin)
    _phase_curves(_frequency_data("phaseplot", varargin));
endfunction

// Arrows towards higher frequencies, evenly spread over the part of a curve that shows, with their frequencies.
function _mark_frequencies(curve, frequencies)
    points = curve.data;
    shares = _shares_of_axes(points);
    shows = and(abs(shares - 0.5) <= 0.5, "c");
    steps = sqrt(sum(diff(shares, 1, 1) .^ 2, "c"));
    steps(~(shows(1:$ - 1) & shows(2:$))) = 0;
    distances = cumsum(steps);
    for share = [0.2 0.5 0.8]
        k = find(distances > share * sum(steps), 1);
        if ~isempty(k) && sum(steps) > 0.3 then
            arrow = _guide(points(k:k + 1, 1), points(k:k + 1, 2), curve.foreground, 1);
            arrow.polyline_style = 4;
            heading = (shares(k + 1, :) - shares(k, :)) / steps(k);
            side = [heading(2), -heading(1)];
            if side * (shares(k, :) - 0.5)' > 0 then
                // The caption has more room towards the middle.
                side = -side;
            end
            _caption(points(k, 1), points(k, 2), msprintf("%.3g Hz", frequencies(k)), ..
                     0.5 + [-0.7, 1] .* side, color(90, 90, 90));
        end
    end
endfunction

function _critical_point(x, y)
    _new_entity("Polyline", "data", [x, y], "mark_mode", "on", "mark_style", 1, "thickness", 2, ..
                "mark_foreground", color("red"), "tag", "guide");
endfunction

// How far from the origin to show. The branch that a pole on the axis sends to infinity would dwarf the rest.
function reach = _nyquist_reach(data, response, has_jumps)
    reach = %inf;
    starts_at_infinity = size(response, 1) > 20 && or(data.gain(1, :) - data.gain(20, :) > 1);
    if data.chose_range && has_jumps then
        reach = 6 * max([1, abs(response(1, :))]);
    elseif data.chose_range && starts_at_infinity then
        turned = abs(data.phase - repmat(data.phase(1, :), size(response, 1), 1)) > 45;
        reach = 4 * max([1; abs(response(turned))(:)]);
    end
endfunction

function _nyquist(data)
    response = 10 .^ (data.gain / 20) .* exp(%i * data.phase * %pi / 180);
    // No line joins the two sides of a pole on the axis.
    jumps = abs(diff(data.phase, 1, 1)) > 120 & data.gain(2:$, :) > 40;
    response([jumps; repmat(%f, 1, size(response, 2))]) = %nan;
    curves = _response_curves(real(response), imag(response), data.captions, "Real part", "Imaginary part");
    [axes, drawn, count] = (gca(), gce(), size(gca().children, "*"));
    if data.is_symmetric then
        for k = 1:size(curves, "*")
            _new_entity("Polyline", "data", curves(k).data * diag([1 -1]), "line_style", 2, ..
                        "foreground", curves(k).foreground, "tag", "guide");
        end
    end
    _critical_point(-1, 0);
    reach = _nyquist_reach(data, response, or(jumps));
    axes.data_bounds = [1.03 -0.03; -0.03 1.03] * max(-reach, min(reach, axes.data_bounds));
    for k = 1:size(curves, "*")
        _mark_frequencies(curves(k), data.frequencies(:, k));
    end
    axes.title.text = "Nyquist plot";
    _group_behind(count);
    set("current_entity", drawn);
endfunction

// nyquist(... [, symmetric])
//
// The frequency response in the complex plane, for the arguments of bode. Negative frequencies are dashed,
// and left out when `symmetric` is %f. A cross marks -1.
// Example:
// nyquist(syslin("c", 4, (%s + 1)^3));
function nyquist(varargin)
    _nyquist(_frequency_data("nyquist", varargin));
endfunction

// black(...)
//
// Magnitude against phase, for the arguments of bode. A cross marks -180 degrees at 0 dB.
// Example:
// black(syslin("c", 4, (%s + 1)^3), 0.01, 1);
function black(varargin)
    data = _frequency_data("black", varargin);
    curves = _response_curves(data.phase, data.gain, data.captions, "Phase (degrees)", "Magnitude (dB)");
    [drawn, count] = (gce(), size(gca().children, "*"));
    _critical_point(-180, 0);
    _degree_ticks(1);
    for k = 1:size(curves, "*")
        _mark_frequencies(curves(k), data.frequencies(:, k));
    end
    _group_behind(count);
    set("current_entity", drawn);
endfunction
