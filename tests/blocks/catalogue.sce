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
