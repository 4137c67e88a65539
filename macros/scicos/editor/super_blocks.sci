// Super blocks: their ports, and making one from a region or a block from one.

// The field of a super block's model that this block gives a port to, or "". It goes by name, because a block
// has no model until it is evaluated.
function side = _port_side(block)
    sides = ["IN_f", "in"; "INIMPL_f", "in"; "OUT_f", "out"; "OUTIMPL_f", "out"; "CLKINV_f", "evtin"
             "CLKIN_f", "evtin"; "CLKOUTV_f", "evtout"; "CLKOUT_f", "evtout"];
    side = [sides(sides(:, 1) == block.gui, 2); ""](1);
endfunction

function block = _with_port_number(block, number)
    block.graphics.exprs(1) = string(number);
    block.model.ipar = number;
endfunction

// "E" or "I" for each port of one side.
function kinds = _port_kinds_inside(level, side)
    kinds = [];
    count = 0;
    for object = level.objs
        if typeof(object) == "Block" && _port_side(object) == side then
            count = count + 1;
            number = strtod(object.graphics.exprs(1));
            if ~(number >= 1 && number <= 1000 && number == int(number)) then
                number = count;
            end
            kinds = [kinds; repmat("E", max(0, max(number, count) - size(kinds, "*")), 1)];
            kinds(number) = ["E", "I"](1 + or(object.gui == ["INIMPL_f", "OUTIMPL_f"]));
        end
    end
endfunction

function count = _port_count(level, side)
    count = size(_port_kinds_inside(level, side), "*");
endfunction

function block = _with_ports_of_inside(block)
    if block.gui == "PAL_f" then
        return
    end
    inside = block.model.rpar;
    for side = ["in", "out"]
        kinds = _port_kinds_inside(inside, side);
        unknown = -ones(size(kinds, "*"), 1);
        [block.model(side), block.model(side + "2"), block.model(side + "typ")] = (unknown, 2 * unknown, unknown);
        block.graphics(side + "_implicit") = kinds;
    end
    block.model.evtin = ones(_port_count(inside, "evtin"), 1);
    block.model.evtout = ones(_port_count(inside, "evtout"), 1);
    block.graphics = _fit_ports(block.graphics, block.model);
endfunction

// Region to super block. Each link across the region's edge gets a port, in the order that they are drawn.
function [level, result] = _edit_group(level, request)
    numbers = [];
    for k = request.numbers
        if typeof(level.objs(k)) <> "Block" || _port_side(level.objs(k)) == "" then
            numbers = [numbers, k];
        end
    end
    is_inside = _region(level, numbers);
    if isempty(numbers) then
        error("Select the blocks to put in the super block. Ports must stay where they are.");
    end
    inside = scicos_diagram(objs = _only_marked(level.objs, is_inside));
    inner_numbers = cumsum(bool2s(is_inside));
    box = _box_around(inside.objs);
    result = length(level.objs) + 1;
    for crossing = _links_across(level, is_inside)'
        link = _with_route(level.objs(crossing(1)), []);
        field = ["from", "to"](crossing(2));
        address = link(field);
        address(1) = inner_numbers(address(1));
        [inside, port] = _with_port_for(inside, address, link.ct(2), box);
        link(field) = [result, port, address(3)];
        level.objs(crossing(1)) = link;
    end
    level = _edit_remove(level, struct("numbers", find(is_inside)));
    block = SUPER_f("define");
    block.model.rpar = inside;
    block = _with_ports_of_inside(block);
    ports = [size(block.model.evtin, "*"), size(block.model.in, "*")
             size(block.model.evtout, "*"), size(block.model.out, "*")];
    block.graphics.sz = max([60, 40], 20 * max(ports, "r") + 20);
    block.graphics.orig = _on_grid(mean(box, "r") - block.graphics.sz / 2);
    level.objs(result) = block;
endfunction

// A row for each link with one end inside: its number, which end that is, and where its outer block lies.
function crossings = _links_across(level, is_inside)
    crossings = [];
    for k = find(~is_inside)
        link = level.objs(k);
        if typeof(link) <> "Link" || link.from(1) < 1 || link.to(1) < 1 then
            continue
        end
        ends = [link.from(1), link.to(1)];
        if or(is_inside(ends)) then
            place = level.objs(ends(~is_inside(ends))).graphics.orig(2 - (link.ct(2) == -1));
            crossings = [crossings; k, find(is_inside(ends)), place];
        end
    end
    if ~isempty(crossings) then
        [places, order] = gsort(crossings(:, 3), "g", "i");
        crossings = crossings(order, :);
    end
endfunction

// Adds a port block just outside the box, linked to the port at this address.
function [inside, number] = _with_port_for(inside, address, signal, box)
    is_input = address(3);
    names = ["CLKOUTV_f", "CLKINV_f"; "", ""; "OUT_f", "IN_f"; "OUTIMPL_f", "INIMPL_f"];
    port = _defined_block(names(signal + 2, is_input + 1));
    port.graphics.sz = [20, 20];
    graphics = inside.objs(address(1)).graphics;
    corner = graphics.orig(:)' + _drawn_size(graphics) / 2 - 10;
    across = 1 + (signal == -1);
    corner(across) = [box(2, across) + 40, box(1, across) - 60](is_input + 1);
    for object = inside.objs
        if typeof(object) == "Block" && and(abs(object.graphics.orig(:)' - corner) < 25) then
            corner(3 - across) = object.graphics.orig(3 - across) + 30;
        end
    end
    port.graphics.orig = corner;
    [inside, added] = _with_objects(inside, list(port));
    number = inside.objs(added(1)).model.ipar;
    ends = list([added(1), 1, 1 - is_input], address);
    inside.objs($ + 1) = _new_link(ends(2 - is_input), ends(1 + is_input), signal);
endfunction

function [level, result] = _edit_new_block(level, request)
    inside = level;
    if isfield(request, "number") then
        inside = level.objs(request.number).model.rpar;
    end
    [folder, name] = fileparts(request.file);
    scicos_newblock(_purged(inside), name, folder);
    result = name;
endfunction
