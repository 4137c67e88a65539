// What the code generator compiles: one level of an evaluated diagram, with its ports left open.
//
// The inputs are read once in each step, so one event activates them all: the level's event input if it has
// just one, and else a new one. `period` is that of the clock outside which drives the level, or 0.
function [level, period] = _standalone_level(scs_m, numbers)
    path = [];
    level = scs_m;
    for number = numbers
        path($ + 1) = number;
        level = level.objs(number).model.rpar;
    end
    ports = _port_blocks(level);
    period = 0;
    if ~isempty(path) then
        [level, period] = _learn_from_outside(scs_m, path, level, ports);
    end
    level = _open_ports(level, ports);
endfunction

function level = _open_ports(level, ports)
    // The model of an event input has an event output, and the other way round.
    stems = struct("in", "input", "out", "output", "evtin", "event", "evtout", "event");
    for role = fieldnames(ports)'
        for k = ports(role)'
            block = level.objs(k);
            if isempty(stripblanks(block.model.label + block.graphics.id)) then
                block.model.label = stems(role) + string(block.model.ipar(1));
            end
            block.model.sim = list("open_port", 4);
            block.model.dep_ut = [role == "out", %f];
            block.model.firing = -ones(block.model.evtout);
            if role == "in" then
                block.model.evtin = 1;
                block.graphics.pein = 0;
            elseif role == "evtout" then
                block.model.dstate = 0;
            end
            level.objs(k) = block;
        end
    end
    if size(ports.evtin, "*") == 1 then
        step = ports.evtin;
    elseif isempty(ports.in) then
        return
    else
        [level, step] = scicos_add(level, "CLKINV_f", [], "step");
        level.objs(step).model.sim = list("open_port", 4);
        level.objs(step).model.firing = -1;
    end
    level.objs(step).model.ipar = 0;
    for k = ports.in'
        level = scicos_trigger(level, step, k);
    end
endfunction

// Ports mostly inherit their sizes and types. So the whole diagram is compiled with a probe on each input. When
// that fails, because the rest is unfinished, the level must settle them by itself.
function [level, period] = _learn_from_outside(scs_m, path, level, ports)
    period = 0;
    probed = level;
    probes = [];
    for k = [ports.in; ports.evtin]'
        if or(k == ports.in) then
            [probed, probes($ + 1)] = scicos_add(probed, "OUT_f");
            probed = scicos_connect(probed, k, probes($));
        else
            [probed, probes($ + 1)] = scicos_add(probed, "CLKOUTV_f");
            probed = scicos_trigger(probed, k, probes($));
        end
        probed.objs(probes($)).model.sim = list("open_port", 4);
    end
    try
        cpr = scicos_compile(_with_level(scs_m, path, probed));
    catch
        return
    end
    blocks = cpr.cor;
    for number = path'
        blocks = blocks(number);
    end
    for i = 1:size(ports.in, "*")
        signal = cpr.state.outtb(cpr.sim.inplnk(cpr.sim.inpptr(blocks(probes(i)))));
        level.objs(ports.in(i)).model = _with_output_like(level.objs(ports.in(i)).model, signal);
    end
    if size(ports.evtin, "*") == 1 then
        period = _period_of_block(cpr.sim, blocks(probes($)));
    end
endfunction

function scs_m = _with_level(scs_m, path, level)
    if isempty(path) then
        scs_m = level;
    else
        scs_m.objs(path(1)).model.rpar = _with_level(scs_m.objs(path(1)).model.rpar, path(2:$), level);
    end
endfunction

function model = _with_output_like(model, signal)
    [model.out, model.out2] = size(signal);
    if type(signal) == 8 then
        model.outtyp = 2 + find(inttype(signal) == [4, 2, 1, 14, 12, 11]);
    else
        model.outtyp = 2 - isreal(signal);
    end
endfunction

// The period of the one clock that activates a block, or 0.
function period = _period_of_block(sim, block)
    period = 0;
    rows = find(sim.ordclk(:, 1) == block);
    if size(rows, "*") <> 1 then
        return
    end
    source = find(sim.clkptr <= find(sim.ordptr <= rows)($))($);
    parameters = sim.rpar(sim.rpptr(source):sim.rpptr(source + 1) - 1);
    if isequal(sim.funs(source), "evtdly4") | isequal(sim.funs(source), "evtdly") then
        period = max(parameters(1), 0);
    elseif isequal(sim.funs(source), "sample_clock") & size(parameters, "*") == 4 then
        period = parameters(2) / parameters(4);
    end
endfunction
