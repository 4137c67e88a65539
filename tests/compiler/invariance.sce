// Random hybrid diagrams give the same traces when their objects are reordered, or a region is wrapped in a
// super block. A design is a list of blocks and a table of links [from, port, to, port, kind].
exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

global blocks links

function text = number_between(low, high)
    text = msprintf("%.4f", low + (high - low) * rand());
endfunction

// Each row of events is a block and one of its event outputs.
function k = node(gui, exprs, inputs, events)
    global blocks links
    blocks($ + 1) = list(gui, exprs);
    k = length(blocks);
    for port = 1:size(inputs, "*")
        links = [links; inputs(port), 1, k, port, 1];
    end
    for port = 1:size(events, 1)
        links = [links; events(port, :), k, port, -1];
    end
endfunction

function row = pick_row(rows)
    row = rows(pick(1:size(rows, 1)), :);
endfunction

function design_diagram(stages)
    global blocks links
    [blocks, links] = (list(), []);
    signals = [node("GENSIN_f", ["1"; number_between(1, 4); "0.3"], [], []), node("CONST_m", "0.4", [], [])];
    // The clocks never tick together, since the order of such events does depend on that of the objects.
    clocks = [node("CLOCK_c", ["0.3"; "0.013"], [], []), 1; node("CLOCK_c", ["0.2"; "0.047"], [], []), 1];
    feedback = [];
    for stage = 1:stages
        select pick(1:7)
        case 1 then
            k = node("BIGSOM_f", "[0.6; -0.7]", [pick(signals), pick(signals)], []);
        case 2 then
            k = node("SATURATION", ["0.45"; "-0.35"; "1"], pick(signals), []);
        case 3 then
            k = node("CLR", ["1"; "s + " + number_between(1, 3)], [], []);
            feedback = [feedback, k];
        case 4 then
            k = node("DOLLAR_m", [number_between(-1, 1); "0"], [], pick_row(clocks));
            feedback = [feedback, k];
        case 5 then
            k = node("SAMPHOLD_m", "1", pick(signals), pick_row(clocks));
        case 6 then
            choice = node("IFTHEL_f", ["1"; "0"], pick(signals), pick_row(clocks));
            k = node("SELECT_m", ["1"; "2"; "1"], [pick(signals), pick(signals)], [choice, 1; choice, 2]);
            clocks = [clocks; choice, pick(1:2)];
        case 7 then
            choice = node("IFTHEL_f", ["0"; "1"], signals(1), []);
            k = node("SELECT_m", ["1"; "2"; "1"], [pick(signals), pick(signals)], [choice, 1; choice, 2]);
        end
        signals = [signals, k];
    end
    for k = feedback
        links = [links; pick(signals), 1, k, 1, 1];
    end
    mux = node("MUX", "8", signals($ - 7:$), []);
    node("TOWS_c", ["100"; "result"; "0"], mux, clocks(1, :));
endfunction

function join(from, to, kind)
    if kind == 1 then
        wire(from, to);
    else
        trigger(from, to);
    end
endfunction

// Puts these blocks, and gives the object number of each.
function numbers = put_blocks(chosen)
    global blocks
    numbers = zeros(1, length(blocks));
    for k = chosen
        numbers(k) = add(blocks(k)(1), blocks(k)(2));
    end
endfunction

function order = shuffled(count)
    [keys, order] = gsort(rand(1, count));
endfunction

// Each link that crosses the border of the region gets a port, which ports(link) numbers.
function [block, ports] = wrap(region, links)
    numbers = put_blocks(region);
    names = ["IN_f", "OUT_f"; "CLKINV_f", "CLKOUTV_f"];
    counts = zeros(2, 2);
    ports = zeros(size(links, 1), 1);
    for row = 1:size(links, 1)
        ends = list([numbers(links(row, 1)), links(row, 2)], [numbers(links(row, 3)), links(row, 4)]);
        outside = find([ends(1)(1), ends(2)(1)] == 0);
        if size(outside, "*") == 1 then
            kind = 1 + (links(row, 5) < 0);
            counts(kind, outside) = counts(kind, outside) + 1;
            ports(row) = counts(kind, outside);
            ends(outside) = add(names(kind, outside), string(ports(row)));
        end
        if size(outside, "*") < 2 then
            join(ends(1), ends(2), links(row, 5));
        end
    end
    block = super_block(finish(), "region");
endfunction

// The first `wrapped` blocks of this order go into a super block.
function values = trace_of(order, wrapped)
    global links
    shuffled_links = links(shuffled(size(links, 1)), :);
    [block, ports] = wrap(order(1:wrapped), shuffled_links);
    numbers = put_blocks(order(wrapped + 1:$));
    box = put(block);
    for row = 1:size(links, 1)
        [from, to] = (shuffled_links(row, 1:2), shuffled_links(row, 3:4));
        ends = list([numbers(from(1)), from(2)], [numbers(to(1)), to(2)]);
        inside = find(numbers([from(1), to(1)]) == 0);
        if size(inside, "*") == 1 then
            ends(inside) = [box, ports(row)];
        end
        if size(inside, "*") < 2 then
            join(ends(1), ends(2), shuffled_links(row, 5));
        end
    end
    scs_m = finish();
    scs_m.props.tf = 4;
    scs_m.props.tol(1:2) = 1e-10;
    scicos_simulate(scs_m, list(), "nw");
    values = result.values;
endfunction

for seed = 1:40
    rand("seed", seed);
    design_diagram(18);
    count = length(blocks);
    expected = trace_of(1:count, 0);
    assert_checkequal(size(expected), [14, 8]);
    assert_checktrue(norm(expected) > 0);
    assert_checkalmostequal(trace_of(shuffled(count), 0), expected, 1e-6, 1e-6);
    assert_checkalmostequal(trace_of(shuffled(count), pick(1:count)), expected, 1e-6, 1e-6);
end
