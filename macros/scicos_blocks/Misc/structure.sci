function icon = _super_block_icon()
    icon = "path M15 25 H40 V45 H15 Z M60 55 H85 V75 H60 Z M40 35 H50 V65 H60";
endfunction

// [x, y, typ] = SUPER_f(job, block)
//
// A block that holds a diagram, in model.rpar. The IN_f, OUT_f, CLKINV_f and CLKOUTV_f inside are its ports.
// Example:
// block = SUPER_f("define");
function [x, y, typ] = SUPER_f(job, varargin)
    [x, y, typ] = _container("SUPER_f", job, varargin, "super", _super_block_icon());
endfunction

// [x, y, typ] = DSUPER(job, block)
//
// A masked super block. Its own parameters, in graphics.exprs, become variables of the diagram inside.
// Example:
// block = DSUPER("define");
function [x, y, typ] = DSUPER(job, varargin)
    [x, y, typ] = _container("DSUPER", job, varargin, "csuper", _super_block_icon());
endfunction

// [x, y, typ] = PAL_f(job, block)
//
// A palette: a block that holds other blocks, in model.rpar, and takes no part in a simulation.
// Example:
// block = PAL_f("define");
function [x, y, typ] = PAL_f(job, varargin)
    [x, y, typ] = _container("PAL_f", job, varargin, "palette", "Palette");
endfunction

// Job "set" leaves the content alone: the evaluation of the whole diagram goes into it.
function [x, y, typ] = _container(name, job, arguments, sim, icon)
    model = scicos_model(sim = sim, rpar = scicos_diagram(), blocktype = "h");
    if job <> "define" & length(arguments) > 0 then
        saved = scicos_modernize(arguments(1)).model;
        for field = ["sim", "in", "in2", "intyp", "out", "out2", "outtyp", "evtin", "evtout", "rpar", "ipar"]
            model(field) = saved(field);
        end
    elseif name <> "PAL_f" then
        model.in = 1;
        model.out = 1;
        model.rpar = _inner_diagram(list("IN_f", "OUT_f"), [], []);
    end
    [x, y, typ] = block_answer(name, job, arguments, model, icon);
    if job == "define" & name == "DSUPER" then
        x.model.ipar = 1;
        x.graphics.exprs = list([], list([], "Parameters", list()));
    end
endfunction

// [x, y, typ] = TEXT_f(job, text)
//
// A note on the diagram, which has no effect on a simulation. Its parameters are the text, a font and a size.
// Example:
// note = TEXT_f("define");
function [x, y, typ] = TEXT_f(job, varargin)
    x = [];
    y = [];
    typ = [];
    if job == "define" then
        graphics = scicos_graphics(sz = [2, 1], exprs = ["Text"; "2"; "1"]);
        model = scicos_model(sim = "text", rpar = "Text", ipar = [2; 1]);
        x = mlist(["Text", "graphics", "model", "void", "gui"], graphics, model, " ", "TEXT_f");
    elseif length(varargin) == 0 then
        error("TEXT_f: this job takes a text as its second argument.");
    elseif job == "set" then
        x = varargin(1);
    elseif job == "plot" then
        x = standard_draw(scicos_block(graphics = varargin(1).graphics), ["outline none"; "{1}"]);
    elseif job == "getorigin" then
        [x, y] = standard_origin(scicos_block(graphics = varargin(1).graphics));
    end
endfunction
