// Every block of the library does every job, and every sink runs.
exec(get_absolute_file_path("catalogue.sce") + "fixtures/rig.sci", -1);

names = rig_block_names();
assert_checktrue(size(names, "*") > 220);
for name = names
    interfacing = evstr(name);
    block = interfacing("define");
    assert_checkequal(block.gui, name);
    evaluated = interfacing("set", block);
    assert_checkequal(interfacing("set", evaluated).model.in, evaluated.model.in);
    assert_checkequal(size(evaluated.graphics.pin, "*"), size(evaluated.model.in, "*"));
    assert_checkequal(size(evaluated.model.firing, "*"), size(evaluated.model.evtout, "*"));

    [x, y, typ] = interfacing("getinputs", block);
    assert_checkequal(size(x, "*"), size([block.model.in; block.model.evtin], "*"));
    [x, y, typ] = interfacing("getoutputs", block);
    assert_checkequal(size(y, "*"), size([block.model.out; block.model.evtout], "*"));
    block.graphics.orig = [3, 4];
    [x, y] = interfacing("getorigin", block);
    assert_checkequal([x, y], [3, 4]);
    drawing = interfacing("plot", block);
    assert_checktrue(drawing.outline == "dot" | ~isempty([drawing.text; drawing.paths]));
end

// A sink takes its default inputs, and lets the run go on to its end.
sinks = ["CSCOPE", "SCALE_CSCOPE", "SCOPE_f", "CMSCOPE", "SCALE_CMSCOPE", "MSCOPE_f", "CSCOPXY", "SCOPXY_f"
         "CANIMXY", "ANIMXY_f", "CSCOPXY3D", "CANIMXY3D", "CEVENTSCOPE", "EVENTSCOPE_f", "CFSCOPE", "CMATVIEW"
         "CMAT3D", "BOUNCEXY", "BARXY", "PENDULUM_ANIM", "BPLATFORM", "AFFICH_m", "AFFICH_f", "TRASH_f"];
for name = sinks(:)'
    inputs = repmat("t", size(rig_model(name, []).in, "*"), 1);
    [y, t] = simulate_block(name, [], inputs, [0.25, 0], [0.5, 0, 1.1]);
    assert_checkequal(t, [0; 0.5; 1]);
end

// A generic block can give any built-in function any model. It runs or is refused, and never crashes.
function value = pick(choices)
    value = choices(1 + floor(rand() * size(choices, "*")));
endfunction

rand("seed", 2024);
outcomes = [0, 0];
for name = names
    model = rig_model(name, []);
    if type(model.sim(1)) <> 10 || typeof(model.rpar) == "diagram" || model.equations <> list() then
        continue
    end
    for trial = 1:6
        shaken = model;
        for field = ["in", "in2", "out", "out2"]
            shaken(field) = 1 + floor(2 * rand(model(field)) .^ 3);
        end
        shaken.intyp = abs(model.intyp);
        shaken.outtyp = abs(model.outtyp);
        field = pick(["intyp", "outtyp", "rpar", "ipar", "ipar", "dstate", "state", "nzcross"]);
        if or(field == ["intyp", "outtyp"]) then
            shaken(field) = pick(1:8) * ones(model(field));
        elseif field == "nzcross" then
            shaken.nzcross = pick(0:3);
        else
            count = max(size(model(field), "*") + pick([-1, 0, 0]), 0);
            shaken(field) = floor(7 * rand(count, 1)) - 2;
        end
        sim = list(model.sim(1), 4 + 10000 * (type(model.sim) == 15 && model.sim(2) > 10000));
        exprs = [sim(1); string(sim(2))];
        for value = list([shaken.in, shaken.in2], shaken.intyp, [shaken.out, shaken.out2], shaken.outtyp, ..
                         model.evtin, model.evtout, shaken.state, shaken.dstate, model.odstate, ..
                         shaken.rpar, ..
                         shaken.ipar, model.opar, abs(model.nmode), abs(shaken.nzcross), -ones(model.evtout))
            exprs($ + 1) = sci2exp(value, 0);
        end
        inputs = [];
        types = ["", "%i * ", "int32", "int16", "int8", "uint32", "uint16", "uint8"];
        for k = 1:size(shaken.in, "*")
            inputs(k) = msprintf("%s(ones(%d, %d))", types(shaken.intyp(k)), shaken.in(k), shaken.in2(k));
        end
        clocks = [];
        if ~isempty(model.evtin) then
            clocks = model.evtin * [0.01, 0];
        end
        code = "simulate_block(""generic_block3"", [exprs; ""y""; ""n""], inputs, clocks, [1, 0, 0.025])";
        outcome = 1 + (execstr(code, "errcatch") <> 0);
        outcomes(outcome) = outcomes(outcome) + 1;
    end
end
assert_checktrue(outcomes > 200);
