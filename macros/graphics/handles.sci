// Finding and moving entities.

function count = %handle_length(handles)
    count = size(handles, "*");
endfunction

function handles = %handle_matrix(handles, varargin)
    handles = setfield(2, matrix(getfield(2, handles), varargin(:)), handles);
endfunction

// move(handles, [dx dy])
// move(handles, [dx dy dz])
//
// Moves entities, with all that is below them. A third argument, "alone", changes nothing.
// Example:
// xrect(0, 1, 1, 1);
// move(gce(), [1 0]);
function move(handles, shift, alone)
    if type(handles) <> 9 || type(shift) <> 1 || ~or(size(shift, "*") == [2 3]) then
        error("move: graphic handles and two or three numbers are expected.");
    end
    for k = 1:size(handles, "*")
        _move_entity(handles(k), [shift(:)', 0]);
    end
endfunction

function _move_entity(entity, shift)
    if entity.type == "Compound" then
        children = entity.children;
        for k = 1:size(children, "*")
            _move_entity(children(k), shift);
        end
    elseif or(entity.type == ["Polyline" "Segs" "Text"]) then
        entity.data = entity.data + ones(size(entity.data, 1), 1) * shift(1:size(entity.data, 2));
    elseif or(entity.type == ["Rectangle" "Arc"]) then
        entity.data(1:2) = entity.data(1:2) + shift(1:2);
    elseif or(entity.type == ["Plot3d" "Fac3d"]) then
        data = entity.data;
        [data.x, data.y, data.z] = (data.x + shift(1), data.y + shift(2), data.z + shift(3));
        entity.data = data;
    else
        error("move: an entity of type " + entity.type + " cannot be moved.");
    end
endfunction

function answer = _has_properties(entity, pairs)
    answer = %t;
    for k = 1:2:size(pairs)
        // An entity of another type may lack the property.
        try
            answer = answer && isequal(get(entity, pairs(k)), pairs(k + 1));
        catch
            answer = %f;
        end
    end
endfunction

function found = _search_entities(entities, pairs)
    found = [];
    for k = 1:size(entities, "*")
        if _has_properties(entities(k), pairs) then
            found = [found; entities(k)];
        end
        found = [found; _search_entities(entities(k).children, pairs)];
    end
endfunction

// handles = findobj([among,] property, value, ...)
//
// The entities whose properties have all these values, in all the figures or from the given handles down.
// Example:
// plot([1 2; 3 4]);
// size(findobj("type", "Polyline"))
function handles = findobj(varargin)
    if size(varargin) > 0 && type(varargin(1)) == 9 then
        among = varargin(1);
        varargin(1) = null();
    else
        among = _figures_of("findobj", winsid());
    end
    for k = 1:2:size(varargin)
        _check_argument("findobj", k, varargin(k), "string scalar");
        if k == size(varargin) || part(varargin(k), 1) == "-" then
            error("findobj: only pairs of a property and its value are supported.");
        end
    end
    handles = _search_entities(among, varargin);
endfunction
