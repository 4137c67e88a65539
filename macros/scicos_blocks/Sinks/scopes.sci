// Scopes keep their settings in rpar and ipar in the order that Xcos uses.

function fields = _window_fields(default_size)
    fields = ["Window number (-1 for automatic)", "scalar", "-1"
              "Window position", "optional pair", "[]"
              "Window size", "optional pair", default_size];
endfunction

// Position and size, with -1 for automatic.
function place = _window_place(position, sizes)
    place = -ones(4, 1);
    if ~isempty(position) then
        place(1:2) = position;
    end
    if ~isempty(sizes) then
        place(3:4) = sizes;
    end
endfunction

function field = _styles_field()
    field = ["Styles of the curves (a colour, or a negative mark)", "vector", "1 3 5 7 9 11 13 15"];
endfunction

// Exactly count settings: the given ones, repeated if they are too few.
function settings = _cycled(settings, count)
    settings = settings(1 + modulo(0:count - 1, size(settings, "*")));
    settings = settings(:);
endfunction

// [x, y, typ] = CSCOPE(job, block)
//
// Draws each element of its input against time, with a point at each event.
// Example:
// block = CSCOPE("define");
function [x, y, typ] = CSCOPE(job, varargin)
    [x, y, typ] = _scope("CSCOPE", job, varargin, 0);
endfunction

// [x, y, typ] = SCALE_CSCOPE(job, block)
//
// A CSCOPE whose vertical range follows the signal.
// Example:
// block = SCALE_CSCOPE("define");
function [x, y, typ] = SCALE_CSCOPE(job, varargin)
    [x, y, typ] = _scope("SCALE_CSCOPE", job, varargin, 1);
endfunction

// [x, y, typ] = SCOPE_f(job, block)
//
// The 1997 name of CSCOPE.
// Example:
// block = SCOPE_f("define");
function [x, y, typ] = SCOPE_f(job, varargin)
    [x, y, typ] = _scope("SCOPE_f", job, varargin, 0);
endfunction

function [x, y, typ] = _scope(name, job, arguments, rescales)
    fields = [_styles_field()
              _window_fields("[600;400]")
              "Lowest value", "scalar", "-15"
              "Highest value", "scalar", "15"
              "Time shown", "positive", "30"
              "Buffer size", "scalar", "20"
              _inherit_field()
              "Name", "optional text", ""];
    [block, styles, window_number, position, sizes, low, high, period, buffer, inherits, label] = ..
        block_dialog(job, arguments, "Scope", fields);
    block_check(high > low, 6, "must exceed the lowest value");
    settings = [window_number; 1; buffer; _cycled(styles, 8); _window_place(position, sizes)];
    model = scicos_model(sim = list("cscope", 4), in = -1, evtin = ones(1 - inherits, 1), ..
                         rpar = [rescales; low; high; period], ipar = settings, label = label, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, "path M12 10 V88 H92 M12 55 Q30 0 50 50 T90 45");
endfunction

// [x, y, typ] = CMSCOPE(job, block)
//
// Draws several inputs against time, each in its own axes, with a point at each event.
// Example:
// block = CMSCOPE("define");
function [x, y, typ] = CMSCOPE(job, varargin)
    [x, y, typ] = _multiple_scope("CMSCOPE", job, varargin, 0);
endfunction

// [x, y, typ] = SCALE_CMSCOPE(job, block)
//
// A CMSCOPE whose vertical ranges follow the signals.
// Example:
// block = SCALE_CMSCOPE("define");
function [x, y, typ] = SCALE_CMSCOPE(job, varargin)
    [x, y, typ] = _multiple_scope("SCALE_CMSCOPE", job, varargin, 1);
endfunction

// [x, y, typ] = MSCOPE_f(job, block)
//
// The 1997 name of CMSCOPE.
// Example:
// block = MSCOPE_f("define");
function [x, y, typ] = MSCOPE_f(job, varargin)
    [x, y, typ] = _multiple_scope("MSCOPE_f", job, varargin, 0);
endfunction

function [x, y, typ] = _multiple_scope(name, job, arguments, rescales)
    fields = ["Sizes of the inputs", "count vector", "1 1"
              _styles_field()
              _window_fields("[]")
              "Lowest value of each input", "vector", "-1 -5"
              "Highest value of each input", "vector", "1 5"
              "Time shown for each input", "positive vector", "30 30"
              "Buffer size", "scalar", "20"
              _inherit_field()
              "Name", "optional text", ""];
    [block, widths, styles, window_number, position, sizes, low, high, periods, buffer, inherits, label] = ..
        block_dialog(job, arguments, "Multiple scope", fields);
    count = size(widths, "*");
    block_check(sum(widths) <= 1e6, 1, "must add up to a million at most");
    ranges = [_cycled(low, count), _cycled(high, count)]';
    block_check(ranges(2, :) > ranges(1, :), 7, "must exceed the lowest values");
    settings = [window_number; count; buffer; _window_place(position, sizes); widths
                _cycled(styles, sum(widths)); ones(inherits, 1)];
    model = scicos_model(sim = list("cmscope", 4), in = widths, evtin = ones(1 - inherits, 1), ..
                         rpar = [rescales; _cycled(periods, count); ranges(:)], ipar = settings, ..
                         label = label, dep_ut = [%t, %f]);
    icon = "path M12 8 V45 H92 M12 28 Q30 0 50 28 T90 25 M12 55 V92 H92 M12 85 H40 V62 H70 V85 H90";
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = CSCOPXY(job, block)
//
// Draws the second input against the first, with a point at each event.
// Example:
// block = CSCOPXY("define");
function [x, y, typ] = CSCOPXY(job, varargin)
    [x, y, typ] = _plane_scope("CSCOPXY", job, varargin, "cscopxy", "4", "[600;400]", 1);
endfunction

// [x, y, typ] = SCOPXY_f(job, block)
//
// The 1997 name of CSCOPXY.
// Example:
// block = SCOPXY_f("define");
function [x, y, typ] = SCOPXY_f(job, varargin)
    [x, y, typ] = _plane_scope("SCOPXY_f", job, varargin, "cscopxy", "4", "[600;400]", 1);
endfunction

// [x, y, typ] = CANIMXY(job, block)
//
// Shows the last points of the second input against the first, as they move. The buffer size is their number.
// Example:
// block = CANIMXY("define");
function [x, y, typ] = CANIMXY(job, varargin)
    [x, y, typ] = _plane_scope("CANIMXY", job, varargin, "canimxy", "-4", "[]", 0);
endfunction

// [x, y, typ] = ANIMXY_f(job, block)
//
// The 1997 name of CANIMXY.
// Example:
// block = ANIMXY_f("define");
function [x, y, typ] = ANIMXY_f(job, varargin)
    [x, y, typ] = _plane_scope("ANIMXY_f", job, varargin, "canimxy", "-4", "[]", 0);
endfunction

function [x, y, typ] = _plane_scope(name, job, arguments, sim, default_style, default_size, keeps_trace)
    fields = ["Number of curves", "count", "1"
              "Style (a colour, or a negative mark)", "vector", default_style
              "Thickness, or size of the mark", "vector", "1"
              _window_fields(default_size)
              "Lowest x", "scalar", "-15"
              "Highest x", "scalar", "15"
              "Lowest y", "scalar", "-15"
              "Highest y", "scalar", "15"
              "Buffer size", "scalar", "2"];
    [block, curves, style, thickness, window_number, position, sizes, left, right, low, high, buffer] = ..
        block_dialog(job, arguments, "XY scope", fields, 2:11);
    block_check(right > left, 8, "must exceed the lowest x");
    block_check(high > low, 10, "must exceed the lowest y");
    settings = [window_number; 1; buffer; style(1); thickness(1); keeps_trace
                _window_place(position, sizes); curves];
    model = scicos_model(sim = list(sim, 4), in = [curves; curves], evtin = 1, ..
                         rpar = [left; right; low; high], ipar = settings, blocktype = "d");
    icon = "path M12 10 V88 H92 M50 50 Q62 38 66 54 T48 72 T30 44 T60 20";
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = CSCOPXY3D(job, block)
//
// Draws the curves whose x, y and z are its three inputs, with a point at each event.
// Example:
// block = CSCOPXY3D("define");
function [x, y, typ] = CSCOPXY3D(job, varargin)
    [x, y, typ] = _space_scope("CSCOPXY3D", job, varargin, "cscopxy3d", "[600;400]");
endfunction

// [x, y, typ] = CANIMXY3D(job, block)
//
// Shows the last points whose x, y and z are its three inputs, as they move.
// Example:
// block = CANIMXY3D("define");
function [x, y, typ] = CANIMXY3D(job, varargin)
    [x, y, typ] = _space_scope("CANIMXY3D", job, varargin, "canimxy3d", "[]");
endfunction

function [x, y, typ] = _space_scope(name, job, arguments, sim, default_size)
    fields = ["Number of curves", "count", "1"
              "Styles of the curves (a colour, or a negative mark)", "vector", "1 2 3 4 5 6 7 13"
              "Thicknesses, or sizes of the marks", "vector", "1 1 1 1 1 1 1 1"
              _window_fields(default_size)
              "Lowest and highest x", "increasing pair", "-15 15"
              "Lowest and highest y", "increasing pair", "-15 15"
              "Lowest and highest z", "increasing pair", "-15 15"
              "Angles of view", "pair", "50 280"
              "Buffer size", "scalar", "2"];
    [block, curves, styles, thickness, window_number, position, sizes, xs, ys, zs, angles, buffer] = ..
        block_dialog(job, arguments, "XYZ scope", fields);
    count = size(styles, "*");
    settings = [window_number; count; buffer; styles; _cycled(thickness, count); count
                _window_place(position, sizes); curves];
    model = scicos_model(sim = list(sim, 4), in = [curves; curves; curves], evtin = 1, ..
                         rpar = [xs; ys; zs; angles], ipar = settings, blocktype = "d");
    icon = "path M40 10 V62 H92 M40 62 L10 90 M25 70 Q80 75 65 50 T70 20";
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = CEVENTSCOPE(job, block)
//
// Draws a bar at the date of each event, in a style for each event input.
// Example:
// block = CEVENTSCOPE("define");
function [x, y, typ] = CEVENTSCOPE(job, varargin)
    [x, y, typ] = _event_scope("CEVENTSCOPE", job, varargin);
endfunction

// [x, y, typ] = EVENTSCOPE_f(job, block)
//
// The 1997 name of CEVENTSCOPE.
// Example:
// block = EVENTSCOPE_f("define");
function [x, y, typ] = EVENTSCOPE_f(job, varargin)
    [x, y, typ] = _event_scope("EVENTSCOPE_f", job, varargin);
endfunction

function [x, y, typ] = _event_scope(name, job, arguments)
    fields = ["Number of event inputs", "1..31", "1"
              "Styles of the bars", "vector", "1"
              _window_fields("[600;400]")
              "Time shown", "positive", "30"];
    [block, count, styles, window_number, position, sizes, period] = ..
        block_dialog(job, arguments, "Event scope", fields);
    settings = [window_number; 1; _cycled(styles, count); _window_place(position, sizes)];
    model = scicos_model(sim = list("cevscpe", 4), evtin = ones(count, 1), rpar = period, ipar = settings, ..
                         blocktype = "d");
    [x, y, typ] = block_answer(name, job, block, model, ..
                               "path M10 80 H90 M25 80 V30 M45 80 V30 M75 80 V30");
endfunction

// [x, y, typ] = CFSCOPE(job, block)
//
// A scope with no input: at each event it draws the links of the compiled diagram that have the given
// numbers.
// Example:
// block = CFSCOPE("define");
function [x, y, typ] = CFSCOPE(job, varargin)
    fields = [_styles_field()
              _window_fields("[600;400]")
              "Lowest value", "scalar", "-15"
              "Highest value", "scalar", "15"
              "Time shown", "positive", "30"
              "Buffer size", "scalar", "2"
              "Links to view", "count vector", "1"];
    [block, styles, window_number, position, sizes, low, high, period, buffer, links] = ..
        block_dialog(job, varargin, "Floating scope", fields);
    block_check(high > low, 6, "must exceed the lowest value");
    settings = [window_number; 1; buffer; _cycled(styles, 8); _window_place(position, sizes)
                size(links, "*"); links];
    model = scicos_model(sim = list("cfscope", 4), evtin = 1, rpar = [0; low; high; period], ..
                         ipar = settings, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("CFSCOPE", job, block, model, ["Floating"; "scope"]);
endfunction
