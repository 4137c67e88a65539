// How objects look, and the settings of a diagram.

function [level, result] = _edit_read_appearance(level, request)
    object = level.objs(request.number);
    result = struct("label", "", "icon", "", "size", 12, "isBold", %f);
    select typeof(object)
    case "Link" then
        result.label = _text_of(object.id);
    case "Text" then
        result.label = _text_of(object.graphics.exprs(1:max(1, size(object.graphics.exprs, "*") - 2)));
        result.size = [strtod(_style_value(object.graphics.style, "fontSize")), 12];
        result.size = result.size(~isnan(result.size))(1);
        result.isBold = _style_value(object.graphics.style, "fontStyle") == "1";
    else
        result.label = _text_of(object.graphics.id);
        if result.label == "" then
            result.label = _text_of(object.model.label);
        end
        result.icon = _text_of(_icon_lines(_style_value(object.graphics.style, "icon")));
    end
endfunction

// A block's label also names it in messages, and to its computational function.
function [level, result] = _edit_label(level, request)
    result = [];
    object = level.objs(request.number);
    if typeof(object) == "Link" then
        object.id = request.text;
    else
        object.graphics.id = request.text;
        object.model.label = request.text;
    end
    level.objs(request.number) = object;
endfunction

// With no number it adds a note.
function [level, result] = _edit_note(level, request)
    if isfield(request, "number") then
        result = request.number;
    else
        [level, added] = _edit_add(level, struct("name", "TEXT_f", "at", request.at));
        result = added(1);
    end
    note = level.objs(result);
    note.graphics.exprs = [request.text; "2"; "1"];
    note.model.rpar = request.text;
    note.graphics.style = _style_with(note.graphics.style, "fontSize", string(request.size));
    note.graphics.style = _style_with(note.graphics.style, "fontStyle", ["", "1"](1 + request.isBold));
    level.objs(result) = note;
endfunction

function [level, result] = _edit_icon(level, request)
    result = [];
    style = level.objs(request.number).graphics.style;
    level.objs(request.number).graphics.style = _style_with(style, "icon", _icon_value(_lines_of(request.text)));
endfunction

// The colour is "#RRGGBB", or "" for the usual one.
function [level, result] = _edit_colour(level, request)
    result = [];
    for k = request.numbers
        object = level.objs(k);
        if typeof(object) <> "Link" then
            key = ["fillColor", "fontColor"](1 + (typeof(object) == "Text"));
            object.graphics.style = _style_with(object.graphics.style, key, request.colour);
        elseif request.colour == "" then
            object.ct = _new_link([], [], object.ct(2)).ct;
        else
            object.ct(1) = hex2dec("1" + part(request.colour, 2:7));
        end
        level.objs(k) = object;
    end
endfunction

function [level, result] = _edit_read_settings(level, request)
    tolerances = scicos_params().tol;
    tolerances(1:size(level.props.tol, "*")) = level.props.tol(:)';
    result = struct("context", _text_of(level.props.context), "finalTime", level.props.tf);
    result.tolerances = tolerances;
endfunction

function [level, result] = _edit_context(level, request)
    result = [];
    level.props.context = _lines_of(request.text);
endfunction

function [level, result] = _edit_setup(level, request)
    result = [];
    if ~(request.finalTime >= 0) then
        error("The final time must not be negative.");
    end
    level.props.tf = request.finalTime;
    if isfield(request, "tolerances") then
        level.props.tol = request.tolerances;
    end
endfunction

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

function [level, result] = _edit_list_folder(level, request)
    folder = fullpath([request.folder, "."](1 + (request.folder == "")));
    if ~isdir(folder) then
        error("There is no folder " + folder + ".");
    end
    result = struct("folder", folder);
    result.entries = list();
    for name = listfiles(folder)'
        result.entries($ + 1) = struct("name", name, "isFolder", isdir(fullfile(folder, name)));
    end
endfunction

// "folder", "file", or "" when there is neither.
function [level, result] = _edit_file_kind(level, request)
    result = ["", "file", "folder"](1 + isfile(request.file) + 2 * isdir(request.file));
endfunction

function [level, result] = _edit_list_demos(level, request)
    result = list();
    for row = _demo_diagrams()'
        result($ + 1) = struct("file", row(1), "name", row(2), "description", row(3));
    end
endfunction

// C for the super block at this path in the main diagram, or with no path for all of it.
function [level, result] = _edit_generate(level, request)
    options = struct("main", request.withMain);
    if ~isempty(request.block) then
        options.block = request.block;
    end
    result = _text_of(scicos_generate_c(level, request.folder, options));
endfunction

function [level, result] = _edit_export(level, request)
    result = [];
    scicos_export(level, request.file);
endfunction
