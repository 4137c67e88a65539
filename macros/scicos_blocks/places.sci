// Where a block and its ports are in the diagram.

// [x, y] = standard_origin(o)
//
// The corner of a block, for job "getorigin".
// Example:
// [x, y] = standard_origin(GAINBLK("define"))
function [x, y] = standard_origin(o)
    o = scicos_modernize(o);
    x = o.graphics.orig(1);
    y = o.graphics.orig(2);
endfunction

// [x, y, typ] = standard_inputs(o)
//
// Where a block's inputs are, for job "getinputs": regular ones down its left side (typ 1), then event ones
// along its top (typ -1). A flipped block has its regular inputs on the right.
// Example:
// [x, y, typ] = standard_inputs(DLSS("define"))
function [x, y, typ] = standard_inputs(o, icon)
    o = scicos_modernize(o);
    [x, y, typ] = _port_places(o.graphics, size(o.model.in, "*"), size(o.model.evtin, "*"), %t);
    if argn(2) == 2 then
        [x, y] = _round_places(o.graphics, icon, x, y, %t);
    end
endfunction

// [x, y, typ] = standard_outputs(o)
//
// Where a block's outputs are, for job "getoutputs": regular ones down its right side (typ 1), then event
// ones along its bottom (typ -1). A flipped block has its regular outputs on the left.
// Example:
// [x, y, typ] = standard_outputs(STEP("define"))
function [x, y, typ] = standard_outputs(o, icon)
    o = scicos_modernize(o);
    [x, y, typ] = _port_places(o.graphics, size(o.model.out, "*"), size(o.model.evtout, "*"), %f);
    if argn(2) == 2 then
        [x, y] = _round_places(o.graphics, icon, x, y, %f);
    end
endfunction

// [x, y, typ] = standard_input(o)
//
// The 1997 name of standard_inputs.
// Example:
// [x, y, typ] = standard_input(DLSS("define"))
function [x, y, typ] = standard_input(o)
    [x, y, typ] = standard_inputs(o);
endfunction

// [x, y, typ] = standard_output(o)
//
// The 1997 name of standard_outputs.
// Example:
// [x, y, typ] = standard_output(STEP("define"))
function [x, y, typ] = standard_output(o)
    [x, y, typ] = standard_outputs(o);
endfunction

function [x, y, typ] = _port_places(graphics, regular, events, is_input)
    across = [ones(1, regular) * (graphics.flip <> is_input), (1:events) / (events + 1)];
    up = [(regular:-1:1) / (regular + 1), ones(1, events) * is_input];
    typ = [ones(1, regular), -ones(1, events)];
    [x, y] = _block_points(graphics, across, up);
endfunction

// A dot has its ports at its centre. A circle has its inputs below, beside and above, and its output beside.
function [x, y] = _round_places(graphics, icon, x, y, is_input)
    count = size(x, "*");
    if or(icon == "outline dot") then
        [x, y] = _block_points(graphics, 0.5 * ones(1, count), 0.5 * ones(1, count));
    elseif or(icon == "outline circle") & is_input & count <= 3 then
        places = [0.5, 0; bool2s(~graphics.flip), 0.5; 0.5, 1];
        if count == 2 then
            places(2, :) = [];
        end
        [x, y] = _block_points(graphics, places(1:count, 1)', places(1:count, 2)');
    elseif or(icon == "outline circle") & count == 1 then
        [x, y] = _block_points(graphics, bool2s(graphics.flip), 0.5);
    end
endfunction

// From fractions of the block's width and height to the diagram's coordinates.
function [x, y] = _block_points(graphics, across, up)
    x = [];
    y = [];
    if ~isempty(across) then
        x = graphics.orig(1) + graphics.sz(1) * across;
        y = graphics.orig(2) + graphics.sz(2) * up;
    end
endfunction
