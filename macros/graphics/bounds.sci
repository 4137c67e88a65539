// The bounds of axes, and the switches that Matlab has for axes.

// replot()
// replot([xmin ymin xmax ymax] [, axes])
//
// Changes the bounds of axes. %nan keeps a bound, and %inf, the default, fits it to the data.
// Example:
// plot(1:10);
// replot([2 0 6 %nan]);
function replot(varargin)
    [axes, rect] = (gca(), %inf * ones(1, 4));
    for item = varargin
        if type(item) == 9 then
            axes = item;
        elseif type(item) == 10 then
            axes.tight_limits = item;
        else
            rect = _plot_data("replot", item);
        end
    end
    if ~or(size(rect, "*") == [4 6]) then
        error("replot: the bounds must be four or six numbers.");
    end
    if isvector(rect) then
        rect = matrix(rect, -1, 2);
    end
    for k = 1:size(axes, "*")
        _reframe(axes(k), rect');
    end
endfunction

function _reframe(axes, bounds)
    [old, extent] = ([axes.data_bounds, [0; 1]], _data_extent(axes));
    bounds(isinf(bounds)) = extent(find(isinf(bounds)));
    unknown = find(isnan(bounds) | isinf(bounds));
    bounds(unknown) = old(unknown);
    axes.data_bounds = bounds;
endfunction

// zoom_rect([axes,] [xmin ymin xmax ymax])
//
// Shows exactly this part of the axes, until unzoom.
// Example:
// plot(1:10);
// zoom_rect([2 2 5 5]);
function zoom_rect(varargin)
    [axes, given] = _target_axes(varargin);
    _need_arguments("zoom_rect", given, 1);
    axes.zoom_box = _four_numbers("zoom_rect", "the rectangle", given(1));
endfunction

// unzoom([axes])
//
// Ends zoom_rect.
// Example:
// unzoom();
function unzoom(varargin)
    set(_target_axes(varargin), "zoom_box", []);
endfunction

// isoview(["on" | "off"])
// isoview(xmin, xmax, ymin, ymax)
//
// Makes a unit as long on every axis.
// Example:
// isoview("on");
function isoview(varargin)
    [axes, given] = _target_axes(varargin);
    state = "on";
    if size(given) == 4 then
        axes.data_bounds = [given(1), given(2), given(3), given(4)];
    elseif size(given) > 0 then
        state = given(1);
    end
    axes.isoview = state;
endfunction

// square(xmin, ymin, xmax, ymax)
//
// Sets the bounds, with a unit as long on both axes.
// Example:
// square(-1, -1, 1, 1);
function square(xmin, ymin, xmax, ymax)
    isoview(xmin, xmax, ymin, ymax);
endfunction

// mtlb_axis([xmin xmax ymin ymax])
// mtlb_axis(word)
// bounds = mtlb_axis()
//
// Matlab's axis. The words are auto, manual, tight, equal, square, normal, ij, xy, on and off.
// Example:
// plot(1:10);
// mtlb_axis([0 5 0 5]);
function varargout = mtlb_axis(varargin)
    [axes, given] = _target_axes(varargin);
    words = ["auto" "manual" "tight" "equal" "square" "image" "normal" "ij" "xy" "on" "off"];
    settings = list("auto_scale", %t, "auto_scale", %f, "tight_limits", %t, "isoview", %t, "isoview", %t, ..
                    "isoview", %t, "isoview", %f, "axes_reverse", [%f %t %f], "axes_reverse", %f, ..
                    "axes_visible", %t, "axes_visible", %f);
    for item = given
        if type(item) == 10 then
            k = _choice_of("mtlb_axis", 1, item, words);
            set(axes, settings(2 * k - 1), settings(2 * k));
        else
            replot(matrix(item, 2, -1)', "on");
        end
    end
    varargout = _if_wanted(axes.data_bounds(:)', argn(1) + (size(given) == 0));
endfunction

// mtlb_hold(["on" | "off"])
//
// Matlab's hold: whether a new plot adds to the axes. With no argument it switches.
// Example:
// mtlb_hold("on");
function mtlb_hold(state)
    if argn(2) == 0 then
        state = gca().auto_clear;
    end
    gca().auto_clear = _choice_of("mtlb_hold", 1, state, ["on" "off"]) == 2;
endfunction

// mtlb_grid(["on" | "off"])
//
// Matlab's grid. With no argument it switches.
// Example:
// mtlb_grid("on");
function mtlb_grid(state)
    shows = gca().grid(1) < 0;
    if argn(2) > 0 then
        shows = _choice_of("mtlb_grid", 1, state, ["on" "off"]) == 1;
    end
    xgrid(2 * shows - 1);
endfunction
