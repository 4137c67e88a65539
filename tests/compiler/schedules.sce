// On random discrete diagrams, each path through an event's tables calls exactly the blocks that the rules
// activate: once, with the right code, and after the blocks whose outputs they need.
exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

// Block 1 is the clock. Each row of signals is [from, to, input], and of events [from, output, to, input].
// Feed-through blocks read only earlier ones, so loops pass through delays.
function design = random_design(count)
    design = struct("kinds", "clock", "signals", [], "events", [1, 1, 1, 1]);
    sketch("clock", [0, 1, 1, 1], "");
    [sources, writers] = ([1, 1], 1);
    for k = 2:count
        kind = pick(["if", "inherits", "inherits", "triggered", "delay"]);
        design.kinds(k) = kind;
        inputs = 1 + (kind == "inherits");
        number = find(kind == ["if", "inherits", "triggered", "delay"]);
        ports = [1, 0, 2, 1](number);
        traits = ["ul", "u", "u", ""](number);
        sketch(kind, [inputs, bool2s(kind <> "if"), ports, 2 * (kind == "if")], traits);
        for port = [1:ports, 1:ports](1:pick(ports:2 * ports))
            design.events = [design.events; sources(pick(1:size(sources, 1)), :), k, port];
        end
        for input = 1:inputs * (kind <> "delay")
            design.signals = [design.signals; pick(writers), k, input];
        end
        if kind == "if" then
            sources = [sources; k, 1; k, 2];
        else
            writers = [writers, k];
        end
    end
    for k = find(design.kinds == "delay")
        design.signals = [design.signals; pick(writers), k, 1];
    end
    for row = design.signals'
        wire(row(1), row(2:3)');
    end
    for row = design.events'
        trigger(row(1:2)', row(3:4)');
    end
endfunction

// The rules, applied block by block. A block's activation depends only on earlier ones.
function codes = expected_codes(design, choices)
    codes = zeros(size(design.kinds, "*"), 1);
    for k = 1:size(codes, "*")
        ports = [];
        for row = design.events(design.events(:, 3) == k, :)'
            if row(1) == 1 | (codes(row(1)) > 0 & choices(row(1)) == row(2)) then
                ports = [ports, row(4)];
            end
        end
        if design.kinds(k) == "inherits" then
            rows = design.signals(design.signals(:, 2) == k, :);
            ports = rows(codes(rows(:, 1)) > 0, 3);
        end
        codes(k) = sum(2 .^ (unique(ports) - 1));
    end
endfunction

// The rows that run, with each synchro block under its own number rather than that of its copy.
function rows = path_rows(cpr, event, choices)
    sim = cpr.sim;
    rows = [];
    for row = event_rows(sim, event)'
        original = cpr.corinv(row(1));
        rows = [rows; original, row(2)];
        if sim.funtyp(row(1)) < 0 then
            rows = [rows; path_rows(cpr, sim.clkptr(row(1)) + choices(original) - 1, choices)];
        end
    end
endfunction

for seed = 1:60
    rand("seed", seed);
    count = 24;
    design = random_design(count);
    cpr = scicos_compile(finish());
    for trial = 1:6
        choices = 1 + (rand(count, 1) < 0.5);
        rows = path_rows(cpr, 1, choices);
        codes = expected_codes(design, choices);
        codes(design.kinds == "if") = 0;
        calls = rows(design.kinds(rows(:, 1)) <> "if", :);
        assert_checkequal(gsort(calls, "lr", "i"), [find(codes)', codes(codes > 0)]);
        for signal = design.signals(design.kinds(design.signals(:, 2)) <> "delay", :)'
            [written, read_at] = (find(rows(:, 1) == signal(1)), find(rows(:, 1) == signal(2), 1));
            assert_checktrue(isempty(written) || isempty(read_at) || written < read_at);
        end
    end
end

// Any wiring at all is compiled or refused with a block's name.
warning("off");
for seed = 1:300
    rand("seed", seed);
    for k = 1:8
        if rand() < 0.3 then
            sketch("b", [1, 0, pick(0:1), 2], "ul" + pick(["", "g"]));
        else
            sketch("b", [pick(0:1), 1, pick(0:1), pick(0:1)], pick(["", "u", "u", "t", "tx", "ug"]));
        end
    end
    scs_m = finish();
    models = list();
    for block = scs_m.objs
        put(block);
        models($ + 1) = block.model;
    end
    for to = 1:8
        for attempt = 1:20 * size(models(to).in, "*")
            from = pick(1:8);
            if ~isempty(models(from).out) then
                wire(from, to);
                break
            end
        end
        for from = 1:8
            if rand() < 0.4 & ~isempty(models(to).evtin) & ~isempty(models(from).evtout) then
                trigger([from, pick(1:size(models(from).evtout, "*"))], to);
            end
        end
    end
    scs_m = finish();
    for call_text = ["scicos_compile(scs_m)", "scicos_compile(scs_m, ""solve_loops"")"]
        if execstr("cpr = " + call_text + ";", "errcatch") == 0 then
            assert_checktrue(and(cpr.sim.ordclk(:, 1) <= cpr.sim.nb));
        else
            message = lasterror()(1);
            assert_checkequal(grep(message, "/^(algebraic loop|loop of events): b \(SKETCH\)/", "r"), 1);
        end
    end
end
