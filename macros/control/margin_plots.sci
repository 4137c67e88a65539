// The margins, shown on a plot of the frequency response.

function text = _margin_text(name, found, unit)
    if isempty(found.frequency) then
        text = name + " margin: infinite";
    else
        text = msprintf("%s margin: %.3g%s at %.3g Hz", name, found.margin, unit, found.frequency);
    end
endfunction

function _margin_line(x, y)
    set(_guide(x, y, color("red"), 1), "thickness", 2);
endfunction

// `gain` and `phase` each hold a margin and its frequency, which is [] when the margin is infinite.
function _bode_margins(data, gain, phase)
    [upper, lower] = _bode(data);
    _guide(data.frequencies([1 $]), [0 0], -1, 3);
    if ~isempty(gain.frequency) then
        _margin_line(gain.frequency * [1 1], [0, -gain.margin]);
    end
    sca(lower);
    if ~isempty(phase.frequency) then
        [gap, nearest] = min(abs(data.frequencies - phase.frequency));
        limit = 360 * round((data.phase(nearest) - phase.margin + 180) / 360) - 180;
        _guide(data.frequencies([1 $]), [limit limit], -1, 3);
        _margin_line(phase.frequency * [1 1], limit + [0, phase.margin]);
    end
    sca(upper);
endfunction

function _nyquist_margins(data, gain, phase)
    _nyquist(data);
    _unit_circle(-1, 3);
    if ~isempty(gain.frequency) then
        _margin_line([0, -10 ^ (-gain.margin / 20)], [0 0]);
    end
    if ~isempty(phase.frequency) then
        _margin_line([0, -cosd(phase.margin)], [0, -sind(phase.margin)]);
    end
endfunction

// show_margins(sys [, "bode" | "nyquist"])
//
// A plot of the frequency response that shows the gain and phase margins.
// Example:
// show_margins(syslin("c", 4, (%s + 1)^3));
function show_margins(sys, kind)
    sys = _single_transfer("show_margins", sys);
    is_bode = argn(2) < 2 || _choice_of("show_margins", 2, kind, ["bode" "nyquist"]) == 1;
    [gain, phase] = (struct(), struct());
    [gain.margin, gain.frequency] = g_margin(sys);
    [phase.margin, phase.frequency] = p_margin(sys);
    crossovers = [gain.frequency, phase.frequency];
    given = list(sys);
    if is_bode && or(crossovers > 0) then
        given = list(sys, min(crossovers(crossovers > 0)) / 50, 20 * max(crossovers));
    end
    if is_bode then
        _bode_margins(_frequency_data("show_margins", given), gain, phase);
    else
        _nyquist_margins(_frequency_data("show_margins", given), gain, phase);
    end
    gca().title.text = [_margin_text("Gain", gain, " dB"); _margin_text("Phase", phase, "°")];
endfunction
