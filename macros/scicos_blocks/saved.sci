// A block with the model that Xcos saved for it, for when its parameters cannot be evaluated. A few of our
// computational functions keep in dstate, and update at each step, what those of Xcos keep out of sight.
function block = _saved_block(block)
    keep_more = ["EVTDLY_c", "HYSTHERESIS", "BACKLASH", "RATELIMITER", "VARIABLE_DELAY", "TKSCALE", "CURVE_c"];
    if typeof(block.model.rpar) == "diagram" then
        for k = 1:length(block.model.rpar.objs)
            if typeof(block.model.rpar.objs(k)) == "Block" then
                block.model.rpar.objs(k) = _saved_block(block.model.rpar.objs(k));
            end
        end
    elseif or(block.gui == keep_more) then
        execstr("fresh = " + block.gui + "(""define"")");
        block.model.sim = fresh.model.sim;
        block.model.blocktype = fresh.model.blocktype;
        block.model.dstate = fresh.model.dstate;
        if block.gui == "BACKLASH" then
            block.model.dstate = block.model.rpar(1);
            block.model.nzcross = 0;
        elseif block.gui == "HYSTHERESIS" then
            block.model.blocktype = "x";
        end
    end
endfunction
