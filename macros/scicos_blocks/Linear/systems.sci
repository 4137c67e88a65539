// [x, y, typ] = CLR(job, block)
//
// A continuous transfer function num(s) / den(s), at rest at the start. It must be proper.
// Example:
// block = CLR("define");
function [x, y, typ] = CLR(job, varargin)
    [x, y, typ] = _transfer_function("CLR", job, varargin, list("csslti4", 4), "s");
endfunction

// [x, y, typ] = CLR_f(job, block)
//
// A continuous transfer function: an older name of CLR.
// Example:
// block = CLR_f("define");
function [x, y, typ] = CLR_f(job, varargin)
    [x, y, typ] = _transfer_function("CLR_f", job, varargin, list("csslti", 1), "s");
endfunction

// [x, y, typ] = DLR(job, block)
//
// A discrete transfer function num(z) / den(z), which takes one step at each event. It must be proper.
// Example:
// block = DLR("define");
function [x, y, typ] = DLR(job, varargin)
    [x, y, typ] = _transfer_function("DLR", job, varargin, list("dsslti4", 4), "z");
endfunction

// [x, y, typ] = DLR_f(job, block)
//
// A discrete transfer function: an older name of DLR.
// Example:
// block = DLR_f("define");
function [x, y, typ] = DLR_f(job, varargin)
    [x, y, typ] = _transfer_function("DLR_f", job, varargin, "dsslti", "z");
endfunction

// [A(:); B; C; D] of the controllable canonical form, for as many coefficients above as below.
function matrices = _companion_form(numerator, denominator, variable)
    order = size(denominator, "*") - 1;
    numerator = numerator / denominator($);
    denominator = denominator / denominator($);
    D = numerator($);
    if order == 0 then
        matrices = D;
        return
    end
    A = [zeros(order - 1, 1), eye(order - 1, order - 1); -denominator(1:order)'];
    B = [zeros(order - 1, 1); 1];
    C = numerator(1:order) - D * denominator(1:order);
    if variable == "s" then
        [A, B, C] = _with_scaled_states(A, B, C, denominator);
    end
    matrices = [A(:); B; C; D];
endfunction

function [x, y, typ] = _transfer_function(name, job, arguments, sim, variable)
    fields = ["Numerator", "polynomial(" + variable + ")", "1"
              "Denominator", "polynomial(" + variable + ")", "1+" + variable];
    [block, numerator, denominator] = block_dialog(job, arguments, "Transfer function", fields);
    block_check(or(denominator <> 0), 2, "must not be zero");
    order = max(find(denominator <> 0)) - 1;
    block_check(order <= 1000, 2, "must have a degree of 1000 or less");
    numerator = [numerator; zeros(order + 1, 1)];
    block_check(numerator(order + 2:$) == 0, 1, "must not have a higher degree than the denominator");
    matrices = _companion_form(numerator(1:order + 1), denominator(1:order + 1), variable);
    model = _linear_model(sim, variable, [1, 1], matrices, zeros(order, 1), matrices($));
    [x, y, typ] = block_answer(name, job, block, model, ["{1}"; "path M10 50 H90"; "{2}"]);
endfunction

// The states of a fast system's companion form are so small that the absolute tolerance would leave them
// unchecked. This brings them to the size of the input, by powers of two near the mean size of the poles.
function [A, B, C] = _with_scaled_states(A, B, C, denominator)
    order = size(A, 1);
    lowest = min(find(denominator <> 0));
    if abs(denominator(lowest)) < 1000 then
        return
    end
    speed = round(log2(abs(denominator(lowest))) / (order + 1 - lowest));
    scales = 2 .^ min(speed * (order:-1:1)', 500);
    A = A .* (scales * (1 ./ scales)');
    B = B .* scales;
    C = C ./ scales;
endfunction

function model = _linear_model(sim, variable, ports, matrices, start, D)
    model = scicos_model(sim = sim, in = ports(1), out = ports(2), rpar = matrices);
    model.dep_ut = [or(D <> 0) & ~isempty(D), variable == "s"];
    if ports(1) == 0 then
        model.in = [];
    end
    if ports(2) == 0 then
        model.out = [];
    end
    if variable == "s" then
        model.state = start;
    else
        model.dstate = start;
        model.evtin = 1;
        model.blocktype = "d";
    end
endfunction

function [block, model] = _state_space(job, arguments, sim, variable, default_A)
    fields = ["A matrix", "optional matrix", default_A
              "B matrix", "optional matrix", "1"
              "C matrix", "optional matrix", "1"
              "D matrix", "optional matrix", "0"
              "Initial state", "optional vector", "0"];
    [block, A, B, C, D, start] = block_dialog(job, arguments, "State space", fields, [1:4, 0, 0, 5]);
    order = size(A, 1);
    block_check(size(A, 2) == order, 1, "must be square");
    block_check(isempty(B) | size(B, 1) == order, 2, msprintf("must have %d rows, like A", order));
    block_check(isempty(C) | size(C, 2) == order, 3, msprintf("must have %d columns, like A", order));
    ports = [size(B, 2), size(C, 1)];
    if order == 0 then
        ports = [size(D, 2), size(D, 1)];
    end
    if isempty(D) then
        D = zeros(ports(2), ports(1));
    elseif size(D, "*") == 1 then
        D = D * ones(ports(2), ports(1));
    else
        // A row may stand for a column.
        fits = and(size(D) == ports([2, 1])) | (isvector(D) & and(size(D) == ports));
        block_check(fits, 4, msprintf("must be %dx%d", ports(2), ports(1)));
    end
    start = _field_column(start, order, 5);
    model = _linear_model(sim, variable, ports, [A(:); B(:); C(:); D(:)], start, D);
endfunction

// [x, y, typ] = CLSS(job, block)
//
// A continuous linear system: dx/dt = A x + B u, y = C x + D u. An empty B or C removes the input or the
// output.
// Example:
// block = CLSS("define");
function [x, y, typ] = CLSS(job, varargin)
    [x, y, typ] = _continuous_system("CLSS", job, varargin, list("csslti4", 4));
endfunction

// [x, y, typ] = CLSS_f(job, block)
//
// A continuous linear system: an older name of CLSS.
// Example:
// block = CLSS_f("define");
function [x, y, typ] = CLSS_f(job, varargin)
    [x, y, typ] = _continuous_system("CLSS_f", job, varargin, list("csslti", 1));
endfunction

function [x, y, typ] = _continuous_system(name, job, arguments, sim)
    [block, model] = _state_space(job, arguments, sim, "s", "-1");
    [x, y, typ] = block_answer(name, job, block, model, ["ẋ = Ax + Bu"; "y = Cx + Du"]);
endfunction

// [x, y, typ] = DLSS(job, block)
//
// A discrete linear system. At each event, y = C x + D u, and then x becomes A x + B u.
// Example:
// block = DLSS("define");
function [x, y, typ] = DLSS(job, varargin)
    [x, y, typ] = _discrete_system("DLSS", job, varargin, list("dsslti4", 4));
endfunction

// [x, y, typ] = DLSS_f(job, block)
//
// A discrete linear system: an older name of DLSS.
// Example:
// block = DLSS_f("define");
function [x, y, typ] = DLSS_f(job, varargin)
    [x, y, typ] = _discrete_system("DLSS_f", job, varargin, list("dsslti", 1));
endfunction

function [x, y, typ] = _discrete_system(name, job, arguments, sim)
    [block, model] = _state_space(job, arguments, sim, "z", "-1");
    [x, y, typ] = block_answer(name, job, block, model, ["x⁺ = Ax + Bu"; "y = Cx + Du"]);
endfunction

// [x, y, typ] = TCLSS(job, block)
//
// A continuous linear system like CLSS, whose state jumps to the second input at each event.
// Example:
// block = TCLSS("define");
function [x, y, typ] = TCLSS(job, varargin)
    [x, y, typ] = _jump_system("TCLSS", job, varargin, list("tcslti4", 4));
endfunction

// [x, y, typ] = TCLSS_f(job, block)
//
// A continuous linear system with jumps: an older name of TCLSS.
// Example:
// block = TCLSS_f("define");
function [x, y, typ] = TCLSS_f(job, varargin)
    [x, y, typ] = _jump_system("TCLSS_f", job, varargin, list("tcslti", 1));
endfunction

function [x, y, typ] = _jump_system(name, job, arguments, sim)
    [block, model] = _state_space(job, arguments, sim, "s", "0");
    block_check(~isempty(model.state), 1, "must not be empty");
    model.in = [model.in; size(model.state, "*")];
    model.evtin = 1;
    [x, y, typ] = block_answer(name, job, block, model, ["Jump"; "(A, B, C, D)"]);
endfunction
