// How objects look: labels, notes, icons and colours.

// A style is "name;key=value;...". An empty value removes the key.
function style = _style_with(style, key, value)
    entries = [];
    if type(style) == 10 then
        entries = tokens(style(1), ";");
    end
    if ~isempty(entries) then
        entries = entries(part(entries, 1:length(key) + 1) <> key + "=");
    end
    if value <> "" then
        entries = [entries(:); key + "=" + value];
    end
    style = "";
    if ~isempty(entries) then
        style = strcat(entries, ";");
    end
endfunction

function value = _style_value(style, key)
    value = "";
    if type(style) == 10 then
        for entry = tokens(style(1), ";")'
            if part(entry, 1:length(key) + 1) == key + "=" then
                value = part(entry, length(key) + 2:$);
            end
        end
    end
endfunction

function [level, result] = _edit_read_appearance(level, request)
    object = level.objs(request.number);
    result = struct("label", "", "icon", "", "size", 12, "isBold", %f);
    select typeof(object)
    case "Link" then
        result.label = _text_of(object.id);
    case "Text" then
        result.label = _text_of(object.graphics.exprs(1:max(1, size(object.graphics.exprs, "*") - 2)));
        given_size = strtod(_style_value(object.graphics.style, "fontSize"));
        if ~isnan(given_size) then
            result.size = given_size;
        end
        result.isBold = _style_value(object.graphics.style, "fontStyle") == "1";
    else
        result.label = _text_of(object.graphics.id);
        if result.label == "" then
            result.label = _text_of(object.model.label);
        end
        result.icon = _text_of(_icon_lines(_style_value(object.graphics.style, "icon")));
    end
endfunction

// A block's label also names it in messages, and to its computational function.
function [level, result] = _edit_label(level, request)
    result = [];
    object = level.objs(request.number);
    if typeof(object) == "Link" then
        object.id = request.text;
    else
        object.graphics.id = request.text;
        object.model.label = request.text;
    end
    level.objs(request.number) = object;
endfunction

// With no number it adds a note.
function [level, result] = _edit_note(level, request)
    if isfield(request, "number") then
        result = request.number;
    else
        [level, added] = _edit_add(level, struct("name", "TEXT_f", "at", request.at));
        result = added(1);
    end
    note = level.objs(result);
    note.graphics.exprs = [request.text; "2"; "1"];
    note.model.rpar = request.text;
    note.graphics.style = _style_with(note.graphics.style, "fontSize", string(request.size));
    note.graphics.style = _style_with(note.graphics.style, "fontStyle", string(bool2s(request.isBold)));
    level.objs(result) = note;
endfunction

function [level, result] = _edit_icon(level, request)
    result = [];
    style = level.objs(request.number).graphics.style;
    level.objs(request.number).graphics.style = _style_with(style, "icon", _icon_value(_lines_of(request.text)));
endfunction

// The colour is "#RRGGBB", or "" for the usual one.
function [level, result] = _edit_colour(level, request)
    result = [];
    for k = request.numbers
        object = level.objs(k);
        if typeof(object) == "Block" then
            object.graphics.style = _style_with(object.graphics.style, "fillColor", request.colour);
        elseif typeof(object) == "Text" then
            object.graphics.style = _style_with(object.graphics.style, "fontColor", request.colour);
        elseif request.colour == "" then
            object.ct = _new_link([], [], object.ct(2)).ct;
        else
            object.ct(1) = hex2dec("1" + part(request.colour, 2:7));
        end
        level.objs(k) = object;
    end
endfunction
