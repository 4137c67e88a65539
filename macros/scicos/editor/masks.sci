// Masks: the dialogs that users give to super blocks.

// A mask's exprs are list(texts, list(names, [title; labels], types)).
function [names, captions, texts] = _mask_of(block)
    [names, captions, texts] = ([], "Parameters", []);
    exprs = block.graphics.exprs;
    if block.gui == "DSUPER" && type(exprs) == 15 && length(exprs) >= 2 && ~isempty(exprs(2)(1)) then
        [names, captions, texts] = (exprs(2)(1)(:), exprs(2)(2)(:), exprs(1)(:));
        captions = [captions; names(size(captions, "*"):$)];
    end
endfunction

function [level, result] = _edit_read_mask(level, request)
    [names, captions, texts] = _mask_of(level.objs(request.number));
    result = struct("title", captions(1));
    result.variables = list();
    for k = 1:size(names, "*")
        result.variables(k) = struct("name", names(k), "label", captions(k + 1), "text", texts(k));
    end
endfunction

// With no variables, the block is a plain super block again.
function [level, result] = _edit_mask(level, request)
    result = [];
    block = level.objs(request.number);
    if isempty(request.names) then
        [block.gui, block.model.sim, block.model.ipar] = ("SUPER_f", "super", []);
        block.graphics.exprs = [];
    else
        _check_mask_names(request.names);
        [block.gui, block.model.sim, block.model.ipar] = ("DSUPER", "csuper", 1);
        dialog = list(request.names, [request.title; request.labels], _mask_types(request.names, "pol"));
        block.graphics.exprs = list(request.texts, dialog);
    end
    level.objs(request.number) = block;
endfunction

function _check_mask_names(names)
    for name = names'
        if ~_is_name(name) then
            error("""" + name + """ cannot be the name of a variable.");
        elseif sum(names == name) > 1 then
            error("The variable " + name + " is there twice.");
        end
    end
endfunction

// As scicos_getvalue takes them: one of this kind, and of any size, for each name.
function types = _mask_types(names, kind)
    types = list();
    for name = names'
        types = lstcat(types, kind, -1);
    end
endfunction

// Stands for the interfacing function of a masked block, in its dialog.
function block = _set_mask(job, block)
    [names, captions, texts] = _mask_of(block);
    types = _mask_types(names, "gen");
    if ~isempty(names) then
        execstr("[ok" + strcat(repmat(", value", 1, size(names, "*"))) + ", texts] = " ..
                + "scicos_getvalue(captions(1), captions(2:size(names, 1) + 1), types, texts);");
        block.graphics.exprs(1) = texts;
    end
endfunction
