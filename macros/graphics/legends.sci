// Legends.

// The curves below `entity`, oldest first.
function curves = _curves_in(entity)
    curves = [];
    children = entity.children;
    for k = size(children, "*"):-1:1
        child = children(k);
        if child.type == "Compound" then
            curves = [curves; _curves_in(child)];
        elseif child.type == "Polyline" && child.tag <> "guide" then
            curves = [curves; child];
        end
    end
endfunction

function handle = _add_legend(curves, captions, place, is_boxed)
    children = gca().children;
    if ~isempty(children) then
        delete(children(children.type == "Legend"));
    end
    count = min(size(curves, "*"), size(captions, "*"));
    handle = _new_entity("Legend", "links", curves(1:count), "text", captions(1:count)(:), "fill_mode", "on", ..
                         "line_mode", is_boxed, "thickness", 1, "line_style", 1, "foreground", -1);
    if type(place) == 10 then
        handle.legend_location = place;
    elseif size(place, "*") == 2 then
        shares = _shares_of_axes(place(:)');
        set(handle, "legend_location", "by_coordinates", "position", [0.1, 0.9] + [0.87, -0.85] .* shares);
    elseif or(place == [-6:-1, 1:5]) then
        places = _legend_places();
        handle.legend_location = places(find(place == [1:5, -1:-1:-6]));
    else
        error("legend: the place must be from 1 to 5 or from -1 to -6.");
    end
endfunction

// For 1 to 5, then -1 to -6. Scilab's 5 asks for a click.
function places = _legend_places()
    corners = ["upper_right" "upper_left" "lower_left" "lower_right"];
    places = ["in_" + corners, "in_upper_right", "out_" + corners, "upper_caption", "lower_caption"];
endfunction

// legend([curves,] caption, caption, ... [, place] [, boxed])
// handle = legend(captions, ...)
//
// Names the curves in the order that they were drawn. The place is 1 to 4 for a corner, anticlockwise from
// the upper right; -1 to -4 for outside it; a word such as "in_lower_left"; or a point [x y].
// Example:
// plot([1 2; 3 1; 2 4]);
// legend("first", "second", 2);
function varargout = legend(varargin)
    if size(varargin) > 0 && type(varargin(1)) == 9 && varargin(1)(1).type <> "Axes" then
        curves = varargin(1);
        varargin(1) = null();
        if curves(1).type == "Compound" then
            curves = _curves_in(curves(1));
        end
    else
        [axes, varargin] = _target_axes(varargin);
        curves = _curves_in(axes);
    end
    [captions, place, is_boxed] = ([], 1, %t);
    place_words = [_legend_places(), "by_coordinates"];
    for item = varargin
        if type(item) == 4 then
            is_boxed = item;
        elseif type(item) == 1 && ~isempty(item) then
            place = item;
        elseif type(item) <> 10 && ~isempty(item) then
            error("legend: the captions must be strings.");
        elseif size(item, "*") == 1 && ~isempty(captions) && or(item == place_words) then
            place = item;
        else
            captions = [captions; item(:)];
        end
    end
    varargout = _if_wanted(_add_legend(curves, captions, place, is_boxed), argn(1));
endfunction

// handle = captions(curves, texts [, place])
//
// A legend for these curves, below the axes by default.
// Example:
// plot(1:3);
// captions(gce().children, "rising");
function handle = captions(curves, texts, place)
    if argn(2) < 3 then
        place = "lower_caption";
    end
    handle = _add_legend(curves, texts, place, %f);
endfunction

// legends(captions, styles [, opt [, with_box [, font_size]]])
//
// A legend made from plot2d's styles. A second row of styles gives each line's dashes or each mark's colour.
// opt is 1 to 4, "ur", "ul", "ll", "lr", "below", or a point.
// Example:
// plot2d([1 2; 3 1]);
// legends(["first" "second"], [1 2], opt="lr");
function legends(a1, a2, a3, a4, a5)
    [given, options] = _plot_arguments("legends", ["opt" "with_box" "font_size"]);
    _need_arguments("legends", given, 2);
    options = _fill_options("legends", options, given, 3, fieldnames(options));
    _check_argument("legends", 1, given(1), "string");
    styles = _plot_data("legends", given(2));
    if size(styles, "*") == size(given(1), "*") then
        styles = styles(:)';
    end
    samples = [];
    for style = styles
        sample = _styled_curve([], style(1), 1);
        sample.tag = "guide";
        if size(style, "*") > 1 then
            set(sample, "line_style", style(2), "mark_foreground", style(2));
        end
        samples = [samples; sample];
    end
    glue(samples);
    place = options.opt;
    if isempty(place) then
        place = 1;
    elseif type(place) == 10 then
        place = _choice_of("legends", 3, place, ["ur" "ul" "ll" "lr" "?" "below"]);
    end
    if isequal(place, 6) then
        place = "lower_caption";
    end
    handle = _add_legend(samples, given(1), place, ~isequal(options.with_box, %f));
    if ~isempty(options.font_size) then
        handle.font_size = options.font_size;
    end
endfunction
