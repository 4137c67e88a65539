function fields = _selector_fields(side, most)
    fields = ["Number of " + side + "s", "1.." + most, "2"
              "The " + side + " connected at the start", "count", "1"];
endfunction

function _check_connected(connected, count, field)
    block_check(connected <= count, field, msprintf("must be between 1 and %d", count));
endfunction

// [x, y, typ] = SELECT_m(job, block)
//
// An event on event input k copies regular input k to the output. Data type -1 takes that of the links.
// Example:
// block = SELECT_m("define");
function [x, y, typ] = SELECT_m(job, varargin)
    fields = [_type_field("-1..8", "1")
              _selector_fields("input", "31")];
    [block, datatype, count, first] = block_dialog(job, varargin, "Selector", fields);
    _check_connected(first, count, 3);
    model = scicos_model(sim = list("selector_m", 4), in = -ones(count, 1), in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, evtin = ones(count, 1), dstate = first, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SELECT_m", job, block, model, "Selector");
endfunction

// [x, y, typ] = ISELECT_m(job, block)
//
// An event on event input k copies the input to output k. The other outputs keep their values.
// Example:
// block = ISELECT_m("define");
function [x, y, typ] = ISELECT_m(job, varargin)
    fields = [_type_field("-1..8", "1")
              _selector_fields("output", "31")];
    [block, datatype, count, first] = block_dialog(job, varargin, "Selector", fields);
    _check_connected(first, count, 3);
    model = scicos_model(sim = list("selector_m", 4), in = -1, in2 = -2, out = -ones(count, 1), out2 = -2, ..
                         intyp = datatype, outtyp = datatype, evtin = ones(count, 1), dstate = first, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("ISELECT_m", job, block, model, "Selector");
endfunction

// [x, y, typ] = SELECT_f(job, block)
//
// An event on event input k copies the real vector on regular input k to the output.
// Example:
// block = SELECT_f("define");
function [x, y, typ] = SELECT_f(job, varargin)
    fields = _selector_fields("input", "31");
    [block, count, first] = block_dialog(job, varargin, "Selector", fields);
    _check_connected(first, count, 2);
    model = scicos_model(sim = list("selector", 2), in = -ones(count, 1), out = -1, evtin = ones(count, 1), ..
                         dstate = first - 1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SELECT_f", job, block, model, "Selector");
endfunction

// [x, y, typ] = ISELECT_f(job, block)
//
// An event on event input k copies the real input vector to output k.
// Example:
// block = ISELECT_f("define");
function [x, y, typ] = ISELECT_f(job, varargin)
    fields = _selector_fields("output", "31");
    [block, count, first] = block_dialog(job, varargin, "Selector", fields);
    _check_connected(first, count, 2);
    model = scicos_model(sim = list("selector", 2), in = -1, out = -ones(count, 1), evtin = ones(count, 1), ..
                         dstate = first - 1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("ISELECT_f", job, block, model, "Selector");
endfunction

// [x, y, typ] = RELAY_f(job, block)
//
// After an event on event input k, the output follows regular input k at all times.
// Example:
// block = RELAY_f("define");
function [x, y, typ] = RELAY_f(job, varargin)
    fields = _selector_fields("input", "31");
    [block, count, first] = block_dialog(job, varargin, "Relay", fields);
    _check_connected(first, count, 2);
    model = scicos_model(sim = list("relay", 2), in = -ones(count, 1), out = -1, evtin = ones(count, 1), ..
                         dstate = first - 1, dep_ut = [%t, %t]);
    [x, y, typ] = block_answer("RELAY_f", job, block, model, ..
                               "path M0 30 H30 M0 70 H30 M30 30 L70 50 H100");
endfunction

// [x, y, typ] = SWITCH_f(job, block)
//
// The output follows the input that the parameter numbers.
// Example:
// block = SWITCH_f("define");
function [x, y, typ] = SWITCH_f(job, varargin)
    fields = _selector_fields("input", "10000");
    [block, count, connected] = block_dialog(job, varargin, "Manual switch", fields);
    _check_connected(connected, count, 2);
    model = scicos_model(sim = list("switchn", 2), in = -ones(count, 1), out = -1, ipar = connected - 1, ..
                         dep_ut = [%t, %t]);
    [x, y, typ] = block_answer("SWITCH_f", job, block, model, ..
                               "path M0 30 H30 M0 70 H30 M30 30 L70 50 H100");
endfunction

// [x, y, typ] = SELF_SWITCH(job, block)
//
// An on-off switch: the output is the input in position 1, and 0 in position 2.
// Example:
// block = SELF_SWITCH("define");
function [x, y, typ] = SELF_SWITCH(job, varargin)
    arguments = _compound_arguments(varargin, "SWITCH_f", 2);
    fields = ["Position (1 on, 2 off)", "1..2", "2"];
    [block, position] = block_dialog(job, arguments, "On-off switch", fields);
    parts = list("IN_f", "OUT_f", ["CONST_m", "0"], ..
                 ["SWITCH_f"; "2"; _inner_expressions(job, block, fields)]);
    inner = _inner_diagram(parts, [1, 1, 4, 1; 3, 1, 4, 2; 4, 1, 2, 1], []);
    model = scicos_model(in = 1, out = 1, rpar = inner, opar = list(position == 2));
    [x, y, typ] = _compound_answer("SELF_SWITCH", job, block, model, "path M0 50 H30 L68 28 M70 50 H100");
endfunction

function fields = _threshold_fields()
    fields = ["Pass the first input if u2 >= a (0), u2 > a (1), u2 <> a (2)", "0..2", "0"
              "Threshold a", "scalar", "0"
              _crossing_field("1")];
endfunction

function icon = _threshold_icon()
    icon = "path M0 25 H30 L70 50 H100 M0 75 H30 M0 50 H40";
endfunction

// [x, y, typ] = SWITCH2_m(job, block)
//
// The output is the first input when the second passes a test against the threshold, else the third.
// Example:
// block = SWITCH2_m("define");
function [x, y, typ] = SWITCH2_m(job, varargin)
    fields = [_type_field("-1..8", "1")
              _threshold_fields()];
    [block, datatype, rule, threshold, locates] = block_dialog(job, varargin, "Switch", fields);
    model = scicos_model(sim = list("switch2_m", 4), in = [-1; 1; -1], in2 = [-2; 1; -2], out = -1, ..
                         out2 = -2, intyp = [datatype; 1; datatype], outtyp = datatype, rpar = threshold, ..
                         ipar = rule, nzcross = locates, nmode = locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SWITCH2_m", job, block, model, _threshold_icon());
endfunction

// [x, y, typ] = SWITCH2(job, block)
//
// A switch like SWITCH2_m, for real vectors.
// Example:
// block = SWITCH2("define");
function [x, y, typ] = SWITCH2(job, varargin)
    fields = _threshold_fields();
    [block, rule, threshold, locates] = block_dialog(job, varargin, "Switch", fields);
    model = scicos_model(sim = list("switch2", 4), in = [-1; 1; -1], out = -1, rpar = threshold, ..
                         ipar = rule, nzcross = locates, nmode = locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SWITCH2", job, block, model, _threshold_icon());
endfunction

// [x, y, typ] = SWITCH2_s(job, block)
//
// ScicosLab's switch, like SWITCH2_m. Its second input may also have the size of the others, and then
// switches each element by itself.
// Example:
// block = SWITCH2_s("define");
function [x, y, typ] = SWITCH2_s(job, varargin)
    fields = [_type_field("-1..8", "-1")
              _threshold_fields()];
    [block, datatype, rule, threshold, locates] = block_dialog(job, varargin, "Switch", fields);
    model = scicos_model(sim = list("switch2_s", 4), in = [-1; -3; -1], in2 = [-2; -4; -2], out = -1, ..
                         out2 = -2, intyp = [datatype; 1; datatype], outtyp = datatype, rpar = threshold, ..
                         ipar = rule, nzcross = -3 * locates, nmode = -3 * locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SWITCH2_s", job, block, model, _threshold_icon());
endfunction

// [x, y, typ] = M_SWITCH(job, block)
//
// The first input, rounded, numbers the other input that goes to the output. A number out of range gives the
// first or the last. With one other input, it numbers an element of that vector.
// Example:
// block = M_SWITCH("define");
function [x, y, typ] = M_SWITCH(job, varargin)
    fields = ["Number of inputs to choose from", "count", "2"
              "Number of the first (0 or 1)", "0..1", "1"
              "Rounding (0 towards zero, 1 nearest, 2 up, 3 down)", "0..3", "3"];
    [block, count, base, rounding] = block_dialog(job, varargin, "Multiport switch", fields);
    model = scicos_model(sim = list("mswitch", 4), in = [1; -ones(count, 1)], ..
                         in2 = [1; -2 * ones(count, 1)], out = -1, out2 = -2, ..
                         intyp = [-1; -2 * ones(count, 1)], outtyp = -2, ipar = [base; rounding], ..
                         dep_ut = [%t, %f]);
    if count == 1 then
        model.in2 = 1;
        model.out = 1;
        model.out2 = 1;
    end
    [x, y, typ] = block_answer("M_SWITCH", job, block, model, ["Multiport"; "switch"]);
endfunction

// [x, y, typ] = NRMSOM_f(job, block)
//
// The output is the input that was computed last. It merges the results of exclusive branches.
// Example:
// block = NRMSOM_f("define");
function [x, y, typ] = NRMSOM_f(job, varargin)
    fields = ["Number of inputs", "1..31", "2"];
    [block, count] = block_dialog(job, varargin, "Merge", fields);
    model = scicos_model(sim = "junk", in = -ones(count, 1), out = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("NRMSOM_f", job, block, model, "Merge");
endfunction
