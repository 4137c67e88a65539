// A generic block can give any built-in function any model. It runs or is refused, and never crashes.
exec(get_absolute_file_path("any_model.sce") + "fixtures/rig.sci", -1);

// The model with small port sizes, and one other field changed at random.
function model = shaken(model)
    for field = ["in", "in2", "out", "out2"]
        model(field) = 1 + floor(2 * rand(model(field)) .^ 3);
    end
    for field = ["intyp", "outtyp", "nmode", "nzcross"]
        model(field) = abs(model(field));
    end
    field = pick(["intyp", "outtyp", "rpar", "ipar", "ipar", "dstate", "state", "nzcross"]);
    if or(field == ["intyp", "outtyp"]) then
        model(field) = pick(1:8) * ones(model(field));
    elseif field == "nzcross" then
        model.nzcross = pick(0:3);
    else
        count = max(size(model(field), "*") + pick([-1, 0, 0]), 0);
        model(field) = floor(7 * rand(count, 1)) - 2;
    end
endfunction

function exprs = generic_expressions(model)
    is_implicit = type(model.sim) == 15 && model.sim(2) > 10000;
    exprs = [model.sim(1); string(4 + 10000 * is_implicit)];
    values = list([model.in, model.in2], model.intyp, [model.out, model.out2], model.outtyp, model.evtin, ..
                  model.evtout, model.state, model.dstate, model.odstate, model.rpar, model.ipar, ..
                  model.opar, model.nmode, model.nzcross, -ones(model.evtout));
    for value = values
        exprs($ + 1) = sci2exp(value, 0);
    end
    exprs = [exprs; "y"; "n"];
endfunction

function has_run = runs(model)
    types = ["", "%i * ", "int32", "int16", "int8", "uint32", "uint16", "uint8"];
    inputs = [];
    for k = 1:size(model.in, "*")
        inputs(k) = msprintf("%s(ones(%d, %d))", types(model.intyp(k)), model.in(k), model.in2(k));
    end
    clocks = [];
    if ~isempty(model.evtin) then
        clocks = model.evtin * [0.01, 0];
    end
    exprs = generic_expressions(model);
    code = "simulate_block(""generic_block3"", exprs, inputs, clocks, [1, 0, 0.025])";
    has_run = execstr(code, "errcatch") == 0;
endfunction

rand("seed", 2024);
outcomes = [];
for name = rig_block_names()
    model = rig_model(name, []);
    if type(model.sim(1)) <> 10 || typeof(model.rpar) == "diagram" || model.equations <> list() then
        continue
    end
    for trial = 1:6
        outcomes = [outcomes, runs(shaken(model))];
    end
end
assert_checktrue([sum(outcomes), sum(~outcomes)] > 200);
