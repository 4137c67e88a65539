// Plots of frequency responses.

function curves = _response_curves(x, y, captions, x_label, y_label)
    curves = plot(x, y);
    set(gca(), "x_label", x_label, "y_label", y_label, "grid", [1 1]);
    if ~isempty(captions) then
        _add_legend(curves, captions, 1, %t);
    end
endfunction

function _gain_curves(data)
    _response_curves(data.frequencies, data.gain, data.captions, "Frequency (" + data.unit + ")", "Magnitude (dB)");
    set(gca(), "log_flags", "lnn", "tight_limits", [%t %f %f]);
endfunction

function _phase_curves(data)
    _response_curves(data.frequencies, data.phase, data.captions, "Frequency (" + data.unit + ")", "Phase (degrees)");
    set(gca(), "log_flags", "lnn", "tight_limits", [%t %f %f]);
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
        properties = ["x_ticks" "y_ticks"];
        set(axes, properties(axis), tlist(["ticks" "locations" "labels"], places, string(places)));
    end
endfunction

// Gives the two axes, which share the area of the current ones.
function [upper, lower] = _bode(data)
    area = gca().axes_bounds;
    if gca().tag == "gain" then
        area(4) = 2 * area(4);
    end
    _select_area_within(area .* [1 1 1 0.5], area);
    _gain_curves(data);
    upper = gca();
    set(upper, "tag", "gain", "x_label", "");
    _select_area([area(1), area(2) + area(4) / 2, area(3), area(4) / 2]);
    data.captions = [];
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
    [points, bounds] = (curve.data, gca().data_bounds);
    shares = (points - ones(frequencies) * bounds(1, :)) * diag(1 ./ max(bounds(2, :) - bounds(1, :), 1e-300));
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
            side = side * (1 - 2 * (side * (shares(k, :) - 0.5)' > 0));
            _caption(points(k, 1), points(k, 2), msprintf("%.3g Hz", frequencies(k)), ..
                     0.5 + [-0.7, 1] .* side, color(90, 90, 90));
        end
    end
endfunction

function _critical_point(x, y)
    _new_entity("Polyline", "data", [x, y], "mark_mode", "on", "mark_style", 1, "mark_foreground", color("red"), ..
                "thickness", 2, "tag", "guide");
endfunction

function _nyquist(data)
    response = 10 .^ (data.gain / 20) .* exp(%i * data.phase * %pi / 180);
    // No line joins the two sides of a pole on the axis.
    jumps = abs(diff(data.phase, 1, 1)) > 120 & data.gain(2:$, :) > 40;
    response([jumps; zeros(1, size(response, 2)) == 1]) = %nan;
    curves = _response_curves(real(response), imag(response), data.captions, "Real part", "Imaginary part");
    [axes, drawn] = (gca(), gce());
    for k = 1:size(curves, "*") * data.is_symmetric
        _new_entity("Polyline", "data", curves(k).data * diag([1 -1]), "foreground", curves(k).foreground, ..
                    "line_style", 2, "tag", "guide");
    end
    _critical_point(-1, 0);
    // The branch that a pole on the axis sends to infinity would dwarf the rest.
    reach = %inf;
    if data.chose_range && or(jumps) then
        reach = 6 * max([1, abs(response(1, :))]);
    elseif data.chose_range && size(response, 1) > 20 && or(data.gain(1, :) - data.gain(20, :) > 1) then
        reach = 4 * max([1; abs(response(abs(data.phase - ones(response(:, 1)) * data.phase(1, :)) > 45))(:)]);
    end
    axes.data_bounds = max(-reach, min(reach, axes.data_bounds));
    axes.data_bounds = [1.03 -0.03; -0.03 1.03] * axes.data_bounds;
    for k = 1:size(curves, "*")
        _mark_frequencies(curves(k), data.frequencies(:, k));
    end
    axes.title.text = "Nyquist plot";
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
    drawn = gce();
    _critical_point(-180, 0);
    _degree_ticks(1);
    for k = 1:size(curves, "*")
        _mark_frequencies(curves(k), data.frequencies(:, k));
    end
    set("current_entity", drawn);
endfunction

function text = _margin_text(name, margin, unit, frequency)
    if isempty(frequency) then
        text = name + " margin: infinite";
    else
        text = msprintf("%s margin: %.3g%s at %.3g Hz", name, margin, unit, frequency(1));
    end
endfunction

// show_margins(sys [, "bode" | "nyquist"])
//
// A plot of the frequency response that shows the gain and phase margins.
// Example:
// show_margins(syslin("c", 4, (%s + 1)^3));
function show_margins(sys, kind)
    sys = _single_transfer("show_margins", sys);
    if isempty(sys.dt) then
        sys.dt = "c";
    end
    is_bode = argn(2) < 2 || _choice_of("show_margins", 2, kind, ["bode" "nyquist"]) == 1;
    [gain_margin, phase_crossover] = g_margin(sys);
    [phase_margin, gain_crossover] = p_margin(sys);
    crossovers = [phase_crossover(:); gain_crossover(:)];
    given = list(sys);
    if is_bode && or(crossovers > 0) then
        given = list(sys, min(crossovers(crossovers > 0)) / 50, 20 * max(crossovers));
    end
    data = _frequency_data("show_margins", given);
    red = color("red");
    if is_bode then
        [upper, lower] = _bode(data);
        _guide(data.frequencies([1 $]), [0 0], -1, 3);
        for frequency = phase_crossover
            _guide([frequency frequency], [0, -gain_margin], red, 1);
            gce().thickness = 2;
        end
        sca(lower);
        for frequency = gain_crossover
            [gap, nearest] = min(abs(data.frequencies - frequency));
            limit = 360 * round((data.phase(nearest) - phase_margin + 180) / 360) - 180;
            _guide(data.frequencies([1 $]), [limit limit], -1, 3);
            _guide([frequency frequency], limit + [0, phase_margin], red, 1);
            gce().thickness = 2;
        end
        sca(upper);
    else
        _nyquist(data);
        turn = linspace(0, 360, 121);
        _guide(cosd(turn), sind(turn), -1, 3);
        for frequency = phase_crossover
            _guide([0, -10 ^ (-gain_margin / 20)], [0 0], red, 1);
        end
        for frequency = gain_crossover
            _guide([0, -cosd(phase_margin)], [0, -sind(phase_margin)], red, 1);
        end
    end
    gca().title.text = [_margin_text("Gain", gain_margin, " dB", phase_crossover)
                        _margin_text("Phase", phase_margin, "°", gain_crossover)];
endfunction
