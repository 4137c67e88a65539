// What an interfacing function in the style of Xcos calls to make its block and to give it ports.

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
