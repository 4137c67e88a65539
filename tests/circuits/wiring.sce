exec(get_absolute_file_path("wiring.sce") + "fixtures/schematic.sci", -1);

function assert_charges(scs_m)
    run = simulate(scs_m);
    assert_near(run.y, 1 - exp(-run.t), 1e-6);
endfunction

// A super block whose ports are pins and a signal, and whose ground comes through a global tag.
stage = SUPER_f("define");
stage.model.rpar = schematic(["IN INIMPL_f a : 1"
                              "R Resistor a b : 2"
                              "C Capacitor b g : 0.5 | 0"
                              "G FROMMO g : earth"
                              "S VoltageSensor b g v"
                              "O1 OUTIMPL_f b : 1"
                              "O2 OUT_f v : 2"], 1);
stage.model.out = [1; 1];
stage.graphics.pout = [0; 0];
stage.graphics.in_implicit = "I";
stage.graphics.out_implicit = ["I"; "E"];
nested = schematic(["V ConstantVoltage a 0 : 1"; "T GOTOMO 0 : earth | 3"; "X stage a - y"], 1);
assert_charges(nested);

// Wires join any two pins, and every format that is written keeps them.
flat = schematic(["V ConstantVoltage a 0 : 1"; "R Resistor b a : 2"; "C Capacitor 0 b : 0.5 | 0"
                  "P PotentialSensor b y"], 1);
user_block = modelica_block("pin", "y", ["model M Pin pin; Real y;"
                                         "equation pin.i = 0; der(y) = pin.v - y; end M;"]);
own = schematic(["V ConstantVoltage a 0 : 1"; "X user_block a y"], 1);
for scs_m = list(flat, nested, own)
    for file = "circuit." + ["cosf", "xcos", "zcos"]
        scicos_write(file, scs_m);
        assert_charges(scicos_read(file));
    end
end

// The two passes give the same tables as one compilation. The components share the last block.
evaluated = scicos_evaluate(flat);
[models, signals, events, cor, corinv] = c_pass1(evaluated);
cpr = c_pass2(models, signals, events, cor, corinv);
assert_checkequal(cpr.state.x, scicos_compile(evaluated).state.x);
assert_checkequal(cpr.sim.ipar, scicos_compile(evaluated).sim.ipar);
assert_checkequal([cor(1), cor(2), cor(3)], length(models) * [1, 1, 1]);

// Only the capacitor's voltage and the sensor's output are left, each with its derivative.
assert_checkequal(size(cpr.state.x, "*"), 4);

// A run in two legs is one run.
[state, t] = scicosim(cpr.state, 0, 1, cpr.sim, "start", flat.props.tol);
[state, t] = scicosim(state, t, 0.4, cpr.sim, "run", flat.props.tol);
[state, t] = scicosim(state, t, 1, cpr.sim, "run", flat.props.tol);
assert_near(state.x(1), 1 - exp(-1), 1e-6);
scicosim(state, t, 1, cpr.sim, "finish", flat.props.tol);

// Each pin is where its symbol has it.
[x, y, typ] = Ground("getinputs", Ground("define"));
assert_checkequal([x, y, typ], [1, 2, 2]);
[x, y, typ] = CurrentSensor("getoutputs", CurrentSensor("define"));
assert_checkequal([x; y; typ], [2, 1; 1, 0; 2, 1]);
