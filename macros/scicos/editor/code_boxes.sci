// The boxes of code in a block's dialog, which its interfacing function does not ask for.

// Some blocks keep code after their parameters, as list(parameters, code). Gives the block with the request's
// code, if it has any, and that code for the page.
function [block, shown] = _with_code(block, request)
    shown = list();
    exprs = block.graphics.exprs;
    if or(typeof(exprs) == ["MBLOCK", "MPBLOCK"]) then
        [block.graphics.exprs, shown] = _with_modelica_code(exprs, request);
    end
    if block.gui == "DSUPER" || type(exprs) <> 15 || length(exprs) <> 2 then
        return
    end
    labels = "Code";
    texts = exprs(2);
    if type(texts) == 15 && length(texts) == 7 then
        labels = ["Outputs: y1, y2... from t, x, z, u1, u2...", "Derivative: xd", "On an event: the new x and z", ..
                  "Dates of output events: t_evo", "At the start", "At the end", "Initial constraints"];
    elseif type(texts) == 10 then
        texts = list(texts);
    else
        return
    end
    for k = 1:length(texts)
        if isfield(request, "code") then
            texts(k) = _lines_of(request.code(k));
        end
        shown(k) = struct("label", labels(k), "text", _text_of(_code_lines(texts(k))));
    end
    if type(exprs(2)) == 10 then
        texts = texts(1);
    end
    block.graphics.exprs(2) = texts;
endfunction

// A Modelica block's dialog has only the values of its parameters. A new parameter starts at 0.
function [exprs, shown] = _with_modelica_code(exprs, request)
    parts = ["in", "Input variables"; "intype", "Their kinds: ""I"" implicit, ""E"" explicit"
             "out", "Output variables"; "outtype", "The outputs'' kinds"; "param", "Names of the parameters"
             "nameF", "Name of the class, or its file"; "funtxt", "Modelica text"];
    shown = list();
    for k = 1:size(parts, 1)
        if isfield(request, "code") then
            exprs(parts(k, 1)) = _lines_of(request.code(k));
        end
        shown(k) = struct("label", parts(k, 2), "text", _text_of(_code_lines(exprs(parts(k, 1)))));
    end
    if ~isfield(request, "code") then
        return
    end
    count = size(evstr("[" + _text_of(exprs.param) + "]"), "*");
    if count <> length(exprs.paramv) then
        values = list();
        for k = 1:count
            values(k) = "0";
            if k <= length(exprs.paramv) then
                values(k) = exprs.paramv(k);
            end
        end
        [exprs.paramv, exprs.pprop] = (values, sci2exp(zeros(count, 1), 0));
    end
endfunction
