// o = standard_define(sz, model, exprs, gr_i)
//
// A new block, for job "define" of an interfacing function: its size, model, parameter texts and icon.
// The block's gui is the name of the calling function.
// Example:
// o = standard_define([2, 2], scicos_model(sim = "sinblk", in = -1, out = -1), [], []);
function o = standard_define(sz, model, exprs, gr_i)
    if argn(2) < 2 then
        error("standard_define: a size and a model are needed.");
    end
    o = scicos_block(model = model);
    o.graphics.sz = sz;
    if argn(2) >= 3 then
        o.graphics.exprs = exprs;
    end
    if argn(2) >= 4 then
        o.graphics.gr_i = gr_i;
    end
    o.graphics = _fit_ports(o.graphics, o.model);
    [line_numbers, callers] = where();
    if size(callers, "*") >= 2 then
        o.gui = callers(2);
    end
endfunction

// [model, graphics, ok] = set_io(model, graphics, in, out, evtin, evtout)
// [model, graphics, ok] = set_io(model, graphics, in, out, evtin, evtout, in_implicit, out_implicit)
//
// Gives a block its ports. in and out are list(sizes, types), with a row [rows, columns] and a type for each
// port. evtin and evtout hold a 1 for each event port. in_implicit and out_implicit number the implicit
// ports.
// Example:
// o = GAINBLK("define");
// [model, graphics] = set_io(o.model, o.graphics, list([2, 2], 1), list([1, 1; 1, 1], [1; 3]), [], []);
function [model, graphics, ok] = set_io(model, graphics, in, out, evtin, evtout, in_implicit, out_implicit)
    if argn(2) < 6 then
        error("set_io: a model, graphics and four descriptions of ports are needed.");
    end
    model = scicos_modernize(model, "model");
    [model.in, model.in2, model.intyp] = _port_table(in, "input");
    [model.out, model.out2, model.outtyp] = _port_table(out, "output");
    model.evtin = evtin(:);
    model.evtout = evtout(:);
    graphics = _fit_ports(graphics, model);
    if argn(2) >= 7 & size(model.in, "*") > 0 then
        graphics.in_implicit = _port_kinds(size(model.in, "*"), in_implicit);
    end
    if argn(2) >= 8 & size(model.out, "*") > 0 then
        graphics.out_implicit = _port_kinds(size(model.out, "*"), out_implicit);
    end
    ok = %t;
endfunction

// [model, graphics, ok] = check_io(model, graphics, in, out, evtin, evtout)
// [model, graphics, ok] = check_io(model, graphics, in, out, evtin, evtout, in_implicit, out_implicit)
//
// Like set_io, for ports that carry real vectors: in and out hold the size of each.
// Example:
// o = GAINBLK("define");
// [model, graphics] = check_io(o.model, o.graphics, [2; 2], 1, [], []);
function [model, graphics, ok] = check_io(model, graphics, in, out, evtin, evtout, varargin)
    if argn(2) < 6 then
        error("check_io: a model, graphics and four descriptions of ports are needed.");
    end
    in = list([in(:), ones(in(:))], 1);
    out = list([out(:), ones(out(:))], 1);
    [model, graphics, ok] = set_io(model, graphics, in, out, evtin, evtout, varargin(:));
endfunction

function [rows, columns, types] = _port_table(ports, side)
    rows = [];
    columns = [];
    types = [];
    if type(ports) == 15 & length(ports) == 0 then
        return
    end
    if type(ports) <> 15 | length(ports) <> 2 then
        error("set_io: the " + side + " ports must be given as list(sizes, types).");
    end
    sizes = ports(1);
    if isempty(sizes) then
        return
    end
    count = size(sizes, 1);
    if size(sizes, 2) <> 2 | (size(ports(2), "*") <> count & size(ports(2), "*") <> 1) then
        error("set_io: each " + side + " port needs a row [rows, columns] and a type.");
    end
    rows = int(sizes(:, 1));
    columns = int(sizes(:, 2));
    types = ports(2)(:) .* ones(count, 1);
endfunction

function kinds = _port_kinds(count, implicit)
    kinds = repmat("E", count, 1);
    kinds(implicit) = "I";
endfunction

// [x, y] = standard_origin(o)
//
// The corner of a block, for job "getorigin".
// Example:
// [x, y] = standard_origin(GAINBLK("define"))
function [x, y] = standard_origin(o)
    o = scicos_modernize(o);
    x = o.graphics.orig(1);
    y = o.graphics.orig(2);
endfunction

// [x, y, typ] = standard_inputs(o)
//
// Where a block's inputs are, for job "getinputs": regular ones down its left side (typ 1), then event ones
// along its top (typ -1). A flipped block has its regular inputs on the right.
// Example:
// [x, y, typ] = standard_inputs(DLSS("define"))
function [x, y, typ] = standard_inputs(o, icon)
    o = scicos_modernize(o);
    [x, y, typ] = _port_places(o.graphics, size(o.model.in, "*"), size(o.model.evtin, "*"), %t);
    if argn(2) == 2 then
        [x, y] = _round_places(o.graphics, icon, x, y, %t);
    end
endfunction

// [x, y, typ] = standard_outputs(o)
//
// Where a block's outputs are, for job "getoutputs": regular ones down its right side (typ 1), then event
// ones along its bottom (typ -1). A flipped block has its regular outputs on the left.
// Example:
// [x, y, typ] = standard_outputs(STEP("define"))
function [x, y, typ] = standard_outputs(o, icon)
    o = scicos_modernize(o);
    [x, y, typ] = _port_places(o.graphics, size(o.model.out, "*"), size(o.model.evtout, "*"), %f);
    if argn(2) == 2 then
        [x, y] = _round_places(o.graphics, icon, x, y, %f);
    end
endfunction

// [x, y, typ] = standard_input(o)
//
// The 1997 name of standard_inputs.
// Example:
// [x, y, typ] = standard_input(DLSS("define"))
function [x, y, typ] = standard_input(o)
    [x, y, typ] = standard_inputs(o);
endfunction

// [x, y, typ] = standard_output(o)
//
// The 1997 name of standard_outputs.
// Example:
// [x, y, typ] = standard_output(STEP("define"))
function [x, y, typ] = standard_output(o)
    [x, y, typ] = standard_outputs(o);
endfunction

function [x, y, typ] = _port_places(graphics, regular, events, is_input)
    across = [ones(1, regular) * (graphics.flip <> is_input), (1:events) / (events + 1)];
    up = [(regular:-1:1) / (regular + 1), ones(1, events) * is_input];
    typ = [ones(1, regular), -ones(1, events)];
    [x, y] = _block_points(graphics, across, up);
endfunction

// A dot has its ports at its centre. A circle has its inputs below, beside and above, and its output beside.
function [x, y] = _round_places(graphics, icon, x, y, is_input)
    count = size(x, "*");
    if or(icon == "outline dot") then
        [x, y] = _block_points(graphics, 0.5 * ones(1, count), 0.5 * ones(1, count));
    elseif or(icon == "outline circle") & is_input & count <= 3 then
        places = [0.5, 0; bool2s(~graphics.flip), 0.5; 0.5, 1];
        if count == 2 then
            places(2, :) = [];
        end
        [x, y] = _block_points(graphics, places(1:count, 1)', places(1:count, 2)');
    elseif or(icon == "outline circle") & count == 1 then
        [x, y] = _block_points(graphics, bool2s(graphics.flip), 0.5);
    end
endfunction

// From fractions of the block's width and height to the diagram's coordinates.
function [x, y] = _block_points(graphics, across, up)
    x = [];
    y = [];
    if ~isempty(across) then
        x = graphics.orig(1) + graphics.sz(1) * across;
        y = graphics.orig(2) + graphics.sz(2) * up;
    end
endfunction

// drawing = standard_draw(o)
// drawing = standard_draw(o, icon)
//
// Describes a block's picture, for job "plot". Each line of icon is "outline" and one of box, triangle,
// circle, dot, port or none; or "path" and an SVG path in a square of side 100; or a line of text, in which
// {n} stands for the block's n-th parameter. "path fill" makes a path solid, "inputs" gives a word for each
// input, and "upright" keeps the icon from turning. The result has the fields outline, paths, text, inputs,
// upright, and instructions: the block's own drawing code, from graphics.gr_i. With no icon, the text is the
// block's name.
// Example:
// drawing = standard_draw(GAINBLK("define"), ["outline triangle"; "{1}"])
function drawing = standard_draw(o, icon, varargin)
    o = scicos_modernize(o);
    instructions = o.graphics.gr_i;
    if type(instructions) == 15 & length(instructions) > 0 then
        instructions = instructions(1);
    end
    drawing = struct("outline", "box", "paths", [], "text", [], "inputs", [], "upright", %f, "instructions", []);
    if argn(2) < 2 || type(icon) <> 10 then
        icon = o.gui;
        drawing.instructions = instructions;
    end
    for line = icon(:)'
        if part(line, 1:8) == "outline " then
            drawing.outline = part(line, 9:$);
        elseif part(line, 1:5) == "path " then
            drawing.paths = [drawing.paths; part(line, 6:$)];
        elseif part(line, 1:7) == "inputs " then
            drawing.inputs = tokens(part(line, 8:$));
        elseif line == "upright" then
            drawing.upright = %t;
        else
            drawing.text = [drawing.text; _with_parameters(line, o.graphics.exprs)];
        end
    end
endfunction

function text = _with_parameters(template, exprs)
    text = template;
    if type(exprs) == 10 then
        for k = 1:size(exprs, "*")
            text = strsubst(text, "{" + string(k) + "}", exprs(k));
        end
    end
    // An older file may lack the parameter.
    if ~isempty(strindex(template, "{")) && text == template then
        text = strsubst(text, "/\{[0-9]+\}/", "", "r");
    end
endfunction
