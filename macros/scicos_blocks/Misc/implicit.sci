// These blocks state a residual instead of a derivative, so a diagram that holds one runs on an implicit
// solver.

// [x, y, typ] = DIFF_f(job, block)
//
// The exact derivative of a scalar input, which an implicit solver finds.
// Example:
// block = DIFF_f("define");
function [x, y, typ] = DIFF_f(job, varargin)
    [x, y, typ] = _exact_derivative("DIFF_f", job, varargin, list("diffblk", 10001), "scalar");
endfunction

// [x, y, typ] = DIFF_c(job, block)
//
// The exact derivative of a vector input, which an implicit solver finds.
// Example:
// block = DIFF_c("define");
function [x, y, typ] = DIFF_c(job, varargin)
    [x, y, typ] = _exact_derivative("DIFF_c", job, varargin, list("diffblk_c", 10004), "vector");
endfunction

function [x, y, typ] = _exact_derivative(name, job, arguments, sim, kind)
    fields = ["Initial value", kind, "0"
              "Initial derivative", kind, "0"];
    [block, start, slope] = block_dialog(job, arguments, "Derivative", fields);
    width = size(start, "*");
    model = scicos_model(sim = sim, in = width, out = width, ..
                         state = [start; _field_column(slope, width, 2)], dep_ut = [%f, %t]);
    [x, y, typ] = block_answer(name, job, block, model, "s");
endfunction

// [x, y, typ] = CONSTRAINT_c(job, block)
//
// Gives the output that makes the input zero. The diagram around it computes the input from the output.
// Example:
// block = CONSTRAINT_c("define");
function [x, y, typ] = CONSTRAINT_c(job, varargin)
    fields = ["First guess", "vector", "0"];
    [block, guess] = block_dialog(job, varargin, "Constraint", fields);
    [x, y, typ] = _constraint("CONSTRAINT_c", job, block, guess);
endfunction

// [x, y, typ] = CONSTRAINT_f(job, block)
//
// The older form of CONSTRAINT_c, whose first guess is zero.
// Example:
// block = CONSTRAINT_f("define");
function [x, y, typ] = CONSTRAINT_f(job, varargin)
    [block, count] = block_dialog(job, varargin, "Constraint", ["Number of constraints", "count", "1"]);
    [x, y, typ] = _constraint("CONSTRAINT_f", job, block, zeros(count, 1));
endfunction

function [x, y, typ] = _constraint(name, job, block, guess)
    width = size(guess, "*");
    model = scicos_model(sim = list("constraint_c", 10004), in = width, out = width, ..
                         state = [guess; zeros(guess)], ipar = -ones(guess), dep_ut = [%f, %t]);
    [x, y, typ] = block_answer(name, job, block, model, "f(x) = 0");
endfunction

// [x, y, typ] = CONSTRAINT2_c(job, block)
//
// Gives x and dx/dt such that the input is zero. The diagram around it computes the input from both.
// Example:
// block = CONSTRAINT2_c("define");
function [x, y, typ] = CONSTRAINT2_c(job, varargin)
    fields = ["First guess of x", "vector", "0"
              "First guess of dx/dt", "vector", "0"
              "For each element, 1 if the input depends on its derivative, else 0", "-1..1 vector", "0"];
    [block, guess, slope, is_differential] = block_dialog(job, varargin, "Differential constraint", fields);
    width = size(guess, "*");
    model = scicos_model(sim = list("constraint_c", 10004), in = width, out = [width; width], ..
                         state = [guess; _field_column(slope, width, 2)], ..
                         ipar = 2 * (_field_column(is_differential, width, 3) == 1) - 1, ..
                         dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("CONSTRAINT2_c", job, block, model, "f(ẋ, x) = 0");
endfunction

// [x, y, typ] = AUTOMAT(job, block)
//
// A hybrid automaton with n states. Input k describes mode k: n residuals, the n states to take on entering
// the mode, and one guard for each of its jumps. A guard that becomes positive makes its jump, and fires the
// event output. The outputs are [mode; previous mode] and [x; dx/dt].
// Example:
// block = AUTOMAT("define");
function [x, y, typ] = AUTOMAT(job, varargin)
    fields = ["Number of modes", "1..1000", "2"
              "Initial mode", "count", "1"
              "Number of continuous states", "count", "1"
              "Initial states", "vector", "0"
              "Kinds of states (1 differential, -1 algebraic), a row for each mode", "-1..1 matrix", "[1;1]"];
    [block, modes] = block_dialog(job, varargin, "Automaton", fields);
    numbers = string(1:modes)';
    fields = [fields; "Mode that each guard of mode " + numbers + " leads to", ..
              repmat("optional count vector", modes, 1), string([2:modes, 1])'];
    [block, values] = _dialog_values(job, varargin, "Automaton", fields);
    [modes, first, order, start, kinds] = values(1:5);
    block_check(first <= modes, 2, "must not exceed the number of modes");
    start = _field_column(start, order, 4);
    if size(kinds, "*") == order then
        kinds = ones(modes, 1) * kinds(:)';
    end
    block_check(size(kinds) == [modes, order], 5, msprintf("must be %dx%d, or one row", modes, order));
    guards = zeros(modes, 1);
    targets = [];
    for k = 1:modes
        jumps = values(5 + k);
        block_check(isempty(jumps) || and(jumps <= modes), 5 + k, "must not exceed the number of modes");
        guards(k) = size(jumps, "*");
        targets = [targets; jumps];
    end
    model = scicos_model(sim = list("automat", 10004), in = 2 * order + guards, out = [2; 2 * order], ..
                         evtout = 1, state = [start; zeros(start)], dstate = [first; first], rpar = start, ..
                         ipar = [modes; first; order; matrix(kinds', -1, 1); targets], ..
                         nzcross = max(guards), dep_ut = [%f, %t]);
    // ScicosLab's automaton has an event input, which its diagrams feed back but which nothing needs.
    model.evtin = ones(block.graphics.pein);
    [x, y, typ] = block_answer("AUTOMAT", job, block, model, "Automaton");
endfunction
