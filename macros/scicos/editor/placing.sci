// Adding, moving, turning, copying and removing objects.

// The block is given by name, or by its place in one of the user's palettes.
function [level, result] = _edit_add(level, request)
    if isfield(request, "place") then
        block = _palette_named(request.palette).blocks(request.place);
    else
        block = _defined_block(request.name);
    end
    block.graphics.sz = _drawn_size(block.graphics);
    block.graphics.orig = _on_grid(request.at - block.graphics.sz / 2);
    [level, result] = _with_objects(level, list(block));
endfunction

// Appends objects that are numbered among themselves, and gives the numbers of those that are not links.
function [level, added] = _with_objects(level, objects)
    numbers = length(level.objs) + (1:length(objects));
    added = list();
    for k = 1:length(objects)
        object = _renumbered(objects(k), numbers);
        if typeof(object) == "Block" && _port_side(object) <> "" then
            object = _with_port_number(object, _port_count(level, _port_side(object)) + 1);
        end
        level.objs(numbers(k)) = object;
        if typeof(object) <> "Link" then
            added($ + 1) = numbers(k);
        end
    end
endfunction

// Each object has an offset of its own. A link whose two ends move alike keeps its shape.
function [level, result] = _edit_move(level, request)
    result = [];
    offsets = zeros(length(level.objs), 2);
    offsets(request.numbers, :) = _route_of(request.offsets);
    for k = find(_region(level, request.numbers))
        object = level.objs(k);
        if typeof(object) <> "Link" then
            level.objs(k) = _shifted(object, offsets(k, :));
        elseif isequal(offsets(object.from(1), :), offsets(object.to(1), :)) then
            level.objs(k) = _shifted(object, offsets(object.from(1), :));
        end
    end
endfunction

function [level, result] = _edit_resize(level, request)
    result = [];
    level.objs(request.number).graphics.orig = request.box(1:2);
    level.objs(request.number).graphics.sz = max(request.box(3:4), 10);
endfunction

// Mirrors the blocks, or turns them clockwise about their centres. Their links look for new routes.
function [level, result] = _edit_orient(level, request)
    result = [];
    for k = request.numbers
        if typeof(level.objs(k)) <> "Block" then
            continue
        end
        graphics = level.objs(k).graphics;
        if request.turns then
            sz = _drawn_size(graphics);
            graphics.theta = -pmodulo(90 - graphics.theta, 360);
            graphics.orig = graphics.orig(:)' + _on_grid((sz - sz([2, 1])) / 2);
            graphics.sz = sz([2, 1]);
        else
            graphics.flip = ~graphics.flip;
        end
        level.objs(k).graphics = graphics;
        for link = _links_of(level.objs(k))
            level.objs(link) = _with_route(level.objs(link), []);
        end
    end
endfunction

function [level, result] = _edit_remove(level, request)
    result = [];
    for k = request.numbers
        level.objs(k) = mlist("Deleted");
    end
endfunction

// The clipboard is a file, so that it also serves between two editors.
function [level, result] = _edit_copy(level, request)
    result = [];
    objects = _only_marked(level.objs, _region(level, request.numbers));
    scicos_write(_clipboard_file(), scicos_diagram(objs = objects));
endfunction

function [level, result] = _edit_paste(level, request)
    if ~isfile(_clipboard_file()) then
        error("Nothing has been copied yet.");
    end
    objects = scicos_read(_clipboard_file()).objs;
    [level, result] = _with_copies(level, objects, _on_grid(request.at - mean(_box_around(objects), "r")));
endfunction

function [level, result] = _edit_duplicate(level, request)
    objects = _only_marked(level.objs, _region(level, request.numbers));
    [level, result] = _with_copies(level, objects, request.offset);
endfunction

function [level, added] = _with_copies(level, objects, offset)
    for k = 1:length(objects)
        objects(k) = _shifted(objects(k), offset);
        if typeof(objects(k)) == "Block" then
            objects(k).model.uid = "";
        end
    end
    [level, added] = _with_objects(level, objects);
endfunction
