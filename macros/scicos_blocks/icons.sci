// The pictures of blocks.

// drawing = standard_draw(o)
// drawing = standard_draw(o, icon)
//
// Describes a block's picture, for job "plot". Each line of icon is "outline" and one of box, triangle,
// circle, dot, port or none; or "path" and an SVG path in a square of side 100; or a line of text, in which
// {n} stands for the block's n-th parameter. "path fill" makes a path solid, and "path upright" keeps it from
// turning. "inputs" gives a word for each input, and "upright" keeps the whole icon from turning. The result
// has the fields outline, paths, text, inputs, upright, and instructions: the block's own drawing code, from
// graphics.gr_i. With no icon, the text is the block's name.
// Example:
// drawing = standard_draw(GAINBLK("define"), ["outline triangle"; "{1}"])
function drawing = standard_draw(o, icon, varargin)
    o = scicos_modernize(o);
    instructions = o.graphics.gr_i;
    if type(instructions) == 15 & length(instructions) > 0 then
        instructions = instructions(1);
    end
    drawing = struct("outline", "box", "paths", [], "text", [], "inputs", [], "upright", %f, ..
                     "instructions", []);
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
            place = "{" + string(k) + "}";
            // A unit reads well only after a number.
            if ~isempty(strindex(text, place + " ")) && ~isnum(exprs(k)) then
                text = strsubst(text, "/\" + place + " (V|Hz|Ω|F|H|Pa)(?=,|$)/", place, "r");
            end
            text = strsubst(text, place, exprs(k));
        end
    end
    // An older file may lack the parameter.
    if ~isempty(strindex(template, "{")) && text == template then
        text = strsubst(text, "/\{[0-9]+\}/", "", "r");
    end
endfunction

// For an icon: the word that a parameter numbers from 0, or else the parameter's text.
function word = _chosen_word(job, block, field, words)
    word = "{" + string(field) + "}";
    exprs = block.graphics.exprs;
    if job == "plot" && type(exprs) == 10 && size(exprs, "*") >= field then
        chosen = find(stripblanks(exprs(field)) == string(0:size(words, "*") - 1));
        if chosen <> [] then
            word = words(chosen);
        end
    end
endfunction

// The icon of a sum or a product: a mark at each input, if the field lists plain signs, and else its text.
function icon = _signs_icon(symbol, marks, block, field)
    exprs = [block.graphics.exprs(:); ""];
    text = exprs(max(1, min(field, size(exprs, "*") - 1)));
    signs = strtod(tokens(text, ["[", "]", ";", ",", " "]));
    icon = [symbol; text];
    if size(signs, "*") >= 2 && and(abs(signs) == 1) then
        icon(2) = "inputs " + strcat(marks(1 + (signs < 0)), " ");
    elseif size(signs, "*") == 1 && ~isnan(signs) then
        icon = symbol;
    end
endfunction
