// A plant is a started simulation whose ports are left open, seen as a function from a point to a response:
//
//     [state; input; unknowns] -> [derivative ./ scales; output; residuals]
//
// Only a diagram with implicit blocks has unknowns and residuals, one of each for every entry of its state.x. The
// plant's state is then the entries whose derivatives occur in the equations. The unknown of such an entry is its
// scaled derivative, and that of any other its value.

function plant = _open_plant(caller, scs_m, options)
    if type(options) <> 15 || length(options) <> 2 || ~(options(1) > 0) then
        error(caller + ": the options must be list(step, t), with a positive step.");
    end
    _check_argument(caller, 1, scs_m, "list");
    plant = struct("caller", caller, "step", options(1), "time", options(2));
    [scs_m, plant.variables] = _call_outside(_evaluate_here, scs_m);
    ports = _port_blocks(scs_m);
    sources = _in_port_order(caller, scs_m, ports.in, "IN_f");
    sinks = _in_port_order(caller, scs_m, ports.out, "OUT_f");
    for k = [sources, sinks]
        scs_m.objs(k).model.sim = list("open_port", 4);
        scs_m.objs(k).model.dep_ut = [or(k == sinks), or(k == sources)];
    end
    cpr = scicos_compile(scs_m);
    plant.sim = cpr.sim;
    [plant.input_links, plant.output_links] = _port_links(caller, cpr, sources, sinks);
    plant.inputs = size(_link_values(cpr.state, plant.input_links), "*");
    plant.outputs = size(_link_values(cpr.state, plant.output_links), "*");
    plant.state = _plant_job(plant, cpr.state, "start");
    plant = _with_states(plant);
endfunction

function state = _plant_job(plant, state, job)
    state = _call_outside(_call_among, plant.variables, scicosim, state, plant.time, plant.time, plant.sim, job);
endfunction

function _close_plant(plant)
    _plant_job(plant, plant.state, "finish");
endfunction

function ordered = _in_port_order(caller, scs_m, objects, name)
    ordered = [];
    count = size(objects, "*");
    numbers = [];
    for k = objects'
        numbers($ + 1) = scs_m.objs(k).model.ipar(1);
    end
    for number = 1:count
        if sum(numbers == number) <> 1 then
            error(msprintf("%s: number the %s blocks from 1 to %d, each once.", caller, name, count));
        end
        ordered(1, number) = objects(numbers == number);
    end
endfunction

function [inputs, outputs] = _port_links(caller, cpr, sources, sinks)
    [inputs, outputs] = ([], []);
    for object = sources
        inputs(1, $ + 1) = cpr.sim.outlnk(cpr.sim.outptr(cpr.cor(object)));
    end
    for object = sinks
        if cpr.cor(object) == 0 then
            error(msprintf("%s: the output port that is object %d is not connected.", caller, object));
        end
        outputs(1, $ + 1) = cpr.sim.inplnk(cpr.sim.inpptr(cpr.cor(object)));
    end
endfunction

function values = _link_values(state, links)
    values = [];
    for number = links
        values = [values; state.outtb(number)(:)];
    end
endfunction

function plant = _with_states(plant)
    count = plant.sim.xptr($) - 1;
    [plant.states, plant.scales] = (count, ones(count, 1));
    [plant.guess, plant.unknowns, plant.residuals] = ([], [], []);
    if size(plant.state.x, "*") == count then
        return
    end
    weights = _derivative_weights(plant, count);
    plant.differential = find(weights > 0);
    plant.states = size(plant.differential, "*");
    plant.scales = 1 ./ weights(plant.differential);
    plant.guess = plant.state.x(1:count) .* (weights == 0);
    plant.unknowns = plant.states + plant.inputs + (1:count);
    plant.residuals = plant.states + plant.outputs + (1:count);
endfunction

// How much each derivative moves the residuals and the outputs. The step is long, so that a picofarad is not lost
// in rounding.
function weights = _derivative_weights(plant, count)
    step = 1000;
    at_start = _residuals_and_outputs(plant, plant.state, count);
    weights = zeros(count, 1);
    for k = 1:count
        state = plant.state;
        state.x(count + k) = state.x(count + k) + step;
        weights(k) = norm(_residuals_and_outputs(plant, state, count) - at_start) / step;
    end
endfunction

function values = _residuals_and_outputs(plant, state, count)
    state = _plant_job(plant, state, "linear");
    values = [state.x(1:count); _link_values(state, plant.output_links)];
endfunction

function response = _plant_response(plant, point)
    state = _with_inputs(plant.state, plant.input_links, point(plant.states + 1:plant.states + plant.inputs));
    if isempty(plant.unknowns) then
        state.x = point(1:plant.states)(:);
        state = _plant_job(plant, state, "linear");
        response = [state.x; _link_values(state, plant.output_links)];
        return
    end
    x = point(plant.unknowns);
    rates = x(plant.differential);
    x(plant.differential) = point(1:plant.states);
    derivatives = zeros(x);
    derivatives(plant.differential) = plant.scales .* rates;
    state.x = [x; derivatives];
    state = _plant_job(plant, state, "linear");
    response = [rates; _link_values(state, plant.output_links); state.x(1:size(x, "*"))];
endfunction

function state = _with_inputs(state, links, values)
    next = 0;
    for number = links
        shape = size(state.outtb(number));
        state.outtb(number) = matrix(values(next + (1:prod(shape))), shape);
        next = next + prod(shape);
    end
endfunction

// The slopes of the response along these entries of the point.
function J = _plant_jacobian(plant, point, entries)
    J = [];
    for k = entries
        [above, below] = (point, point);
        step = plant.step * (1 + 1e-4 * abs(point(k)));
        above(k) = point(k) + step;
        below(k) = point(k) - step;
        J = [J, (_plant_response(plant, above) - _plant_response(plant, below)) / (above(k) - below(k))];
    end
endfunction
