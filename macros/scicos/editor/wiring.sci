// Links and their splits. request.signal is as in a link's ct(2): 1 regular, -1 event, 2 implicit.

// Each end is a port, or a point of a link, where a split is then put.
function [level, result] = _edit_connect(level, request)
    [level, from] = _connection_end(level, request.from, request.signal);
    [level, to] = _connection_end(level, request.to, request.signal);
    if request.signal <> 2 && (from(3) <> 0 || to(3) <> 1) then
        error("A link goes from an output to an input.");
    end
    result = length(level.objs) + 1;
    level.objs(result) = _with_route(_new_link(from, to, request.signal), _route_of(request.route));
endfunction

function [level, address] = _connection_end(level, given, signal)
    if isfield(given, "link") then
        [level, address] = _with_split(level, given, signal);
        return
    end
    address = [given.block, given.port, bool2s(given.isInput)];
    graphics = level.objs(given.block).graphics;
    fields = ["pout", "pin"; "peout", "pein"];
    links = graphics(fields(1 + (signal == -1), 1 + given.isInput));
    if given.port > size(links, "*") || links(given.port) <> 0 then
        error("That port is not free.");
    end
    kinds = graphics(["out_implicit", "in_implicit"](1 + given.isInput));
    is_implicit = signal <> -1 && given.port <= size(kinds, "*") && kinds(given.port) == "I";
    if is_implicit <> (signal == 2) then
        error("A square port can only be joined to another square port.");
    end
endfunction

function [level, free] = _with_split(level, given, signal)
    link = level.objs(given.link);
    if link.ct(2) <> signal then
        error("A link can only branch into one of its own kind.");
    end
    split = _defined_block(["CLKSPLIT_f", "", "SPLIT_f", "IMPSPLIT_f"](signal + 2));
    split.graphics.sz = [7, 7];
    split.graphics.orig = given.at - 3.5;
    number = length(level.objs) + 1;
    level.objs(number) = split;
    onward = _with_route(link, _route_of(given.after));
    onward.from = [number, 1, 0];
    onward.id = "";
    level.objs(number + 1) = onward;
    link.to = [number, 1, 1];
    level.objs(given.link) = _with_route(link, _route_of(given.before));
    free = [number, 2, 0];
endfunction

function [level, result] = _edit_reroute(level, request)
    result = [];
    for k = request.numbers
        level.objs(k) = _with_route(level.objs(k), _route_of(request.route));
    end
endfunction

// A split with two links left becomes a corner. One with fewer, or with no source, goes with its links.
function level = _without_idle_splits(level)
    pending = [];
    for k = 1:length(level.objs)
        if _is_split(level.objs(k)) then
            pending($ + 1) = k;
        end
    end
    while ~isempty(pending)
        k = pending($);
        pending($) = [];
        split = level.objs(k);
        if ~_is_split(split) then
            continue
        end
        links = _links_of(split);
        has_source = split.gui == "IMPSPLIT_f" || or([split.graphics.pin(:); split.graphics.pein(:); 0] > 0);
        if has_source && size(links, "*") > 2 then
            continue
        end
        level.objs(k) = mlist("Deleted");
        if has_source && size(links, "*") == 2 && links(1) <> links(2) then
            level = _with_links_joined(level, links, k, split.graphics.orig(:)' + split.graphics.sz(:)' / 2);
            continue
        end
        for link = unique(links)
            far = _far_end(level.objs(link), k)(1);
            level = _with_link_replaced(level, far, link, 0);
            level.objs(link) = mlist("Deleted");
            pending = [pending(:); far(far > 0)];
        end
    end
endfunction

function answer = _is_split(object)
    answer = typeof(object) == "Block" && or(object.gui == ["SPLIT_f", "CLKSPLIT_f", "IMPSPLIT_f"]);
endfunction

// The end of a link that is not at this block, and the corners on the way there.
function [far, corners] = _far_end(link, block)
    far = link.to;
    corners = [link.xx(2:$ - 1)(:), link.yy(2:$ - 1)(:)];
    if link.from(1) <> block then
        far = link.from;
        corners = corners($:-1:1, :);
    end
endfunction

function level = _with_links_joined(level, links, split, centre)
    joined = level.objs(links(1));
    [joined.from, before] = _far_end(joined, split);
    [joined.to, after] = _far_end(level.objs(links(2)), split);
    corners = [before($:-1:1, :); centre; after];
    level.objs(links(1)) = _with_route(joined, []);
    if size(corners, 1) > 1 then
        level.objs(links(1)) = _with_route(joined, corners([1, 1:$, $], :));
    end
    level.objs(links(2)) = mlist("Deleted");
    level = _with_link_replaced(level, joined.to(1), links(2), links(1));
endfunction

function level = _with_link_replaced(level, block, old, new)
    if block < 1 || typeof(level.objs(block)) <> "Block" then
        return
    end
    for field = ["pin", "pout", "pein", "peout"]
        links = level.objs(block).graphics(field);
        if or(links == old) then
            links(links == old) = new;
            level.objs(block).graphics(field) = links;
        end
    end
endfunction
