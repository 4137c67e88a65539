// Plots of poles and zeros.

// Marks the poles and zeros, and gives the handles and captions for a legend.
function [marks, captions] = _mark_roots(poles, zeroes)
    [marks, captions] = ([], []);
    for kind = list(list(poles, 2, "Poles"), list(zeroes, 9, "Zeros"))
        [points, style, caption] = kind(:);
        if ~isempty(points) then
            mark = _styled_curve([real(points(:)), imag(points(:))], -style, 1);
            set(mark, "mark_size", 1, "thickness", 1.5);
            marks = [marks; mark];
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
    set(gca(), "data_bounds", [left - margin, -top; right + margin, top], "box", "on", ..
        "isoview", is_discrete, "title", heading, "x_label", "Real part", "y_label", "Imaginary part");
    [grey, far] = (color(150, 150, 150), 100 * margin);
    _guide([-far far %nan 0 0], [0 0 %nan -far far], grey, 1);
    if is_discrete then
        _unit_circle(grey, 2);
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
    if excess == 0 then
        return
    end
    centre = real(sum(poles) - sum(zeroes)) / excess;
    angles = %pi * ((1:2:2 * excess) + (real(_leading_gain(h)) < 0)) / excess;
    ends = matrix(centre + [0; reach] * exp(%i * angles), -1, 1);
    _new_entity("Segs", "data", [real(ends), imag(ends)], "segs_color", color(150, 150, 150), "line_style", 2);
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
    bounds = axes.data_bounds;
    [marks, captions] = _mark_roots(poles, zeroes);
    _draw_asymptotes(h, poles, zeroes, 100 * max(abs(shown)));
    curves = [];
    for k = 1:size(branches, 2)
        curves = [curves; _new_entity("Polyline", "data", [real(branches(:, k)), imag(branches(:, k))], ..
                                      "foreground", _series_color(k), "thickness", 1.5)];
    end
    glue(curves);
    axes.data_bounds = bounds;
    _add_legend(marks, captions, 2, %t);
endfunction
