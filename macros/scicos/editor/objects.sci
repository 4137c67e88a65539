// What the editor's actions share. An action is [level, result] = _edit_<name>(level, request): it gets one
// level of the diagram and the page's request. It need only change links: toolbox/scicos/editor/links.c then
// brings the blocks' own lists of links up to date. A deleted object keeps its place until the diagram is saved.

function answer = _is_super(object)
    answer = typeof(object) == "Block" && or(object.gui == ["SUPER_f", "DSUPER", "PAL_f"]) ..
             && typeof(object.model.rpar) == "diagram";
endfunction

function point = _on_grid(point)
    point = 10 * round(point / 10);
endfunction

// A link with no route of its own gets the plainest one that the scene finds.
function link = _with_route(link, route)
    if size(route, 1) <= 2 then
        route = zeros(0, 2);
    end
    link.xx = route(:, 1);
    link.yy = route(:, 2);
endfunction

// The page sends a route as x, y, x, y...
function route = _route_of(numbers)
    route = [];
    if ~isempty(numbers) then
        route = matrix(numbers, 2, -1)';
    end
endfunction

function object = _shifted(object, offset)
    if typeof(object) == "Link" then
        if ~isempty(object.xx) then
            object.xx = object.xx + offset(1);
            object.yy = object.yy + offset(2);
        end
    elseif typeof(object) <> "Deleted" then
        object.graphics.orig = object.graphics.orig(:)' + offset;
    end
endfunction

function links = _links_of(block)
    graphics = block.graphics;
    links = [graphics.pin(:); graphics.pein(:); graphics.pout(:); graphics.peout(:)]';
    links = links(links > 0);
endfunction

// The smallest box around blocks and texts, as [left, top; right, bottom].
function box = _box_around(objects)
    box = [%inf, %inf; -%inf, -%inf];
    for object = objects
        if or(typeof(object) == ["Block", "Text"]) then
            corner = object.graphics.orig(:)';
            box = [min(box(1, :), corner); max(box(2, :), corner + _drawn_size(object.graphics))];
        end
    end
endfunction

// Object k is now called numbers(k), or is gone if that is 0.
function object = _renumbered(object, numbers)
    numbers = [0, numbers];
    if typeof(object) == "Link" then
        object.from(1) = numbers(_known_number(object.from(1), numbers) + 1);
        object.to(1) = numbers(_known_number(object.to(1), numbers) + 1);
    elseif typeof(object) == "Block" then
        for field = ["pin", "pout", "pein", "peout"]
            links = object.graphics(field);
            if ~isempty(links) then
                object.graphics(field) = numbers(_known_number(links, numbers) + 1)(:);
            end
        end
    end
endfunction

function given = _known_number(given, numbers)
    given(~(given >= 1 & given < size(numbers, "*"))) = 0;
endfunction

// A list of the objects that are marked, numbered among themselves.
function kept = _only_marked(objects, is_marked)
    numbers = cumsum(bool2s(is_marked)) .* bool2s(is_marked);
    kept = list();
    for k = find(is_marked)
        kept($ + 1) = _renumbered(objects(k), numbers);
    end
endfunction

// Marks these blocks and texts, and the links between them.
function is_marked = _region(level, numbers)
    is_marked = zeros(1, length(level.objs)) == 1;
    is_marked(numbers) = %t;
    for k = 1:length(level.objs)
        object = level.objs(k);
        if typeof(object) == "Link" then
            ends = [object.from(1), object.to(1)];
            is_marked(k) = and(ends >= 1) && and(is_marked(ends));
        end
    end
endfunction

// The diagram without its deleted objects, at every level.
function diagram = _purged(diagram)
    is_kept = zeros(1, length(diagram.objs)) == 0;
    for k = 1:length(diagram.objs)
        is_kept(k) = typeof(diagram.objs(k)) <> "Deleted";
        if _is_super(diagram.objs(k)) then
            diagram.objs(k).model.rpar = _purged(diagram.objs(k).model.rpar);
        end
    end
    if ~isempty(is_kept) && ~and(is_kept) then
        diagram.objs = _only_marked(diagram.objs, is_kept);
    end
endfunction

// Between a column of lines and the one text of a text box.
function lines = _lines_of(text)
    lines = strsplit(text, ascii(10));
endfunction

function text = _text_of(lines)
    text = "";
    if type(lines) == 10 then
        text = strcat(lines(:), ascii(10));
    end
endfunction
