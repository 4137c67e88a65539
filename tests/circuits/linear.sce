exec(get_absolute_file_path("linear.sce") + "fixtures/schematic.sci", -1);

// RC, from a charged capacitor.
run = simulate(schematic(["V ConstantVoltage a 0 : 5"
                          "A CurrentSensor a b yi"
                          "R Resistor b c : 1000"
                          "C Capacitor c 0 : 1e-3 | 2"
                          "P PotentialSensor c yv"], 3));
assert_near(run.yv, 5 - 3 * exp(-run.t), 1e-6);
assert_near(run.yi, 3e-3 * exp(-run.t), 1e-8);

// Series RLC with a damping of 1 and a natural frequency of 10.
ringing = schematic(["V ConstantVoltage a 0 : 1"
                     "R Resistor a b : 2"
                     "L Inductor b c : 1"
                     "C Capacitor c 0 : 0.01 | 0"
                     "S VoltageSensor c 0 y"], 4);
run = simulate(ringing);
w = sqrt(99);
assert_near(run.y, 1 - exp(-run.t) .* (cos(w * run.t) + sin(w * run.t) / w), 1e-6);

// A circuit runs on IDA whatever the diagram's solver is.
ringing.props.tol(6) = 1;
assert_checkequal(simulate(ringing).y, run.y);

// An inverting amplifier, and an integrator after it.
run = simulate(schematic(["V VsourceAC a 0 : 0.5 | 1"
                          "R1 Resistor a b : 1000"
                          "R2 Resistor b c : 4000"
                          "U1 OpAmp 0 b c"
                          "R3 Resistor c d : 1e6"
                          "C Capacitor d e : 1e-6 | 0"
                          "U2 OpAmp 0 d e"
                          "P1 PotentialSensor c y1"
                          "P2 PotentialSensor e y2"], 2));
assert_near(run.y1, -2 * sin(2 * %pi * run.t), 1e-6);
assert_near(run.y2, (1 - cos(2 * %pi * run.t)) / %pi, 1e-6);

// A transformer, whose secondary needs no ground of its own, and a gyrator that makes an inductor.
run = simulate(schematic(["V ConstantVoltage a 0 : 12"
                          "A1 CurrentSensor a b y1"
                          "T IdealTransformer b 0 c d : 4"
                          "R Resistor c d : 2"
                          "S VoltageSensor c d y2"
                          "A2 CurrentSensor a e y3"
                          "G Gyrator e 0 f 0 : 2 | 3"
                          "C Capacitor f 0 : 6 | 0"], 1));
assert_near([run.y1, run.y2], ones(100, 1) * [0.375, 3], 1e-9);
assert_near(run.y3, 12 * run.t, 1e-7);

// The sources that signals control, and a delayed sine.
run = simulate(schematic(["T TIME_f t"
                          "I CCS t 0 a"
                          "K CONST_m r : 3"
                          "R VariableResistor a r 0"
                          "P1 PotentialSensor a y1"
                          "V1 VVsourceAC b t 0 : 2"
                          "P2 PotentialSensor b y2"
                          "V2 SineVoltage c 0 : 2 | 1 | 3 | 4 | 0.505"
                          "P3 PotentialSensor c y3"], 1));
assert_near(run.y1, 3 * run.t, 1e-7);
assert_near(run.y2, run.t .* sin(4 * %pi * run.t), 1e-6);
assert_near(run.y3, 4 + 2 * (run.t > 0.505) .* sin(6 * %pi * (run.t - 0.505) + 1), 1e-6);

// A dependent source whose loop has a gain above 1, through a block and through a link alone.
run = simulate(schematic(["V ConstantVoltage a 0 : 10"
                          "A CurrentSensor a b y"
                          "R1 Resistor b c : 2"
                          "K GAINBLK_f y u : 8"
                          "E1 CVS u c d"
                          "S VoltageSensor b c drop"
                          "E2 CVS drop d 0"], 1));
assert_near(run.y, 10 / 12, 1e-8);

// Resistances twelve decades apart, and two grounds on one node.
run = simulate(schematic(["V ConstantVoltage a 0 : 1"
                          "R1 Resistor a b : 1e-3"
                          "R2 Resistor b c : 1e9"
                          "R3 Resistor c 0 : 3e9"
                          "G2 Ground 0"
                          "P PotentialSensor c y"], 1));
assert_near(run.y, 0.75, 1e-9);

// A proportional controller round an RC plant.
run = simulate(schematic(["W CONST_m w : 1"
                          "E SUMMATION w y e : 1 | [1; -1] | 0"
                          "K GAINBLK_f e u : 4"
                          "V CVS u a 0"
                          "R Resistor a b : 1"
                          "C Capacitor b 0 : 1 | 0"
                          "P PotentialSensor b y"], 1));
assert_near(run.y, 0.8 * (1 - exp(-5 * run.t)), 1e-6);
