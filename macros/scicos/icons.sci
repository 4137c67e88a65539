// What the scene of a diagram (toolbox/scicos/scene) needs from the language.

// Runs the gr_i of a user's block, among the variables that such code expects. As always in Scicos, the
// code sees the block with its lower left corner at orig.
function _run_icon_instructions(o, defined)
    %instructions = defined.graphics.gr_i;
    if type(%instructions) == 15 & length(%instructions) > 0 then
        %instructions = %instructions(1);
    end
    if type(%instructions) <> 10 then
        return
    end
    [arg1, graphics, model] = (o, o.graphics, o.model);
    [orig, sz, exprs, label] = (graphics.orig, graphics.sz, graphics.exprs, graphics.exprs);
    [orient, flip, dx, %zoom] = (%t, %t, 0, 1);
    execstr(%instructions);
endfunction

// The key "icon" of a block's style holds the lines of its own icon, in the form that standard_draw takes.
// Bars part them, and what a style cannot hold is escaped as in an address.
function escapes = _icon_escapes()
    escapes = ["%", "%25"; ";", "%3B"; "=", "%3D"; "|", "%7C"];
endfunction

function lines = _icon_lines(value)
    lines = strsplit(value, "|");
    for escape = _icon_escapes()($:-1:1, :)'
        lines = strsubst(lines, escape(2), escape(1));
    end
endfunction

function value = _icon_value(lines)
    for escape = _icon_escapes()'
        lines = strsubst(lines, escape(1), escape(2));
    end
    value = strcat(lines, "|");
endfunction
