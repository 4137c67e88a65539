// The parts of a sweep that are best said in the language: its draws and its plot.

// Nearby seeds give rand nearby first values, so its seed is drawn too.
function _seed_draws(seed)
    grand("setsd", seed);
    rand("seed", grand(1, 1, "uin", 0, 2^31 - 1));
endfunction

function x = _draw_uniform(low, high)
    if argn(2) <> 2 || or(low > high) then
        error("uniform takes the lowest value, then the highest.");
    end
    x = grand(1, 1, "unf", low, high);
endfunction

function x = _draw_normal(average, deviation)
    if argn(2) <> 2 || or(deviation < 0) then
        error("normal takes the mean, then a standard deviation that is not negative.");
    end
    x = grand(1, 1, "nor", average, deviation);
endfunction

// A value that is no number and no string, as one line of code.
function text = _sweep_field(value)
    if or(type(value) == [11, 13, 130]) then
        text = "a function";
    else
        text = strcat(sci2exp(value, 0), " ");
    end
endfunction

// One graph for each metric. `table` starts with the columns of the variables.
function _plot_sweep(table, variable_count, path)
    names = fieldnames(table);
    metrics = [];
    for name = names(variable_count + 1:$ - 2)'
        if type(table(name)) == 1 then
            metrics = [metrics, name];
        end
    end
    if isempty(metrics) then
        error("No metric is a number, so there is nothing to plot.");
    end
    [x, x_name, labels] = _sweep_curves(table, names(1:variable_count));
    missing = sum(table.status <> "ok");

    previous = [];
    if ~isempty(winsid()) then
        previous = gcf();
    end
    picture = scf();
    picture.axes_size = [760, 200 + 220 * size(metrics, "*")];
    for k = 1:size(metrics, "*")
        subplot(size(metrics, "*"), 1, k);
        _plot_metric(x, table(metrics(k)), labels, k == 1);
        if k == 1 && missing > 0 then
            title(msprintf("%d of %d cases are not ok", missing, size(x, "*")));
        end
        xlabel(x_name);
        ylabel(metrics(k));
        xgrid(color("lightgray"));
    end
    writers = struct("png", xs2png, "svg", xs2svg, "pdf", xs2pdf);
    write_picture = writers(convstr(part(path, $ - 2:$)));
    write_picture(picture, path);
    close(picture);
    if ~isempty(previous) then
        scf(previous);
    end
endfunction

// The abscissa is the variable with the most values. Each case's label tells the values of the others.
function [x, x_name, labels] = _sweep_curves(table, names)
    x = (1:size(table.status, "*"))';
    x_name = "case";
    most = 1;
    for name = names'
        if type(table(name)) == 1 && size(unique(table(name)), "*") > most then
            most = size(unique(table(name)), "*");
            x = table(name);
            x_name = name;
        end
    end
    labels = emptystr(x);
    for name = names(names <> x_name)'
        labels = labels + ", " + name + " = " + _sweep_texts(table(name));
    end
    labels = part(labels, 3:$);
endfunction

function texts = _sweep_texts(values)
    if type(values) <> 15 then
        texts = string(values);
        return
    end
    texts = emptystr(length(values), 1);
    for i = 1:length(values)
        texts(i) = _sweep_field(values(i));
    end
endfunction

// A curve for each label, or a point for each case when the labels are too many to tell apart.
function _plot_metric(x, y, labels, has_legend)
    [distinct, firsts] = unique(labels);
    count = size(distinct, "*");
    colors = [0, 0, 0.8; 0, 0.5, 0; 0.85, 0, 0; 0, 0.6, 0.7; 0.7, 0, 0.7; 0.85, 0.5, 0; 0.2, 0.2, 0.2];
    if count > size(colors, 1) || count == size(x, "*") then
        plot(x, y, ".");
        return
    end
    distinct = labels(gsort(firsts, "g", "i"));
    for k = 1:count
        rows = find(labels == distinct(k));
        [sorted, order] = gsort(x(rows), "g", "i");
        plot(sorted, y(rows(order)), ".-", "Color", colors(k, :));
    end
    if has_legend && count > 1 then
        legend(distinct);
    end
endfunction
