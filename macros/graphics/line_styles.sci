// The specifications, such as "r--o", and the properties that plot and its kin take.

// Reads a specification such as "r--o" or "blue square". What it leaves open is [].
function [spec, is_valid] = _line_spec(text)
    lines = ["-" "--" "-." ":"];
    marks = ["." "+" "x" "diamond" "^" "v" "o" "*" "square" ">" "<" "pentagram"];
    colors = ["red" "green" "blue" "cyan" "magenta" "yellow" "white" "black" "k"];
    words = [lines, marks, colors];
    values = list(1, 2, 4, 8, 0, 1, 2, 5, 6, 7, 9, 10, 11, 12, 13, 14, colors(1), colors(2), colors(3), ..
                  colors(4), colors(5), colors(6), colors(7), "black", "black");
    fields = [repmat("line", 1, 4), repmat("mark", 1, 12), repmat("color", 1, 9)];
    spec = struct("line", [], "mark", [], "color", []);
    text = convstr(strsubst(text, " ", ""));
    is_valid = length(text) < 40;
    while text <> "" && is_valid
        // The longest start of a word wins.
        for taken = min(length(text), 9):-1:1
            found = find(part(words, 1:taken) == part(text, 1:taken), 1);
            if ~isempty(found) then
                break
            end
        end
        is_valid = ~isempty(found);
        if is_valid then
            spec(fields(found)) = values(found);
            text = part(text, taken + 1:length(text));
        end
    end
endfunction

function _apply_spec(curve, spec)
    if ~isempty(spec.color) then
        index = color(spec.color);
        set(curve, "foreground", index, "mark_foreground", index);
    end
    if ~isempty(spec.mark) then
        set(curve, "mark_style", spec.mark, "mark_size", 6, "line_mode", "off");
    end
    if ~isempty(spec.line) then
        set(curve, "line_style", spec.line, "line_mode", "on");
    end
endfunction

// The whole name of one of plot's properties, which may be cut short; "" for any other text.
function property = _plot_property(text)
    names = ["color" "foreground" "linestyle" "linewidth" "thickness" "marker" "markstyle" "markersize" ..
             "marksize" "markeredgecolor" "markforeground" "markerfacecolor" "markbackground" "visible" ..
             "clipping" "tag" "xdata" "ydata" "zdata"];
    text = convstr(strsubst(text, "_", ""));
    property = "";
    found = find(part(names, 1:length(text)) == text, 1);
    if length(text) >= 3 && ~isempty(found) then
        property = names(found);
    end
endfunction

function _set_mark_color(name, curve, property, value)
    if isequal(value, "auto") then
        set(curve, property, curve.foreground);
    elseif isequal(value, "none") then
        set(curve, property, 0);
    else
        set(curve, property, _color_index(name, value));
    end
endfunction

function _apply_plot_property(name, curve, property, value)
    select property
    case "color" then
        index = _color_index(name, value);
        set(curve, "foreground", index, "mark_foreground", index);
    case "foreground" then
        curve.foreground = _color_index(name, value);
    case "linewidth" then
        curve.thickness = value;
    case "clipping" then
        curve.clip_state = value;
    else
        if or(property == ["markersize" "marksize"]) then
            curve.mark_size = value;
        elseif or(property == ["markeredgecolor" "markforeground"]) then
            _set_mark_color(name, curve, "mark_foreground", value);
        elseif or(property == ["markerfacecolor" "markbackground"]) then
            _set_mark_color(name, curve, "mark_background", value);
        elseif or(property == ["xdata" "ydata" "zdata"]) && curve.type == "Polyline" then
            curve.data(:, ascii(part(property, 1)) - ascii("w")) = value(:);
        elseif or(property == ["linestyle" "marker" "markstyle"]) then
            _apply_style_word(name, curve, property == "linestyle", value);
        else
            set(curve, property, value);
        end
    end
endfunction

function _apply_style_word(name, curve, is_line, value)
    kinds = ["mark" "line"];
    kind = kinds(1 + is_line);
    if isequal(value, "none") then
        set(curve, kind + "_mode", "off");
        return
    end
    if type(value) == 10 then
        value = _line_spec(value(1))(kind);
    end
    if isempty(value) then
        error(msprintf("%s: there is no such %s style.", name, kind));
    end
    set(curve, kind + "_style", value, kind + "_mode", "on");
    if ~is_line && curve.mark_size == 0 then
        curve.mark_size = 6;
    end
endfunction
