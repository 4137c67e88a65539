// The picture of `scilet sim --plot`. A trace is list(name, computational function, shapes, samples), where
// shapes has the rows and columns of each signal, and samples a column for each event, with its time first.

// One panel for each trace, but one for each input of a multiple scope.
function panels = _scope_panels(traces)
    panels = list();
    for recorded = traces
        [name, kind, shapes, samples] = recorded(:);
        if kind <> "cmscope" || size(shapes, 2) == 1 || isempty(samples) then
            panels($ + 1) = recorded;
            continue
        end
        ends = 1 + cumsum([0, prod(shapes, "r")]);
        for k = 1:size(shapes, 2)
            panels($ + 1) = list(msprintf("%s, input %d", name, k), kind, shapes(:, k), ..
                                 samples([1, ends(k) + 1:ends(k + 1)], :));
        end
    end
endfunction

function _draw_time_scope(times, values)
    curves = plot(times, values);
    if size(times, "*") == 1 then
        curves.mark_style = 9;
    end
    count = size(values, 2);
    if count > 1 && count <= 8 then
        // Outside, it would put stacked panels out of line.
        legend(string(1:count), 1 - 2 * (gca().axes_bounds(4) == 1));
    end
    xlabel("Time");
    gca().data_bounds(1) = min(0, times(1));
endfunction

function _draw_scope(kind, shapes, times, values)
    width = floor(size(values, 2) / max(1, size(shapes, 2)));
    if kind == "cevscpe" then
        plot2d3(times, values, style=color("red"));
        xtitle("", "Time", "Event code");
    elseif or(kind == ["cscopxy" "canimxy" "bouncexy"]) && size(shapes, 2) == 2 then
        plot(values(:, 1:width), values(:, width + 1:2 * width));
        xtitle("", "x", "y");
    elseif or(kind == ["cscopxy3d" "canimxy3d"]) && size(shapes, 2) == 3 then
        [x, y, z] = (values(:, 1:width), values(:, width + (1:width)), values(:, 2 * width + (1:width)));
        param3d1(x, y, list(z, [2 5 13]), leg = "x@y@z");
        return
    elseif or(kind == ["cmatview" "cmat3d"]) && min(shapes) > 1 then
        last = matrix(values(1:prod(shapes(:, 1))), shapes(1), shapes(2));
        if kind == "cmat3d" then
            surf(last);
        else
            Sgrayplot(1:shapes(2), 1:shapes(1), last');
            colorbar();
        end
        return
    else
        _draw_time_scope(times, values);
    end
    axes = gca();
    axes.data_bounds(:, 2) = [1.02 -0.02; -0.02 1.02] * axes.data_bounds(:, 2);
    set(axes, "grid", [1 1], "box", "on");
endfunction

function _plot_scopes(traces)
    panels = _scope_panels(traces);
    columns = ceil(sqrt(size(panels) / 4));
    rows = ceil(size(panels) / columns);
    scf();
    gcf().axes_size = [columns * 800 / sqrt(min(columns, 2)), max(460, 250 * rows)];
    for k = 1:size(panels)
        [name, kind, shapes, samples] = panels(k)(:);
        subplot(rows, columns, k);
        if size(samples, 1) < 2 then
            name = name + ": no event reached it";
        else
            _draw_scope(kind, shapes, samples(1, :)', samples(2:$, :)');
        end
        title(name);
    end
endfunction
