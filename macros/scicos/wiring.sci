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
        [scs_m, from] = _free_pin(scs_m, _find_pin(scs_m, varargin(k - 2), varargin(k - 1)));
        [scs_m, to] = _free_pin(scs_m, _find_pin(scs_m, varargin(k), varargin(k + 1)));
        scs_m = _put_wire(scs_m, length(scs_m.objs) + 1, from, to);
    end
endfunction

// The end of a link: [block, port, 1 on the input side].
function pin = _find_pin(scs_m, number, name)
    block = scs_m.objs(_link_end(scs_m, number, struct("caller", "scicos_wire"))(1));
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

// The pin itself when it has no wire; otherwise the free end of a junction that is put in its wire.
function [scs_m, pin] = _free_pin(scs_m, pin)
    number = _link_at(scs_m, pin, ["pout", "pin"](1 + pin(3)));
    if number == 0 then
        return
    end
    wire = scs_m.objs(number);
    [scs_m, junction] = scicos_add(scs_m, "IMPSPLIT_f");
    scs_m = _put_wire(scs_m, number, wire.from, [junction, 1, 1]);
    scs_m = _put_wire(scs_m, junction + 1, [junction, 1, 0], wire.to);
    pin = [junction, 2, 0];
endfunction

function scs_m = _put_wire(scs_m, number, from, to)
    scs_m.objs(number) = scicos_link(from = from, to = to, ct = [1, 2]);
    for pin = list(from, to)
        scs_m.objs(pin(1)).graphics(["pout", "pin"](1 + pin(3)))(pin(2), 1) = number;
    end
endfunction
