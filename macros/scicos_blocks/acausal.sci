// What the blocks with Modelica equations share.

// Does any job of such a block. The row of `fields` for each parameter has its name in the Modelica class,
// then what block_dialog takes; "=v" names the start value of the variable v. `inputs` and `outputs` have a
// row for each port: its name, "pin" or "signal", and where it is, as "x y" in the square of the icon.
function [x, y, typ] = _component(name, job, arguments, class, fields, inputs, outputs, icon)
    block = arguments;
    equations = modelica(model = class, inputs = _table_column(inputs, 1), ..
                         outputs = _table_column(outputs, 1));
    if ~isempty(fields) then
        [block, values] = _dialog_values(job, arguments, name, fields(:, 2:4));
        is_start = part(fields(:, 1), 1) == "=";
        equations.parameters = list(strsubst(fields(:, 1), "=", ""), values, bool2s(is_start));
    end
    model = scicos_model(sim = class, in = ones(size(inputs, 1), 1), out = ones(size(outputs, 1), 1), ..
                         dep_ut = [%f, %t], equations = equations);
    [x, y, typ] = block_answer(name, job, block, model, icon);
    [x, typ] = _with_pins(job, x, typ, _table_column(inputs, 2) == "pin", _table_column(outputs, 2) == "pin");
    if job == "getinputs" then
        [x, y] = _terminal_places(arguments(1), inputs);
    elseif job == "getoutputs" then
        [x, y] = _terminal_places(arguments(1), outputs);
    elseif job == "define" then
        x.graphics.sz = [2, 2];
    end
endfunction

function column = _table_column(table, number)
    column = [];
    if ~isempty(table) then
        column = table(:, number);
    end
endfunction

// Marks pins in the results of block_answer. With no flags, every port is a pin.
function [x, typ] = _with_pins(job, x, typ, input_pins, output_pins)
    if argn(2) < 5 then
        input_pins = %t;
        output_pins = %t;
    end
    if job == "define" | job == "set" then
        x.graphics.in_implicit = _pin_letters(input_pins, x.model.in);
        x.graphics.out_implicit = _pin_letters(output_pins, x.model.out);
    elseif job == "getinputs" & ~isempty(typ) then
        typ(input_pins' & typ == 1) = 2;
    elseif job == "getoutputs" & ~isempty(typ) then
        typ(output_pins' & typ == 1) = 2;
    end
endfunction

function letters = _pin_letters(is_pin, ports)
    letters = [];
    if ~isempty(ports) then
        letters = ["E"; "I"](1 + (is_pin & ports <> 0));
    end
endfunction

function [x, y] = _terminal_places(block, terminals)
    x = [];
    y = [];
    if isempty(terminals) then
        return
    end
    graphics = scicos_modernize(block).graphics;
    places = evstr(terminals(:, 3))' / 100;
    if ~graphics.flip then
        places(1, :) = 1 - places(1, :);
    end
    [x, y] = _block_points(graphics, places(1, :), 1 - places(2, :));
endfunction

// A component with the pin p on its left and n on its right.
function [x, y, typ] = _two_pin(name, job, arguments, fields, icon)
    [x, y, typ] = _component(name, job, arguments, name, fields, ["p", "pin", "0 50"], ..
                             ["n", "pin", "100 50"], ["outline none"; icon]);
endfunction

// The circle of a source or a meter, with a lead to either side.
function path = _ring_path()
    path = "path M0 50 H22 M78 50 H100 M22 50 A28 28 0 1 1 78 50 A28 28 0 1 1 22 50";
endfunction

function folders = _modelica_folders()
    global %MODELICA_USER_LIBS
    folders = %MODELICA_USER_LIBS;
endfunction
