// Random sampled diagrams with feedback, two rates and a condition. Generated code and a native run keep some links
// in registers, and must give what the simulator gives, whichever those are.
exec(get_absolute_file_path("random.sce") + "fixtures/generated.sci", -1);

function item = pick(items)
    item = items(1 + floor(rand() * size(items, "*")));
endfunction

function text = random_number()
    text = string(round(18 * rand() - 9) / 10);
endfunction

// Each block reads earlier ones, but for the delays, which may read any.
function [scs_m, recorders] = random_diagram(block_count)
    scs_m = scicos_diagram();
    scs_m.props.tf = 3.05;
    [scs_m, fast] = scicos_add(scs_m, "CLOCK_c", ["0.125", "0"]);
    [scs_m, slow] = scicos_add(scs_m, "CLOCK_c", ["0.375", "0.0625"]);
    [scs_m, wave] = scicos_add(scs_m, "GENSIN_f", ["1", "5", "1"]);
    [scs_m, test] = add_chain(scs_m, wave, list("IFTHEL_f", ["1", "0"]));
    [scs_m, signals] = add_chain(scs_m, wave, "SAMPHOLD_m");
    scs_m = scicos_trigger(scicos_trigger(scs_m, fast, test), fast, signals);

    clocks = [fast, fast, fast, slow, test];
    delays = [];
    for k = 1:block_count
        source = pick(signals(max(1, k - 3):k));
        select pick(["gain", "gain", "sum", "limit", "hold", "delay"])
        case "gain" then
            [scs_m, block] = add_chain(scs_m, source, list("GAINBLK_f", random_number()));
        case "sum" then
            [scs_m, block] = scicos_add(scs_m, "BIGSOM_f", "[1; -1]");
            scs_m = scicos_connect(scicos_connect(scs_m, source, [block, 1]), pick(signals), [block, 2]);
        case "limit" then
            [scs_m, block] = add_chain(scs_m, source, list("SATURATION", ["0.4", "-0.6", "0"]));
        case "hold" then
            [scs_m, block] = add_chain(scs_m, source, "SAMPHOLD_m");
            scs_m = scicos_trigger(scs_m, pick(clocks), block);
        case "delay" then
            [scs_m, block] = scicos_add(scs_m, "DOLLAR_f", [random_number(), "0"]);
            scs_m = scicos_trigger(scs_m, pick(clocks), block);
            delays($ + 1) = block;
        end
        signals($ + 1) = block;
    end
    for delay = delays'
        scs_m = scicos_connect(scs_m, pick(signals), delay);
    end

    recorders = "y" + string(1:6);
    for name = recorders
        scs_m = add_recorder(scs_m, pick(signals), pick([fast, slow]), name);
    end
endfunction

rand("seed", 1);
for name = ["first", "second", "third", "fourth"]
    [scs_m, recorders] = random_diagram(40);
    check_against_simulator(scs_m, name, recorders, 1e-13);
    assert_checktrue(grep(mgetl(name + "/" + name + ".c"), "passing.") <> []);
end
