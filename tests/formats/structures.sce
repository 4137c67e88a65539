// The data structures: today's names, the 1997 positions, and plain lists.

model = scicos_model(sim = list("gain", 4), in = 1, rpar = 2);
assert_checkequal(typeof(model), "model");
assert_checkequal(model.blocktype, "c");
assert_checkequal(model.opar, list());
assert_checkerror("scicos_model(gain = 2)", "no field ""gain""");

x = scicos_block(gui = "GAINBLK", model = model, graphics = scicos_graphics(exprs = "2"));
assert_checkequal(x(1), "Block");
assert_checkequal(x(2)(4), "2");
assert_checkequal(x(3)(8), 2);
assert_checkequal(x(5), "GAINBLK");
x(2)(4) = "3";
x(3)(8) = 3;
x(3)(12) = [%t, %f];
assert_checkequal(x.graphics.exprs, "3");
assert_checkequal(x.model.rpar, 3);
assert_checkequal(x.model.dep_ut, [%t, %f]);
assert_checkequal(model.rpar, 2);
[graphics, inner] = x(2:3);
assert_checkequal(inner, x.model);
assert_checkerror("x.colour", "no field ""colour""");
assert_checkerror("y = x; y(9) = 1", "positions 1 to 5");

// flip and theta live in the style.
assert_checktrue(graphics(3));
graphics.flip = %f;
graphics.theta = 90;
assert_checkequal(graphics.style, "mirror=true;rotation=-90");
assert_checkequal(scicos_graphics(flip = %f, style = "round").style, "round;mirror=true");
assert_checkfalse(graphics.flip);

scs_m = scicos_diagram(objs = list(x));
scs_m(1)(4) = 7;
scs_m($ + 1) = scicos_link();
assert_checkequal(scs_m.props.tf, 7);
assert_checkequal(scs_m(2), x);
assert_checkequal(typeof(scs_m.objs(2)), "Link");

cpr = scicos_cpr(state = scicos_state(x = 5));
[state, sim] = cpr(1:2);
assert_checkequal(state.x, 5);
assert_checkequal(typeof(sim), "scs");

// A 1997 diagram counts its parameters as object 1, and the guide's link kinds are 0 and 1.
old_model = list("f", 1, 1, 1, 1, [], [], 4, [], "d", -1, [%t, %f], "name", list());
old_block = list("Block", list([0, 0], [2, 2], %t, "4", 3, 3, 4, 4, []), old_model, " ", "MINE");
regular = list("Link", [], [], "drawlink", "", [0, 0], [1, 0], [2, 1], [2, 1]);
event = list("Link", [], [], "drawlink", "", [0, 0], [5, 1], [2, 1], [2, 1]);
scs_m = scicos_modernize(list(list([], "old", [1, 2, 3, 4], 9, []), old_block, regular, event));
assert_checkequal(scs_m.props.tol, [1, 2, 3, 4, 0, 0, 0]);
assert_checkequal(scs_m.objs(1).graphics.pin, 2);
assert_checkequal(scs_m.objs(1).model.label, "name");
assert_checktrue(scs_m.objs(1).model.oldrule);
assert_checkequal(scs_m.objs(2).to, [1, 1, 1]);
assert_checkequal([scs_m.objs(2).ct(2), scs_m.objs(3).ct(2)], [1, -1]);
assert_checkerror("scicos_modernize(scicos_diagram(objs = list(3)))", "blocks, links and texts");
