// A block with the model that Xcos saved for it, for when its parameters cannot be evaluated. A few of our
// computational functions keep in dstate, and update at each step, what those of Xcos keep out of sight.
function block = _saved_block(block)
    model = block.model;
    if typeof(model.rpar) == "diagram" then
        for k = 1:length(model.rpar.objs)
            if typeof(model.rpar.objs(k)) == "Block" then
                model.rpar.objs(k) = _saved_block(model.rpar.objs(k));
            end
        end
    end
    select block.gui
    case "EVTDLY_c" then
        model.dstate = 0;
    case "HYSTHERESIS" then
        model.dstate = 0;
        model.blocktype = "x";
    case "BACKLASH" then
        model.dstate = model.rpar(1);
        model.blocktype = "x";
        model.nzcross = 0;
    case "RATELIMITER" then
        model.dstate = [0; 0];
        model.blocktype = "x";
    case "VARIABLE_DELAY" then
        model.blocktype = "x";
    case "TKSCALE" then
        model.dstate = mean(model.rpar(1:2));
    case "CURVE_c" then
        model.dstate = -1;
        model.rpar = _saved_table(model);
    case "LOOKUP_c" then
        model.rpar = _saved_table(model);
    end
    block.model = model;
endfunction

// Xcos keeps a quadratic spline as coefficients, and we as slopes.
function table = _saved_table(model)
    table = model.rpar(:);
    count = model.ipar(1);
    if model.ipar(2) == 2 then
        table = [table(1:2 * count); _quadratic_slopes(table(1:count), table(count + 1:2 * count))];
    end
endfunction
