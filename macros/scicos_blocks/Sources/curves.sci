// [x, y, typ] = CURV_f(job, block)
//
// A function of time, linear between its points and constant beyond them. The points are the start of
// model.rpar = [t; y; frame], unless graphics.exprs holds two expressions for them.
// Example:
// block = CURV_f("define");
function [x, y, typ] = CURV_f(job, varargin)
    [block, dates, values] = _drawn_table(job, varargin, "[0;1;2]", "[-5;5;0]", 4);
    frame = [dates(1); min(values); dates($); max(values)];
    model = scicos_model(sim = "intplt", out = 1, rpar = [dates; values; frame], ..
                         ipar = [size(dates, "*"); 2; 10; 2; 10], dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("CURV_f", job, block, model, "path M10 80 L40 20 L70 55 H90");
endfunction

function fields = _curve_fields()
    fields = ["Method (0 to 7, as in LOOKUP_c)", "0..7", "3"
              "Dates", "vector", "[0,1,2]"
              "Values", "vector", "[10,20,-30]"
              "Periodic (y/n)", "y/n", "y"
              "Not used", "optional text", "n"];
endfunction

// [x, y, typ] = CURVE_c(job, block)
//
// The core of Sigbuilder. Each input event programs the output event for the next corner of the curve.
// Example:
// block = CURVE_c("define");
function [x, y, typ] = CURVE_c(job, varargin)
    fields = _curve_fields();
    [block, method, dates, values, is_periodic] = block_dialog(job, varargin, "Signal builder", fields);
    _check_table(dates, values, 2, 1);
    values = values(dates >= 0);
    dates = dates(dates >= 0);
    if isempty(dates) || min(dates) > 0 then
        dates = [0; dates];
        values = [0; values];
    end
    [table, count, method] = _spline_table(method, dates, values);
    model = scicos_model(sim = list("curve_c", 4), out = 1, evtin = 1, evtout = 1, dstate = -1, ..
                         rpar = table, ipar = [count; method; bool2s(is_periodic)], firing = 0, ..
                         dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("CURVE_c", job, block, model, "path M10 80 Q35 0 55 50 T90 25");
endfunction

// [x, y, typ] = Sigbuilder(job, block)
//
// A function of time through the given points, with the methods 0 to 7 of LOOKUP_c. It starts from (0, 0) if
// it has no point at time 0. After the last point it holds, or repeats. The event output fires at each
// corner.
// Example:
// block = Sigbuilder("define");
function [x, y, typ] = Sigbuilder(job, varargin)
    arguments = _compound_arguments(varargin, "CURVE_c", 1:5);
    fields = _curve_fields();
    [block, method] = block_dialog(job, arguments, "Signal builder", fields);
    parts = list(["CURVE_c"; _inner_expressions(job, block, fields)], "CLKSPLIT_f", "OUT_f", "CLKOUTV_f");
    inner = _inner_diagram(parts, [1, 1, 3, 1], [1, 1, 2, 1; 2, 2, 1, 1; 2, 1, 4, 1]);
    model = scicos_model(out = -1, evtout = 1, rpar = inner, firing = 0);
    [x, y, typ] = _compound_answer("Sigbuilder", job, block, model, "path M10 80 Q35 0 55 50 T90 25");
endfunction

function fields = _workspace_fields()
    fields = ["Variable name", "text", "V"
              "Method (0 hold, 1 linear, 2 natural spline, 3 not-a-knot spline)", "0..3", "1"
              "Fire at each corner (0 no, 1 yes)", "flag", "1"
              "After the end (0 zero, 1 hold, 2 repeat)", "0..2", "0"];
endfunction

// A recording has a row for each vector, or a page for each matrix.
function [rows, columns, datatype] = _sample_format(recording)
    [rows, columns, datatype] = (-1, -2, -1);
    if ~isstruct(recording) || size(recording, "*") <> 1 || ~and(isfield(recording, ["time", "values"])) then
        return
    end
    values = recording.values;
    count = size(recording.time, "*");
    if count < 2 || and(type(values) <> [1, 8]) || or(inttype(values) == [8, 18]) then
        return
    end
    datatype = _data_type(values);
    if ndims(values) == 3 then
        [rows, columns] = (size(values, 1), size(values, 2));
    elseif size(values, 1) == count then
        [rows, columns] = (size(values, 2), 1);
    end
endfunction

// [x, y, typ] = FROMWS_c(job, block)
//
// The core of FROMWSB. Each input event programs the output event for the next corner of the signal.
// Example:
// block = FROMWS_c("define");
function [x, y, typ] = FROMWS_c(job, varargin)
    fields = _workspace_fields();
    [block, variable, method, fires, ending] = block_dialog(job, varargin, "From the workspace", fields);
    model = scicos_model(sim = list("fromws_c", 4), out = -1, out2 = -2, outtyp = -1, evtin = 1, ..
                         evtout = 1, dstate = -1, ipar = [_text_codes(variable); method; fires; ending], ..
                         firing = 0, blocktype = "d", dep_ut = [%f, %t]);
    // A variable that exists already tells the size and the type, which the blocks downstream may not.
    if job == "set" && _call_outside(exists, variable) then
        [model.out, model.out2, model.outtyp] = _sample_format(_call_outside(evstr, variable));
    end
    [x, y, typ] = block_answer("FROMWS_c", job, block, model, ["From workspace"; "{1}"]);
endfunction

// [x, y, typ] = FROMWSB(job, block)
//
// Plays a variable with the fields time and values, such as TOWS_c writes. It is read when the simulation
// starts.
// Example:
// block = FROMWSB("define");
function [x, y, typ] = FROMWSB(job, varargin)
    arguments = _compound_arguments(varargin, "FROMWS_c", 1:4);
    fields = _workspace_fields();
    [block, variable] = block_dialog(job, arguments, "From the workspace", fields);
    parts = list(["FROMWS_c"; _inner_expressions(job, block, fields)], "OUT_f");
    model = scicos_model(out = -1, out2 = -2, outtyp = -1, ..
                         rpar = _inner_diagram(parts, [1, 1, 2, 1], [1, 1, 1, 1]));
    [x, y, typ] = _compound_answer("FROMWSB", job, block, model, ["From"; "workspace"]);
endfunction
