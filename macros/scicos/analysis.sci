// sys = lincos(scs_m)
// sys = lincos(scs_m, x0, u0, list(step, t))
//
// The linear state-space system that matches a diagram near the state x0 and the input u0, both zero by
// default. The inputs and outputs are the diagram's IN_f and OUT_f blocks, in the order of their numbers.
// Derivatives are central differences at time t (0), over step (1e-6) times 1 + 1e-4 * abs(value).
// Example:
// parts = list(IN_f("define"), INTEGRAL_f("define"), OUT_f("define"), ..
//              scicos_link(from = [1 1 0], to = [2 1 1]), scicos_link(from = [2 1 0], to = [3 1 1]));
// lincos(scicos_diagram(objs = parts)).B
function sys = lincos(scs_m, x0, u0, options)
    if argn(2) < 1 then
        error("lincos: a diagram is needed.");
    end
    if argn(2) < 2 then
        x0 = [];
    end
    if argn(2) < 3 then
        u0 = [];
    end
    if argn(2) < 4 then
        options = list(1e-6, 0);
    end
    plant = _open_plant("lincos", scs_m, options);
    n = plant.states;
    point = [_sized_column(plant, "x0", x0, n); _sized_column(plant, "u0", u0, plant.inputs)];
    J = _plant_jacobian(plant, point);
    _close_plant(plant);
    sys = syslin("c", J(1:n, 1:n), J(1:n, n + 1:$), J(n + 1:$, 1:n), J(n + 1:$, n + 1:$));
endfunction

// [X, U, Y, XP] = steadycos(scs_m, X, U, Y, free_x, free_u, free_y)
// [X, U, Y, XP] = steadycos(scs_m, X, U, Y, free_x, free_u, free_y, free_xp, list(step, t))
//
// An equilibrium of a diagram that has IN_f and OUT_f blocks. The entries of the state X and the input U that
// free_x and free_u number are varied, from the given values, until the output is Y and the derivative XP is
// zero, except at free_y and free_xp. [] stands for zeros, and 1:$ for every entry. When there is no
// equilibrium it warns, and gives the nearest point in the least-squares sense.
// Example:
// parts = list(IN_f("define"), CLSS("define"), OUT_f("define"), ..
//              scicos_link(from = [1 1 0], to = [2 1 1]), scicos_link(from = [2 1 0], to = [3 1 1]));
// [X, U] = steadycos(scicos_diagram(objs = parts), [], [], 2, 1:$, 1:$, [])
function [X, U, Y, XP] = steadycos(scs_m, X, U, Y, free_x, free_u, free_y, free_xp, options)
    if argn(2) < 7 then
        error("steadycos: a diagram, X, U, Y and the free entries of each are needed.");
    end
    if argn(2) < 8 then
        free_xp = [];
    end
    if argn(2) < 9 then
        options = list(1e-6, 0);
    end
    plant = _open_plant("steadycos", scs_m, options);
    n = plant.states;
    point = [_sized_column(plant, "X", X, n); _sized_column(plant, "U", U, plant.inputs)];
    wanted = [zeros(n, 1); _sized_column(plant, "Y", Y, plant.outputs)];
    varied = find([_marked(n, free_x); _marked(plant.inputs, free_u)]);
    imposed = find(~[_marked(n, free_xp); _marked(plant.outputs, free_y)]);
    point = _settle_plant(plant, point, wanted, varied, imposed);
    response = _plant_response(plant, point);
    _close_plant(plant);
    [X, U, XP, Y] = (point(1:n), point(n + 1:$), response(1:n), response(n + 1:$));
endfunction

function marks = _marked(count, indices)
    marks = zeros(count, 1) == 1;
    marks((1:count)(indices)) = %t;
endfunction

function column = _sized_column(plant, name, value, count)
    if isempty(value) then
        value = zeros(count, 1);
    end
    if type(value) <> 1 || ~isreal(value) || size(value, "*") <> count then
        _close_plant(plant);
        error(msprintf("%s: %s must be a real vector of size %d, or [].", plant.caller, name, count));
    end
    column = value(:);
endfunction

// Gauss-Newton steps of least norm, each halved until it helps. The unknowns may be more or fewer than the
// equations.
function point = _settle_plant(plant, point, wanted, varied, imposed)
    miss = (_plant_response(plant, point) - wanted)(imposed);
    for iteration = 1:200
        if norm(miss) == 0 | isempty(varied) then
            break
        end
        step = pinv(_plant_jacobian(plant, point)(imposed, varied)) * miss;
        for fraction = 0.5 .^ (0:30)
            trial = point;
            trial(varied) = point(varied) - fraction * step;
            trial_miss = (_plant_response(plant, trial) - wanted)(imposed);
            if norm(trial_miss) < norm(miss) then
                break
            end
        end
        if ~(norm(trial_miss) < norm(miss)) then
            break
        end
        [point, miss] = (trial, trial_miss);
    end
    if ~(norm(miss) <= 1e-6 * (1 + norm(point))) then
        warning(msprintf("steadycos: no equilibrium was found. The nearest point misses by %g.", norm(miss)));
    end
endfunction

// A plant is a started simulation, with the links of its ports.
function plant = _open_plant(caller, scs_m, options)
    if type(options) <> 15 || length(options) <> 2 || ~(options(1) > 0) then
        error(caller + ": the options must be list(step, t), with a positive step.");
    end
    [scs_m, sources, sinks] = _expose_ports(caller, scicos_evaluate(scs_m));
    cpr = scicos_compile(scs_m);
    if or(cpr.sim.funtyp > 10000) then
        error(caller + ": implicit blocks are not supported.");
    end
    plant = struct("caller", caller, "step", options(1), "time", options(2), "sim", cpr.sim, ..
                   "states", size(cpr.state.x, "*"), "input_links", [], "output_links", []);
    for object = sources
        plant.input_links($ + 1) = cpr.sim.outlnk(cpr.sim.outptr(cpr.cor(object)));
    end
    for object = sinks
        if cpr.cor(object) == 0 then
            error(msprintf("%s: the output port that is object %d is not connected.", caller, object));
        end
        plant.output_links($ + 1) = cpr.sim.inplnk(cpr.sim.inpptr(cpr.cor(object)));
    end
    plant.inputs = size(_link_values(cpr.state, plant.input_links), "*");
    plant.outputs = size(_link_values(cpr.state, plant.output_links), "*");
    plant.state = scicosim(cpr.state, plant.time, plant.time, plant.sim, "start");
endfunction

function _close_plant(plant)
    scicosim(plant.state, plant.time, plant.time, plant.sim, "finish");
endfunction

// Turns the port blocks into blocks that leave their links alone, and lists them by their numbers.
function [scs_m, sources, sinks] = _expose_ports(caller, scs_m)
    ports = struct("in", [], "out", []);
    for k = 1:length(scs_m.objs)
        object = scs_m.objs(k);
        if typeof(object) <> "Block" then
            continue
        end
        role = _port_role(object);
        if role == "in" | role == "out" then
            ports(role) = [ports(role); object.model.ipar(1), k];
            scs_m.objs(k).model.sim = list("open_port", 4);
            scs_m.objs(k).model.dep_ut = [role == "out", role == "in"];
        end
    end
    sources = _in_port_order(caller, ports.in, "IN_f");
    sinks = _in_port_order(caller, ports.out, "OUT_f");
endfunction

function objects = _in_port_order(caller, ports, name)
    objects = [];
    if isempty(ports) then
        return
    end
    ports = gsort(ports, "lr", "i");
    if or(ports(:, 1) <> (1:size(ports, 1))') then
        error(msprintf("%s: number the %s blocks from 1 to %d, each once.", caller, name, size(ports, 1)));
    end
    objects = ports(:, 2)';
endfunction

function values = _link_values(state, links)
    values = [];
    for number = links(:)'
        values = [values; state.outtb(number)(:)];
    end
endfunction

// [derivative; output] at point = [state; input].
function response = _plant_response(plant, point)
    state = plant.state;
    state.x = point(1:plant.states);
    next = plant.states;
    for number = plant.input_links(:)'
        shape = size(state.outtb(number));
        state.outtb(number) = matrix(point(next + (1:prod(shape))), shape);
        next = next + prod(shape);
    end
    state = scicosim(state, plant.time, plant.time, plant.sim, "linear");
    response = [state.x; _link_values(state, plant.output_links)];
endfunction

function J = _plant_jacobian(plant, point)
    J = zeros(plant.states + plant.outputs, size(point, "*"));
    for k = 1:size(J, 2)
        [above, below] = (point, point);
        step = plant.step * (1 + 1e-4 * abs(point(k)));
        above(k) = point(k) + step;
        below(k) = point(k) - step;
        J(:, k) = (_plant_response(plant, above) - _plant_response(plant, below)) / (above(k) - below(k));
    end
endfunction
