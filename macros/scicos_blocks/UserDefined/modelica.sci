// Blocks whose equations the user writes in Modelica. Their graphics.exprs is a typed list of texts.

// [x, y, typ] = MBLOCK(job, block)
//
// A block that holds a Modelica class. In graphics.exprs, `in` and `out` name the ports, and `intype` and
// `outtype` give "E" for a signal or "I" for a pin. `param` names the parameters, `paramv` lists their
// values, and `pprop` is 0 for a parameter and 1 or 2 for a start value. `nameF` is the class, and `funtxt`
// its text.
// Example:
// block = MBLOCK("define");
// block.graphics.exprs.funtxt
function [x, y, typ] = MBLOCK(job, varargin)
    text = ["class generic"
            "  parameter Real R, L;"
            "  Pin u1, y1;"
            "  Real y2 ""the current"";"
            "equation"
            "  u1.v - y1.v = R * y2 + L * der(y2);"
            "  u1.i = y2;"
            "  y1.i = -y2;"
            "end generic;"];
    exprs = _modelica_exprs("MBLOCK", """u1""", """I""", "[""y1"";""y2""]", "[""I"";""E""]", ..
                            "[""R"";""L""]", list("0.1", "0.0001"), "[0;0]", "generic", text);
    [x, y, typ] = _modelica_block("MBLOCK", job, varargin, exprs);
endfunction

// [x, y, typ] = MPBLOCK(job, block)
//
// Like MBLOCK, for a class that is in a file. `nameF` is the file's path, or the name of a class that is in a
// palette or in NAME.mo, beside the diagram or in a folder of %MODELICA_USER_LIBS.
// Example:
// block = MPBLOCK("define");
// block.graphics.exprs.nameF = "motor.mo";
function [x, y, typ] = MPBLOCK(job, varargin)
    exprs = _modelica_exprs("MPBLOCK", """u""", """I""", "[""y1"";""y2""]", "[""I"";""I""]", "[]", list(), ..
                            "[]", "myModel", []);
    [x, y, typ] = _modelica_block("MPBLOCK", job, varargin, exprs);
endfunction

function exprs = _modelica_exprs(name, varargin)
    fields = ["in", "intype", "out", "outtype", "param", "paramv", "pprop", "nameF", "funtxt"];
    exprs = tlist([name, fields], varargin(:));
endfunction

function [x, y, typ] = _modelica_block(name, job, arguments, exprs)
    block = scicos_block();
    if job <> "define" & length(arguments) > 0 then
        block = scicos_modernize(arguments(1));
        exprs = block.graphics.exprs;
        needed = ["in", "intype", "out", "outtype", "param", "paramv", "nameF"];
        if type(exprs) <> 16 || ~and(isfield(exprs, needed)) then
            error("graphics.exprs must be a typed list like that of " + name + "(""define"")");
        end
    end
    [inputs, input_pins] = _modelica_ports(exprs, "in");
    [outputs, output_pins] = _modelica_ports(exprs, "out");
    file = stripblanks(strcat(_code_lines(exprs.nameF)));
    class = fileparts(strsubst(file, "\", "/"), "fname");
    equations = modelica(model = class, inputs = inputs, outputs = outputs);
    model = scicos_model(sim = list(class, 30004), in = ones(input_pins), out = ones(output_pins), ..
                         dep_ut = [%f, %t], equations = equations);
    if job == "set" | job == "define" then
        model.equations.parameters = _modelica_parameters(block, exprs);
        model.opar = _modelica_text(exprs, file);
        block.graphics.exprs = exprs;
    end
    [x, y, typ] = block_answer(name, job, block, model, ["Modelica"; class]);
    [x, typ] = _with_pins(job, x, typ, input_pins, output_pins);
endfunction

// The value of a field that lists names or numbers, as a column.
function column = _modelica_field(exprs, field, wanted_type)
    column = [];
    text = "";
    if isfield(exprs, field) then
        text = stripblanks(strcat(_code_lines(exprs(field))));
    end
    if text <> "" && execstr("column = [" + text + "](:);", "errcatch") <> 0 then
        error("parameter """ + field + """ = " + text + ": " + lasterror()(1));
    end
    if ~isempty(column) & type(column) <> wanted_type then
        wanted = ["numbers", "strings"](1 + (wanted_type == 10));
        error("parameter """ + field + """ = " + text + ": must be " + wanted);
    end
    if type(column) == 10 then
        column = stripblanks(column);
        column = column(column <> "");
    end
endfunction

function [names, is_pin] = _modelica_ports(exprs, side)
    names = _modelica_field(exprs, side, 10);
    kinds = _modelica_field(exprs, side + "type", 10);
    is_pin = [];
    if size(kinds, "*") <> size(names, "*") || (~isempty(kinds) && ~and(kinds == "E" | kinds == "I")) then
        error("parameter """ + side + "type"" must have ""E"" or ""I"" for each name in """ + side + """");
    elseif ~isempty(kinds) then
        is_pin = kinds == "I";
    end
endfunction

function parameters = _modelica_parameters(block, exprs)
    names = _modelica_field(exprs, "param", 10);
    count = size(names, "*");
    parameters = list([], list());
    if count == 0 then
        return
    end
    texts = [];
    for text = exprs.paramv
        texts = [texts; _code_lines(text)];
    end
    kinds = _modelica_field(exprs, "pprop", 1);
    if size(texts, "*") < count | ~or(size(kinds, "*") == [0, count]) then
        error("parameters ""paramv"" and ""pprop"" must have one item for each name in ""param""");
    end
    block.graphics.exprs = texts(1:count);
    fields = [names, repmat(["typed matrix", "0"], count, 1)];
    [block, values] = _dialog_values("set", list(block), "Modelica parameters", fields);
    parameters = list(names, values, kinds);
endfunction

// The object parameters, in which the compiler finds the text. With none, it looks for the class by its name.
function opar = _modelica_text(exprs, file)
    opar = list();
    lines = "";
    if typeof(exprs) == "MBLOCK" & isfield(exprs, "funtxt") then
        lines = _code_lines(exprs.funtxt);
    end
    if or(stripblanks(lines) <> "") then
        opar = list(lines);
    elseif fileext(file) == ".mo" then
        opar = list([mgetl(file); ""]);
    end
endfunction
