// Compound blocks hold a small diagram in model.rpar. As in Xcos, their parameters are the expressions of its
// blocks. A script may also put them in the outer graphics.exprs: job "set" then moves them inside.

// The varargin of a compound block, with its parameters in the outer graphics.exprs. Parameter k is
// expression numbers(k) of the inner block names(k), or of the last name. find_part stands in for
// _find_part.
function arguments = _compound_arguments(arguments, names, numbers, find_part)
    if length(arguments) == 0 then
        return
    end
    block = scicos_modernize(arguments(1));
    outer = block.graphics.exprs;
    if type(outer) == 10 && size(outer, "*") == size(numbers, "*") && stripblanks(outer(1)) <> "" then
        return
    end
    exprs = [];
    if argn(2) < 4 then
        find_part = _find_part;
    end
    for k = 1:size(numbers, "*")
        inner = find_part(block.model.rpar, names(min(k, size(names, "*"))));
        if type(inner) <> 10 | size(inner, "*") < numbers(k) then
            break
        end
        exprs = [exprs; inner(numbers(k))];
    end
    block.graphics.exprs = exprs;
    arguments(1) = block;
endfunction

// The expressions of the first inner block whose name starts with this one, or [].
function exprs = _find_part(diagram, name)
    exprs = [];
    if typeof(diagram) <> "diagram" then
        return
    end
    for object = diagram.objs
        if typeof(object) == "Block" && part(object.gui, 1:length(name)) == name then
            exprs = object.graphics.exprs;
            return
        end
    end
endfunction

// Like block_answer, for a model that lacks only its sim and blocktype.
function [x, y, typ] = _compound_answer(name, job, block, model, icon)
    model.sim = "csuper";
    model.blocktype = "h";
    if (job == "set" | job == "define") & typeof(block) == "Block" then
        block.graphics.exprs = [];
    end
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// The expressions that the inner blocks get: those that block_dialog has just evaluated.
function exprs = _inner_expressions(job, block, fields)
    exprs = fields(:, 3);
    if job == "set" then
        exprs = block.graphics.exprs;
    end
endfunction
