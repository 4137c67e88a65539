// A test rig for one block: formulas of t on its inputs, clocks on its event inputs, recorders on its outputs.

// [y, t, events] = simulate_block(name, exprs, inputs, clocks, sampling)
// exprs: the block's parameters, or [] for its defaults.
// inputs: for each input, an expression of t, or "" to leave the port free. An expression inside held(...) is
// sampled at 0.05, 0.15, 0.25...
// clocks: a row [period, first date] for each event input. Period 0 feeds back the first event output.
// sampling: [period, first date, final time] of the recorders.
// y(k) has a row for each date in t, with output k by columns. events(k) holds the dates of event output k.
function [y, t, events] = simulate_block(name, exprs, inputs, clocks, sampling)
    global rig_objects
    rig_objects = list();
    model = rig_model(name, exprs);
    counts = [size(model.in, "*"), size(model.out, "*"), size(model.evtin, "*"), size(model.evtout, "*")];
    subject = rig_add(name, exprs, counts);

    for k = find(length(inputs(:)') > 0)
        source = "rig_input_" + string(k);
        deff("block = " + source + "(block, flag)", ..
             "if flag == 1 | flag == 6 then t = scicos_time(); block.outptr(1) = " + inputs(k) + "; end");
        rig_link(rig_source(source, inputs(k)), [subject, k], 1);
    end
    event_outputs = [subject * ones(counts(4), 1), (1:counts(4))'];
    for k = 1:size(clocks, 1)
        if clocks(k, 1) == 0 then
            [back, onward] = rig_fork(event_outputs(1, :));
            event_outputs(1, :) = onward;
            rig_link(back, [subject, k], -1);
        else
            rig_link(rig_clock(clocks(k, :)), [subject, k], -1);
        end
    end
    rig_record(rig_time(), rig_clock(sampling), "rig_t");
    for k = 1:counts(2)
        rig_record([subject, k], rig_clock(sampling), "rig_y" + string(k));
    end
    for k = 1:counts(4)
        rig_record(rig_time(), event_outputs(k, :), "rig_e" + string(k));
    end
    rig_add("CLINDUMMY_f", [], [0, 0, 0, 0]);

    diagram = scicos_diagram();
    diagram.objs = rig_objects;
    diagram.props.tf = sampling(3);
    diagram.props.tol = [1e-9; 1e-9; 1e-10; 100001; 0; 1; 0.01];
    scicos_simulate(diagram, list(), "nw");

    t = rig_t.time;
    y = list();
    for k = 1:counts(2)
        y(k) = rig_rows(evstr("rig_y" + string(k)));
    end
    events = list();
    for k = 1:counts(4)
        recorded = evstr("rig_e" + string(k));
        events(k) = recorded.time;
    end
endfunction

// The outputs of a block without memory, for constant inputs.
function varargout = block_outputs(name, exprs, inputs)
    y = simulate_block(name, exprs, inputs, [], [1, 0.1, 0.2]);
    varargout = y;
endfunction

function model = rig_model(name, exprs)
    execstr("block = " + name + "(""define"")");
    if exprs <> [] then
        block.graphics.exprs = exprs(:);
        execstr("block = " + name + "(""set"", block)");
    end
    model = block.model;
endfunction

// A recording holds vectors as rows, and matrices as pages.
function rows = rig_rows(recorded)
    rows = recorded.values;
    count = size(recorded.time, "*");
    if ndims(rows) == 3 | size(rows, 1) <> count then
        rows = matrix(rows, -1, count).';
    end
endfunction

function k = rig_add(name, exprs, counts)
    global rig_objects
    execstr("block = " + name + "(""define"")");
    if exprs <> [] then
        block.graphics.exprs = exprs(:);
    end
    block.graphics.pin = zeros(counts(1), 1);
    block.graphics.pout = zeros(counts(2), 1);
    block.graphics.pein = zeros(counts(3), 1);
    block.graphics.peout = zeros(counts(4), 1);
    rig_objects($ + 1) = block;
    k = length(rig_objects);
endfunction

function rig_link(from, to, kind)
    global rig_objects
    rig_objects($ + 1) = scicos_link(from = [from, 0], to = [to, 1], ct = [1, kind]);
    k = length(rig_objects);
    if kind == 1 then
        rig_objects(from(1)).graphics.pout(from(2)) = k;
        rig_objects(to(1)).graphics.pin(to(2)) = k;
    else
        rig_objects(from(1)).graphics.peout(from(2)) = k;
        rig_objects(to(1)).graphics.pein(to(2)) = k;
    end
endfunction

function [first, second] = rig_fork(port)
    k = rig_add("CLKSPLIT_f", [], [0, 0, 1, 2]);
    rig_link(port, [k, 1], -1);
    first = [k, 1];
    second = [k, 2];
endfunction

function port = rig_clock(timing)
    k = rig_add("EVTDLY_c", msprintf("%.17g\n", [timing(1); timing(2)]), [0, 0, 1, 1]);
    [back, port] = rig_fork([k, 1]);
    rig_link(back, [k, 1], -1);
endfunction

function port = rig_time()
    port = [rig_add("TIME_f", [], [0, 1, 0, 0]), 1];
endfunction

function value = held(value)
endfunction

function port = rig_source(name, expression)
    t = 0;
    value = evstr(expression);
    code = find(typeof(value) == ["constant", "", "int32", "int16", "int8", "uint32", "uint16", "uint8"]);
    if code == 1 & ~isreal(value) then
        code = 2;
    end
    exprs = [name; "5"; "[]"; "1"; sci2exp(size(value)); string(code); "[]"; "[]"; "[]"; "[]"; "list()"; "[]"
             "[]"; "list()"; "0"; "0"; "[]"; "n"; "y"];
    port = [rig_add("generic_block3", exprs, [0, 1, 0, 0]), 1];
    if part(expression, 1:5) == "held(" then
        hold = [rig_add("SAMPHOLD_m", string(code), [1, 1, 1, 0]), 1];
        rig_link(port, hold, 1);
        rig_link(rig_clock([0.1, 0.05]), hold, -1);
        port = hold;
    end
endfunction

function rig_record(port, clock_port, variable)
    k = rig_add("TOWS_c", ["1000"; variable; "0"], [1, 0, 1, 0]);
    rig_link(port, [k, 1], 1);
    rig_link(clock_port, [k, 1], -1);
endfunction
