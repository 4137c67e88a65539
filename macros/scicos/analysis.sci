// Linearisation and equilibria, on the plants of plant.sci.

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
    point = [_sized_column(plant, "x0", x0, n); _sized_column(plant, "u0", u0, plant.inputs); plant.guess];
    J = _plant_jacobian(plant, _consistent_point(plant, point), 1:size(point, "*"));
    _close_plant(plant);
    J = _without_unknowns(plant, J);
    J(1:n, :) = diag(plant.scales) * J(1:n, :);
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
    point = [_sized_column(plant, "X", X, n); _sized_column(plant, "U", U, plant.inputs); plant.guess];
    wanted = [zeros(n, 1); _sized_column(plant, "Y", Y, plant.outputs); zeros(plant.guess)];
    [states, inputs, outputs] = (1:n, n + 1:n + plant.inputs, n + 1:n + plant.outputs);
    varied = unique([_chosen(states, free_x), _chosen(inputs, free_u), plant.unknowns]);
    imposed = setdiff([states, outputs, plant.residuals], [_chosen(states, free_xp), _chosen(outputs, free_y)]);
    [point, miss] = _settle_plant(plant, point, wanted, varied, imposed);
    if ~_is_settled(point, miss) then
        warning(msprintf("steadycos: no equilibrium was found. The nearest point misses by %g.", norm(miss)));
    end
    response = _plant_response(plant, _consistent_point(plant, point));
    _close_plant(plant);
    [X, U, Y, XP] = (point(states)(:), point(inputs)(:), response(outputs)(:), plant.scales .* response(states)(:));
endfunction

function row = _chosen(entries, indices)
    row = entries(indices)(:)';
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
function [point, miss] = _settle_plant(plant, point, wanted, varied, imposed)
    miss = _plant_miss(plant, point, wanted, imposed);
    for iteration = 1:200
        if norm(miss) == 0 | isempty(varied) then
            return
        end
        step = pinv(_plant_jacobian(plant, point, varied)(imposed, :)) * miss;
        for fraction = 0.5 .^ (0:30)
            trial = point;
            trial(varied) = point(varied) - fraction * step;
            trial_miss = _plant_miss(plant, trial, wanted, imposed);
            if norm(trial_miss) < norm(miss) then
                break
            end
        end
        if ~(norm(trial_miss) < norm(miss)) then
            return
        end
        [point, miss] = (trial, trial_miss);
    end
endfunction

function miss = _plant_miss(plant, point, wanted, imposed)
    miss = (_plant_response(plant, point) - wanted)(imposed)(:);
endfunction

function answer = _is_settled(point, miss)
    answer = norm(miss) <= 1e-6 * (1 + norm(point));
endfunction

// The point with the unknowns that satisfy the implicit equations.
function point = _consistent_point(plant, point)
    if isempty(plant.unknowns) then
        return
    end
    [point, miss] = _settle_plant(plant, point, 0, plant.unknowns, plant.residuals);
    if ~_is_settled(point, miss) then
        _close_plant(plant);
        error(plant.caller + ": the implicit equations have no solution for this state and input.");
    end
endfunction

// The slopes along the state and the input, when the unknowns move so that the residuals stay zero.
function J = _without_unknowns(plant, J)
    if isempty(plant.unknowns) then
        return
    end
    [rows, columns] = (1:plant.residuals(1) - 1, 1:plant.unknowns(1) - 1);
    largest = max(abs(J(plant.residuals, plant.unknowns)), "c");
    equations = diag(1 ./ max(largest, number_properties("tiny"))) * J(plant.residuals, :);
    if ~(rcond(equations(:, plant.unknowns)) > 1e-12) then
        error("lincos: the implicit equations do not fix the derivatives here, so there is no state-space form.");
    end
    if isempty(rows) || isempty(columns) then
        J = [];
        return
    end
    J = J(rows, columns) - J(rows, plant.unknowns) * (equations(:, plant.unknowns) \ equations(:, columns));
endfunction
