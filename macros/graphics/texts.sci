// Texts, in the coordinates of the current axes.

function handle = _text_at(place, text)
    handle = _new_entity("Text", "data", place, "text", string(text), "clip_state", "off", ..
                         "font_foreground", gca().foreground);
endfunction

// xstring(x, y, text [, angle [, boxed]])
//
// Writes with the lower left corner at x, y, turned clockwise by `angle` degrees. Each row of `text` is a line;
// with several points, each has its own string.
// Example:
// xstring(0.5, 0.5, ["two"; "lines"]);
function xstring(x, y, text, angle, boxed)
    places = _places("xstring", x, y);
    count = size(places, 1);
    if ~exists("angle", "local") || isempty(angle) then
        angle = 0;
    end
    is_boxed = exists("boxed", "local") && or(boxed);
    texts = [];
    for k = 1:count
        words = text;
        if count > 1 && size(text, "*") == count then
            words = text(k);
        end
        texts = [texts; _text_at(places(k, :), words)];
        set(texts(k), "font_angle", angle(min(k, size(angle, "*"))), "box", is_boxed);
    end
    if count > 1 then
        glue(texts);
    end
endfunction

// xstringb(x, y, text, width, height [, "fill"])
//
// Writes in the middle of a box, which is given by its lower left corner. "fill" makes the text as large
// as fits.
// Example:
// xstringb(0, 0, "1/s", 1, 1, "fill");
function xstringb(x, y, text, width, height, option)
    modes = ["centered" "filled"];
    fills = argn(2) == 6 && isequal(option, "fill");
    sizes = _places("xstringb", width, height);
    set(_text_at(_places("xstringb", x, y), text), "text_box", sizes, "text_box_mode", modes(1 + fills));
endfunction

// xnumb(x, y, numbers [, boxed [, angle]])
//
// Writes a number at each point.
// Example:
// xnumb([0.2 0.6], [0.5 0.5], [1 2]);
function xnumb(x, y, numbers, boxed, angle)
    if argn(2) < 5 then
        angle = 0;
    end
    xstring(x, y, string(_plot_data("xnumb", numbers)), angle, argn(2) > 3 && or(boxed));
endfunction

// titlepage(text)
//
// Writes as large as fits in the current axes.
// Example:
// titlepage(["Results"; "of the week"]);
function titlepage(text)
    bounds = gca().data_bounds;
    xstringb(bounds(1), bounds(3), text, bounds(2) - bounds(1), bounds(4) - bounds(3), "fill");
endfunction
