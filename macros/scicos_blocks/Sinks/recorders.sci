// [x, y, typ] = TRASH_f(job, block)
//
// Takes a signal that is of no interest, and does nothing with it.
// Example:
// block = TRASH_f("define");
function [x, y, typ] = TRASH_f(job, varargin)
    model = scicos_model(sim = "trash", in = -1, evtin = 1, blocktype = "d");
    icon = "path M25 30 H75 M42 30 V20 H58 V30 M30 30 L35 85 H65 L70 30";
    [x, y, typ] = block_answer("TRASH_f", job, varargin, model, icon);
endfunction

// [x, y, typ] = TOWS_c(job, block)
//
// Records its input at each event. After the simulation, a variable holds the last samples in the fields time
// and values. A date has one sample, that of its last event.
// Example:
// block = TOWS_c("define");
function [x, y, typ] = TOWS_c(job, varargin)
    fields = ["Number of samples kept", "positive", "128"
              "Variable name", "text", "A"
              _inherit_field()];
    [block, capacity, variable, inherits] = block_dialog(job, varargin, "To the workspace", fields);
    block_check(regexp(variable, "/^[A-Za-z_%#!$?][A-Za-z0-9_#!$?]*$/") <> [], 2, ..
                "must be the name of a variable");
    model = scicos_model(sim = list("tows_c", 4), in = -1, in2 = -2, intyp = -1, ..
                         evtin = ones(1 - inherits, 1), ..
                         ipar = [min(ceil(capacity), 2^31 - 1); _text_codes(variable)], blocktype = "d");
    if inherits then
        model.blocktype = "x";
    end
    [x, y, typ] = block_answer("TOWS_c", job, block, model, ["To workspace"; "{2}"]);
endfunction

// [x, y, typ] = AFFICH_m(job, block)
//
// Shows the numbers of a real matrix, at each event.
// Example:
// block = AFFICH_m("define");
function [x, y, typ] = AFFICH_m(job, varargin)
    [x, y, typ] = _display("AFFICH_m", job, varargin);
endfunction

// [x, y, typ] = AFFICH_f(job, block)
//
// Shows one number at each event: the 1997 form of AFFICH_m, which has no size.
// Example:
// block = AFFICH_f("define");
function [x, y, typ] = AFFICH_f(job, varargin)
    [x, y, typ] = _display("AFFICH_f", job, varargin);
endfunction

function [x, y, typ] = _display(name, job, arguments)
    older = [];
    if name == "AFFICH_f" && _is_setting(job, arguments) then
        // Its files have no size, and the oldest no last field either.
        count = size(scicos_modernize(arguments(1)).graphics.exprs, "*");
        older = 2:6 + bool2s(count == 6);
    end
    fields = ["Input size", "integer pair", "[1,1]"
              "Font number", "scalar", "1"
              "Font size", "scalar", "1"
              "Colour", "scalar", "1"
              "Number of characters", "scalar", "5"
              "Number of decimals", "nonnegative", "1"
              _inherit_field()];
    [block, sizes, font, font_size, colour, digits, decimals, inherits] = ..
        block_dialog(job, arguments, "Display", fields, older);
    model = scicos_model(sim = list("affich2", 4), in = sizes(1), in2 = sizes(2), ..
                         evtin = ones(1 - inherits, 1), ..
                         ipar = [font; font_size; colour; digits; decimals; sizes(1)], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, "0.0");
endfunction
