// Plots of poles and zeros.

// Marks the poles and zeros, and gives the handles and captions for a legend.
function [marks, captions] = _mark_roots(poles, zeroes)
    [marks, captions] = ([], []);
    for kind = list(list(poles, 2, "Poles"), list(zeroes, 9, "Zeros"))
        [points, style, caption] = kind(:);
        if ~isempty(points) then
            marks = [marks; _new_entity("Polyline", "data", [real(points(:)), imag(points(:))], "line_mode", "off", ..
                                        "mark_mode", "on", "mark_style", style, "mark_size", 1, "thickness", 1.5)];
            captions = [captions; caption];
        end
    end
endfunction

// Fits the axes around these points and the origin, and draws the border of stability.
function _root_plane(points, is_discrete, heading)
    points = [points(:); 0; is_discrete * [1; -1; %i]];
    [left, right, top] = (min(real(points)), max(real(points)), max(abs(imag(points))));
    margin = 0.12 * max(right - left, 2 * top);
    if margin == 0 then
        margin = 1;
    end
    top = max(top, 2 * margin) + margin;
    set(gca(), "data_bounds", [left - margin, -top; right + margin, top], "box", "on", "isoview", is_discrete, ..
        "title", heading, "x_label", "Real part", "y_label", "Imaginary part");
    [grey, far] = (color(150, 150, 150), 100 * margin);
    _guide([-far far %nan 0 0], [0 0 %nan -far far], grey, 1);
    if is_discrete then
        _guide(cosd(0:3:360), sind(0:3:360), grey, 2);
    end
endfunction

// plzr(sys)
//
// Marks the poles and the transmission zeros in the complex plane.
// Example:
// plzr(syslin("c", %s + 2, %s^2 + %s + 1));
function plzr(sys)
    h = _as_transfer("plzr", sys);
    if size(h.num, "*") == 1 then
        [poles, zeroes] = (roots(h.den), roots(h.num));
    else
        sys = _as_state_space("plzr", sys);
        [poles, zeroes] = (spec(sys.A), trzeros(sys));
    end
    _start_plot();
    _root_plane([poles(:); zeroes(:)], _is_discrete(h.dt) || varn(h.den) == "z", "Poles and zeros");
    [marks, captions] = _mark_roots(poles, zeroes);
    _add_legend(marks, captions, 1, %t);
endfunction

// A row of closed-loop poles for each gain, each in the column of the nearest pole of the row before.
function branches = _root_branches(numerator, denominator, gains)
    branches = roots(denominator).';
    count = size(branches, 2);
    for gain = gains
        found = roots(denominator + gain * numerator);
        if size(found, "*") == count then
            distances = abs(found * ones(1, count) - ones(count, 1) * branches($, :));
            row = zeros(1, count);
            for k = 1:count
                [new, old] = find(distances == min(distances), 1);
                row(old) = found(new);
                [distances(new, :), distances(:, old)] = (%inf, %inf);
            end
            branches = [branches; row];
        end
    end
endfunction

// Gains up to `most`, close together where branches meet.
function gains = _locus_gains(h, most)
    gains = [most * logspace(-12, 0, 500), linspace(0, most, 100)];
    for meeting = krac2(h)(:)'
        gains = [gains, real(meeting) * (1 + [-1; 1] * linspace(0, 0.7, 30) .^ 2)(:)'];
    end
    gains = unique(gains(gains > 0 & gains <= most));
endfunction

function _draw_asymptotes(h, poles, zeroes, reach)
    excess = size(poles, "*") - size(zeroes, "*");
    is_negative = coeff(h.num, degree(h.num)) / coeff(h.den, degree(h.den)) < 0;
    for k = 1:excess
        centre = real(sum(poles) - sum(zeroes)) / excess;
        angle = 180 * (2 * k - 1 + is_negative) / excess;
        _guide(centre + [0, reach * cosd(angle)], [0, reach * sind(angle)], color(150, 150, 150), 2);
    end
endfunction

// evans(sys [, largest_gain])
//
// The root locus: the poles of the loop closed around k * sys, as k grows from 0.
// Example:
// evans(syslin("c", %s + 3, %s * (%s + 1) * (%s + 2)));
function evans(sys, largest_gain)
    h = _single_transfer("evans", sys);
    [poles, zeroes] = (roots(h.den), roots(h.num));
    if isempty(poles) || size(zeroes, "*") > size(poles, "*") || h.num == 0 then
        error("evans: the system must have poles, and no more zeros than poles.");
    end
    reach = 2.5 * max(abs([poles; zeroes]));
    reach = reach + (reach == 0);
    is_chosen = argn(2) == 2 && ~isequal(largest_gain, 0) && ~isequal(largest_gain, %inf);
    if is_chosen then
        _check_argument("evans", 2, largest_gain, "real scalar");
    else
        largest_gain = 1000 * abs(horner(h.den, %i * reach) / horner(h.num, %i * reach));
    end
    if ~(largest_gain > 0 && largest_gain < %inf) then
        error("evans: the largest gain must be positive and finite.");
    end
    branches = _root_branches(h.num, h.den, _locus_gains(h, largest_gain));
    shown = branches(abs(branches) <= reach * (1 + is_chosen));

    axes = _start_plot();
    _root_plane([shown(:); zeroes], _is_discrete(h.dt), "Root locus");
    _draw_asymptotes(h, poles, zeroes, 100 * max(abs(shown)));
    bounds = axes.data_bounds;
    curves = [];
    for k = 1:size(branches, 2)
        curves = [curves; _new_entity("Polyline", "data", [real(branches(:, k)), imag(branches(:, k))], ..
                                      "foreground", _series_color(k), "thickness", 1.5)];
    end
    glue(curves);
    axes.data_bounds = bounds;
    [marks, captions] = _mark_roots(poles, zeroes);
    _add_legend(marks, captions, 2, %t);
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
    bounds = gca().data_bounds(:, 1:2);
    reach = max([abs(bounds(:)); 1e-300]);
    if isempty(pulsations) then
        pulsations = _round_step(reach, 6) * (1:8);
    end
    for pulsation = pulsations
        _grid_line(pulsation * exp(%i * linspace(0.5, 1, 46) * %pi), colors(1), pulsation, -pulsation, [1.2 -0.1]);
    end
    for damping = dampings
        direction = complex(-damping, sqrt(1 - damping ^ 2));
        edge = 1 / max([-damping / min(bounds(1, 1), -%eps), imag(direction) / max(bounds(2, 2), %eps)]);
        _grid_line([0, 3 * reach * direction], colors(2), damping, 0.8 * edge * direction, [0 1]);
    end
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
    _guide(cosd(0:3:360), sind(0:3:360), colors(1), 1);
    for pulsation = pulsations(pulsations <= 1)
        points = exp(%pi * pulsation * exp(%i * linspace(0.5, 1, 46) * %pi));
        _grid_line(points, colors(1), pulsation, 1.07 * points(1), [0.5 0.5]);
    end
    for damping = dampings(dampings < 1)
        points = exp(linspace(0, %pi, 91) * complex(-damping / sqrt(1 - damping ^ 2), 1));
        _grid_line(points, colors(2), damping, conj(points(30)), [0.5 0.5]);
    end
endfunction
