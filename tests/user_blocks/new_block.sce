exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

plant = generic_plant("type_5_plant", 5, "rate", "2");
wire(add("IN_f", "1"), plant);
wire(plant, add("OUT_f", "1"));
wire([plant, 2], add("OUT_f", "2"));
trigger(add("CLKINV_f", "1"), plant);
trigger(plant, add("CLKOUTV_f", "1"));
inside = finish();
inside.props.context = "note = ""quotes '' and """" survive""";
exec(scicos_newblock(super_block(inside, ""), "HALVING_PLANT"), -1);

model = HALVING_PLANT("define").model;
assert_checkequal(list(model.sim, model.in, model.out, model.evtin, model.evtout), list("csuper", -1, [-1; -1], 1, 1));
assert_checkequal(model.rpar.props.context, inside.props.context);
check_plant(add("HALVING_PLANT"), "rate = 1.5");
assert_checkerror("scicos_newblock(inside, ""x; disp(1)"")", "cannot be the name of a function");
