// What scripts written for Xcos do around a simulation.
exec(get_absolute_file_path("batch.sce") + "fixtures/parts.sci", -1);

// xcos_simulate hides no variable from the diagram, and keeps none of its results.
[scs_m, level] = scicos_add(new_diagram(1), "CONST_f", "Info + needcompile");
scs_m = record_every(scs_m, "ok", level, 0.5);
[Info, needcompile] = (2, 1);
xcos_simulate(scs_m);
assert_checkequal(ok.values, [3; 3]);

// The function before can cancel it, and an error in the one after loses nothing.
function goes_on = pre_xcos_simulate(scs_m, needcompile)
    goes_on = needcompile == 4;
endfunction

function post_xcos_simulate(cpr, scs_m, needcompile)
    global seen
    seen = ok.values;
    error("a mistake");
endfunction

global seen
warning("off");
Info = 5;
[result, has_run] = xcos_simulate(scs_m, 0);
assert_checkequal(list(result, has_run, seen), list(list(), %f, []));
[result, has_run] = xcos_simulate(scs_m, 4);
assert_checkequal(list(result(1), has_run, seen), list(1, %t, [6; 6]));

// Asking for the status turns a fault into a warning.
clear pre_xcos_simulate post_xcos_simulate
assert_checkequal(xcos_compile(scs_m).sim.rpar(1), 6);
clear needcompile
[result, has_run] = xcos_simulate(scs_m);
assert_checkfalse(has_run);
assert_checkerror("xcos_simulate(scs_m)", "Undefined variable: needcompile");

// A formula applies a function from the context of its super block, which is gone when the simulation runs.
[inside, clock_time] = scicos_add(scicos_diagram(), "TIME_f");
[inside, formula] = scicos_add(inside, "EXPRESSION", ["1"; "table(1 + u1) * cube(u1)"; "0"]);
[inside, outlet] = scicos_add(inside, "OUT_f");
inside = scicos_connect(inside, clock_time, formula, outlet);
inside.props.context = ["table = [5, 6, 7, 8]"; "function y = cube(x), y = x ^ 3; endfunction"];
box = scicos_block(gui = "SUPER_f", model = scicos_super_model(inside));
[scs_m, super] = scicos_add(new_diagram(2.5), box);
scicos_simulate(record_every(scs_m, "product", super, 1));
assert_checkequal(product.values, [0; 6; 56]);

// With Info, a script block sees its new parameters even where their shape has changed.
function block = first_row(block, flag)
    block.outptr(1) = sum(block.rpar(1, :));
endfunction

[scs_m, k] = add_script(new_diagram(1), "first_row", "out", 1, "rpar", [1, 2]);
scs_m = record_every(scs_m, "total", k, 2);
Info = scicos_simulate(scs_m);
scs_m.objs(k).model.rpar = [4; 5];
scicos_simulate(scs_m, Info);
assert_checkequal(total.values, 4);
