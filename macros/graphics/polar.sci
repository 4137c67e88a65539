// Plots over a polar grid.

// polarplot(theta, rho [, style [, strf [, leg [, rect]]]])
//
// Draws radii against angles in radians, over a polar grid.
// Example:
// theta = linspace(0, 2 * %pi, 200);
// polarplot(theta, 1 + cos(theta));
function polarplot(a1, a2, a3, a4, a5, a6)
    [given, frame] = _plot_arguments("polarplot", _frame_options());
    _need_arguments("polarplot", given, 2);
    frame = _fill_options("polarplot", frame, given, 3, _frame_options());
    [theta, rho] = _curve_columns("polarplot", given(1), given(2));
    if isempty(_start_plot().children) then
        _polar_grid(max([abs(rho(abs(rho) < 1e300))(:); 1e-300]));
    end
    [frame.frameflag, frame.axesflag] = (1 + 7 * isempty(frame.rect), 0);
    _draw_curves("polarplot", rho .* cos(theta), rho .* sin(theta), frame, 1);
endfunction

function _polar_grid(reach)
    step = _round_step(reach, 5);
    radii = step * (1:ceil(reach / step - 1e-9));
    [line_color, text_color] = (color(210, 210, 210), color(90, 90, 90));
    turn = linspace(0, 2 * %pi, 121);
    for radius = radii
        _guide(radius * cos(turn), radius * sin(turn), line_color, 1);
        _caption(radius * cosd(75), radius * sind(75), msprintf("%g", radius), [0.5 1], text_color);
    end
    for angle = 0:30:330
        direction = [cosd(angle), sind(angle)];
        _guide([0, radius * direction(1)], [0, radius * direction(2)], line_color, 1);
        _caption(1.04 * radius * direction(1), 1.04 * radius * direction(2), msprintf("%d°", angle), ..
                 0.5 + [-0.5 0.5] .* direction, text_color);
        gce().clip_state = "off";
    end
    _group_behind(0);
    set(gca(), "data_bounds", 1.14 * radius * [-1 -1; 1 1], "isoview", "on", "tight_limits", "on", ..
        "axes_visible", "off");
endfunction
