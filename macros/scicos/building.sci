// Building a diagram from a script, with no editor.

// [scs_m, k] = scicos_add(scs_m, block)
// [scs_m, k] = scicos_add(scs_m, block, parameters, label)
//
// Adds a block to a diagram, and gives its number. The block is a value, or the name of an interfacing
// function. The parameters are the texts of its dialog, or [] to keep them; they may use the context.
// Example:
// [scs_m, gain] = scicos_add(scicos_diagram(), "GAINBLK_f", "2 * %pi", "Kp");
function [scs_m, k] = scicos_add(scs_m, block, parameters, label)
    if argn(2) < 2 || typeof(scs_m) <> "diagram" then
        error("scicos_add: it takes a diagram, then a block.");
    end
    if type(block) == 10 then
        _check_argument("scicos_add", 2, block, "string scalar");
        if isempty(regexp(block, "/^[A-Za-z_%]\w*$/")) then
            error("scicos_add: """ + block + """ is not the name of an interfacing function.");
        end
        block = evstr(block + "(""define"")");
    elseif typeof(block) <> "Block" then
        error("scicos_add: argument 2 must be a block, or the name of an interfacing function.");
    end
    if argn(2) >= 3 && ~isequal(parameters, []) then
        if type(parameters) == 10 then
            parameters = parameters(:);
        end
        block.graphics.exprs = parameters;
    end
    if argn(2) >= 4 then
        _check_argument("scicos_add", 4, label, "string scalar");
        block.model.label = label;
    end
    k = length(scs_m.objs) + 1;
    block.graphics.orig = [120 * modulo(k - 1, 8), 100 * floor((k - 1) / 8)];
    scs_m.objs(k) = block;
endfunction

// scs_m = scicos_connect(scs_m, from, to, ...)
//
// Links an output to an input. Each is a block's number, which means its first port, or [block, port]. With
// more arguments it goes on from each block's first output, in a chain. An output that is already linked
// gets a split.
// Example:
// [scs_m, sine] = scicos_add(scicos_diagram(), "GENSIN_f");
// [scs_m, integral] = scicos_add(scs_m, "INTEGRAL_f");
// scs_m = scicos_connect(scs_m, sine, integral);
function scs_m = scicos_connect(varargin)
    scs_m = _link_chain(varargin, struct("caller", "scicos_connect", "outputs", "pout", "inputs", "pin", ..
                                         "split", "SPLIT_f", "ct", [1, 1]));
endfunction

// scs_m = scicos_trigger(scs_m, from, to, ...)
//
// Like scicos_connect, from an event output to an event input.
// Example:
// [scs_m, tick] = scicos_add(scicos_diagram(), "CLOCK_c");
// [scs_m, scope] = scicos_add(scs_m, "CEVENTSCOPE");
// scs_m = scicos_trigger(scs_m, tick, scope);
function scs_m = scicos_trigger(varargin)
    scs_m = _link_chain(varargin, struct("caller", "scicos_trigger", "outputs", "peout", "inputs", "pein", ..
                                         "split", "CLKSPLIT_f", "ct", [5, -1]));
endfunction

function scs_m = _link_chain(arguments, kind)
    if length(arguments) < 3 || typeof(arguments(1)) <> "diagram" then
        error(kind.caller + ": it takes a diagram, then two ends or more.");
    end
    scs_m = arguments(1);
    from = _link_end(scs_m, arguments(2), kind);
    for i = 3:length(arguments)
        to = _link_end(scs_m, arguments(i), kind);
        if _link_at(scs_m, to, kind.inputs) <> 0 then
            error(msprintf("%s: input %d of block %d is already linked.", kind.caller, to(2), to(1)));
        end
        if _link_at(scs_m, from, kind.outputs) <> 0 then
            [scs_m, from] = _split_link(scs_m, from, kind);
        end
        scs_m = _put_link(scs_m, length(scs_m.objs) + 1, from, to, kind);
        from = [to(1), 1];
    end
endfunction

function address = _link_end(scs_m, given, kind)
    is_valid = type(given) == 1 && isreal(given) && or(size(given, "*") == [1, 2]);
    if is_valid then
        address = [given(:)', 1](1:2);
        is_valid = and(address == floor(address) & address >= 1 & address <= [length(scs_m.objs), 1e5]);
    end
    if ~is_valid || typeof(scs_m.objs(address(1))) <> "Block" then
        error(kind.caller + ": each end must be the number of a block of the diagram, or [block, port].");
    end
endfunction

// The number of the link at a port, or 0.
function number = _link_at(scs_m, address, ports)
    links = scs_m.objs(address(1)).graphics(ports);
    number = 0;
    if address(2) <= size(links, "*") then
        number = links(address(2));
    end
endfunction

function scs_m = _put_link(scs_m, number, from, to, kind)
    scs_m.objs(number) = scicos_link(from = [from, 0], to = [to, 1], ct = kind.ct);
    scs_m.objs(from(1)).graphics(kind.outputs)(from(2), 1) = number;
    scs_m.objs(to(1)).graphics(kind.inputs)(to(2), 1) = number;
endfunction

// Puts a split in the link that leaves a port, and gives the split's free output.
function [scs_m, free] = _split_link(scs_m, from, kind)
    number = _link_at(scs_m, from, kind.outputs);
    to = scs_m.objs(number).to(1:2);
    [scs_m, split] = scicos_add(scs_m, kind.split);
    scs_m.objs(split).graphics.orig = _place_after(scs_m.objs(from(1)), kind.split == "SPLIT_f");
    scs_m = _put_link(scs_m, number, from, [split, 1], kind);
    scs_m = _put_link(scs_m, split + 1, [split, 1], to, kind);
    free = [split, 2];
endfunction

// Just outside a block's output: to its right, or below it for events. One unit of size is drawn 20 long.
function place = _place_after(block, is_regular)
    sides = 20 * block.graphics.sz(:)';
    offset = [sides(1) / 2, sides(2) + 20];
    if is_regular then
        offset = [sides(1) + 20, sides(2) / 2];
    end
    place = block.graphics.orig(:)' + offset;
endfunction
