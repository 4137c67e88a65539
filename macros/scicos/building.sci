// Building a diagram from a script, with no editor. As in a link, an end is [block, port, 1 on the input side],
// and `signal` is ct(2): 1 regular, -1 event, 2 implicit.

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
        block = _defined_block(block);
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

function answer = _is_name(text)
    answer = ~isempty(regexp(text, "/^[A-Za-z_%][A-Za-z0-9_]*\z/"));
endfunction

function block = _defined_block(name)
    if ~_is_name(name) || ~exists(name) || ~or(type(evstr(name)) == [11, 13, 130]) then
        error("""" + name + """ is not the name of an interfacing function.");
    end
    block = scicos_modernize(evstr(name + "(""define"")"));
    if typeof(block) == "Block" && block.gui == "" then
        block.gui = name;
    end
endfunction

// The width and height as drawn: a block that no editor has placed is still in the units of job "define".
function sz = _drawn_size(graphics)
    sz = graphics.sz(:)';
    if min(sz) < 5 then
        sz = 20 * sz;
    end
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
    scs_m = _link_chain("scicos_connect", varargin, 1);
endfunction

// scs_m = scicos_trigger(scs_m, from, to, ...)
//
// Like scicos_connect, from an event output to an event input.
// Example:
// [scs_m, tick] = scicos_add(scicos_diagram(), "CLOCK_c");
// [scs_m, scope] = scicos_add(scs_m, "CEVENTSCOPE");
// scs_m = scicos_trigger(scs_m, tick, scope);
function scs_m = scicos_trigger(varargin)
    scs_m = _link_chain("scicos_trigger", varargin, -1);
endfunction

function scs_m = _link_chain(caller, arguments, signal)
    if length(arguments) < 3 || typeof(arguments(1)) <> "diagram" then
        error(caller + ": it takes a diagram, then two ends or more.");
    end
    scs_m = arguments(1);
    from = [_port_address(caller, scs_m, arguments(2)), 0];
    for i = 3:length(arguments)
        to = [_port_address(caller, scs_m, arguments(i)), 1];
        if _link_at(scs_m, to, signal) <> 0 then
            error(msprintf("%s: input %d of block %d is already linked.", caller, to(2), to(1)));
        end
        [scs_m, from] = _free_end(scs_m, from, signal);
        scs_m = _put_link(scs_m, length(scs_m.objs) + 1, from, to, signal);
        from = [to(1), 1, 0];
    end
endfunction

// scs_m = scicos_wire(scs_m, block, pin, block, pin, ...)
//
// Wires pins together. Each is given by its block's number and its name in model.equations, such as "p" or
// "n", or by its place, such as "in1" or "out2". A pin that has a wire already gets a junction.
// Example:
// [scs_m, source] = scicos_add(scicos_diagram(), "ConstantVoltage", "5");
// [scs_m, lamp] = scicos_add(scs_m, "Resistor", "100");
// [scs_m, ground] = scicos_add(scs_m, "Ground");
// scs_m = scicos_wire(scs_m, source, "p", lamp, "p");
// scs_m = scicos_wire(scs_m, source, "n", lamp, "n", ground, "p");
function scs_m = scicos_wire(scs_m, varargin)
    count = length(varargin);
    if argn(2) < 5 || typeof(scs_m) <> "diagram" || modulo(count, 2) <> 0 then
        error("scicos_wire: it takes a diagram, then two pins or more, each as a block and a name.");
    end
    for k = 3:2:count
        [scs_m, from] = _free_end(scs_m, _find_pin(scs_m, varargin(k - 2), varargin(k - 1)), 2);
        [scs_m, to] = _free_end(scs_m, _find_pin(scs_m, varargin(k), varargin(k + 1)), 2);
        scs_m = _put_link(scs_m, length(scs_m.objs) + 1, from, to, 2);
    end
endfunction

function pin = _find_pin(scs_m, number, name)
    block = scs_m.objs(_port_address("scicos_wire", scs_m, number)(1));
    if type(name) <> 10 || size(name, "*") <> 1 then
        error("scicos_wire: the name of a pin must be one string.");
    end
    for side = ["out", "in"]
        for port = find(block.graphics(side + "_implicit")(:)' == "I")
            names = side + string(port);
            if typeof(block.model.equations) == "modelica" then
                names(2) = block.model.equations(side + "puts")(port);
            end
            if or(names == name) then
                pin = [number(1), port, bool2s(side == "in")];
                return
            end
        end
    end
    error(msprintf("scicos_wire: block %d (%s) has no pin ""%s"".", number(1), block.gui, name));
endfunction

function address = _port_address(caller, scs_m, given)
    is_valid = type(given) == 1 && isreal(given) && or(size(given, "*") == [1, 2]);
    if is_valid then
        address = [given(:)', 1](1:2);
        is_valid = and(address == floor(address) & address >= 1 & address <= [length(scs_m.objs), 1e5]);
    end
    if ~is_valid || typeof(scs_m.objs(address(1))) <> "Block" then
        error(caller + ": each end must be the number of a block of the diagram, or [block, port].");
    end
endfunction

// The field of the graphics that lists the links on the side of this end.
function field = _links_field(address, signal)
    fields = ["pout", "pin"; "peout", "pein"];
    field = fields(1 + (signal == -1), 1 + address(3));
endfunction

// The number of the link at an end, or 0.
function number = _link_at(scs_m, address, signal)
    links = scs_m.objs(address(1)).graphics(_links_field(address, signal));
    number = 0;
    if address(2) <= size(links, "*") then
        number = links(address(2));
    end
endfunction

// Event links are red, and the others black.
function link = _new_link(from, to, signal)
    link = scicos_link(from = from, to = to, ct = [1 + 4 * (signal == -1), signal]);
endfunction

function scs_m = _put_link(scs_m, number, from, to, signal)
    scs_m.objs(number) = _new_link(from, to, signal);
    for address = list(from, to)
        scs_m.objs(address(1)).graphics(_links_field(address, signal))(address(2), 1) = number;
    end
endfunction

// The end itself when it has no link; otherwise the free output of a split that is put in its link.
function [scs_m, address] = _free_end(scs_m, address, signal)
    number = _link_at(scs_m, address, signal);
    if number == 0 then
        return
    end
    old = scs_m.objs(number);
    [scs_m, split] = scicos_add(scs_m, ["CLKSPLIT_f", "", "SPLIT_f", "IMPSPLIT_f"](signal + 2));
    if signal <> 2 then
        scs_m.objs(split).graphics.orig = _place_after(scs_m.objs(address(1)), signal);
    end
    scs_m = _put_link(scs_m, number, old.from, [split, 1, 1], signal);
    scs_m = _put_link(scs_m, split + 1, [split, 1, 0], old.to, signal);
    address = [split, 2, 0];
endfunction

// Just outside a block's output: to its right, or below it for events.
function place = _place_after(block, signal)
    sides = _drawn_size(block.graphics);
    offset = [sides(1) + 20, sides(2) / 2];
    if signal == -1 then
        offset = [sides(1) / 2, sides(2) + 20];
    end
    place = block.graphics.orig(:)' + offset;
endfunction
