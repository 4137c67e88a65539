// [x, y, typ] = generic_block3(job, block)
//
// A block whose computational function is yours: a script function, or C or Fortran that link() has loaded.
// Its dialog gives every part of the model. The state of an implicit function holds x, then its derivative.
// Example:
// generic_block3("define").graphics.exprs
function [x, y, typ] = generic_block3(job, varargin)
    [block, model] = _model_dialog(job, varargin, "Generic block", ..
        ["name", "type", "in matrix", "intyp", "out matrix", "outtyp", "evtin", "evtout", "state", ..
         "dstate", "odstate", "rpar", "ipar", "opar", "nmode", "nzcross", "firing", "dep_u", "dep_t"]);
    [x, y, typ] = block_answer("generic_block3", job, block, model, ["Generic"; "{1}"]);
endfunction

// [x, y, typ] = generic_block2(job, block)
//
// Like generic_block3, with ports that carry real vectors and no object states or parameters.
// Example:
// generic_block2("define").graphics.exprs
function [x, y, typ] = generic_block2(job, varargin)
    [block, model] = _model_dialog(job, varargin, "Generic block", ..
        ["name", "type", "in", "out", "evtin", "evtout", "state", "dstate", "rpar", "ipar", "nmode", ..
         "nzcross", "firing", "dep_u", "dep_t"]);
    [x, y, typ] = block_answer("generic_block2", job, block, model, ["Generic"; "{1}"]);
endfunction

// [x, y, typ] = generic_block(job, block)
//
// Like generic_block2, with no modes or zero crossings.
// Example:
// generic_block("define").graphics.exprs
function [x, y, typ] = generic_block(job, varargin)
    [block, model] = _model_dialog(job, varargin, "Generic block", ..
        ["name", "type", "in", "out", "evtin", "evtout", "state", "dstate", "rpar", "ipar", "firing", ..
         "dep_u", "dep_t"]);
    [x, y, typ] = block_answer("generic_block", job, block, model, ["Generic"; "{1}"]);
endfunction

// [x, y, typ] = GENERIC_f(job, block)
//
// The generic block of 1997. It has a system type (c, d or z), and its function is called by the rule of that
// time: states before outputs, and the derivative at flag 2 with nevprt 0.
// Example:
// GENERIC_f("define").graphics.exprs
function [x, y, typ] = GENERIC_f(job, varargin)
    [block, new] = _model_dialog(job, varargin, "Generic block", ..
        ["name", "type", "in", "out", "evtin", "evtout", "state", "dstate", "blocktype", "rpar", "ipar", ..
         "firing", "dep_u", "dep_t"], [1:8, 10:14]);
    model = list(new.sim, new.in, new.out, new.evtin, new.evtout, new.state, new.dstate, new.rpar, ..
                 new.ipar, new.blocktype, new.firing, new.dep_ut, "", list());
    [x, y, typ] = block_answer("GENERIC_f", job, block, model, ["Generic"; "{1}"]);
endfunction

// Every field that a dialog of a user-defined block can have: key, label, type and default.
function fields = _model_fields()
    fields = ["name",       "Simulation function",          "text",                    "sinblk"
              "own name",   "Function name",                "text",                    "my_block"
              "type",       "Function type",                "0..20000",                "4"
              "implicit",   "Is block implicit (y/n)",      "y/n",                     "n"
              "in",         "Input port sizes",             "optional integer vector", "1"
              "in matrix",  "Input port sizes",             "optional integer matrix", "[1,1]"
              "intyp",      "Input port types",             "optional integer vector", "1"
              "out",        "Output port sizes",            "optional integer vector", "1"
              "out matrix", "Output port sizes",            "optional integer matrix", "[1,1]"
              "outtyp",     "Output port types",            "optional integer vector", "1"
              "evtin",      "Input event port sizes",       "optional vector",         "[]"
              "evtout",     "Output event port sizes",      "optional vector",         "[]"
              "state",      "Initial continuous state",     "optional matrix",         "[]"
              "dstate",     "Initial discrete state",       "optional matrix",         "[]"
              "odstate",    "Initial object state",         "list",                    "list()"
              "blocktype",  "System type (c, d, z)",        "text",                    "c"
              "rpar",       "Real parameters",              "optional matrix",         "[]"
              "ipar",       "Integer parameters",           "optional matrix",         "[]"
              "opar",       "Object parameters",            "list",                    "list()"
              "nmode",      "Number of modes",              "integer",                 "0"
              "nzcross",    "Number of zero crossings",     "integer",                 "0"
              "firing",     "Initial firing (<0 for none)", "optional vector",         "[]"
              "dep_u",      "Direct feedthrough (y/n)",     "y/n",                     "y"
              "dep_t",      "Time dependence (y/n)",        "y/n",                     "n"
              "active",     "Always active (0 or 1)",       "flag",                    "0"];
endfunction

// Reads a dialog made of these fields into a model. The layout of older files may follow.
function [block, model] = _model_dialog(job, arguments, title, keys, varargin)
    table = _model_fields();
    fields = [];
    for key = keys
        fields = [fields; table(table(:, 1) == key, 2:4)];
    end
    [block, values] = _dialog_values(job, arguments, title, fields, varargin(:));
    model = scicos_model(sim = list("", 4), blocktype = "c");
    for k = 1:size(keys, "*")
        model = _with_answer(model, keys(k), values(k), k);
    end
endfunction

function model = _with_answer(model, key, value, field)
    if key == "name" | key == "own name" then
        model.sim(1) = stripblanks(value);
    elseif key == "type" then
        model.sim(2) = value;
    elseif key == "implicit" then
        model.sim(2) = 2004 + 10000 * bool2s(value);
    elseif key == "in matrix" | key == "out matrix" then
        side = tokens(key)(1);
        block_check(size(value, 2) <= 2, field, "must have a row [rows, columns] for each port");
        if ~isempty(value) then
            model(side) = value(:, 1);
        end
        if size(value, 2) == 2 then
            model(side + "2") = value(:, 2);
        end
    elseif key == "intyp" | key == "outtyp" then
        ports = size(model(strsubst(key, "typ", "")), "*");
        block_check(ports == 0 | size(value, "*") <= 1 | size(value, "*") == ports, field, ..
                    "must have one type for each port");
        model(key) = value;
    elseif key == "evtin" | key == "evtout" then
        model(key) = value(value <> 0);
    elseif key == "firing" then
        ports = size(model.evtout, "*");
        block_check(ports == 0 | size(value, "*") <= 1 | size(value, "*") == ports, field, ..
                    "must have one date for each event output");
        model.firing = value;
    elseif key == "blocktype" then
        model.blocktype = stripblanks(value);
        block_check(or(model.blocktype == ["c", "d", "z"]), field, "must be c, d or z");
    elseif key == "dep_u" then
        model.dep_ut(1) = value;
    elseif key == "dep_t" | key == "active" then
        model.dep_ut(2) = bool2s(value) == 1;
    else
        model(key) = value;
    end
endfunction
