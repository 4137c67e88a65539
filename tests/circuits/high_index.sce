exec(get_absolute_file_path("high_index.sce") + "fixtures/schematic.sci", -1);

// Capacitors in parallel.
run = simulate(schematic(["V ConstantVoltage a 0 : 1"
                          "R Resistor a b : 2"
                          "C1 Capacitor b 0 : 0.2 | 0"
                          "A CurrentSensor b c yi"
                          "C2 Capacitor c 0 : 0.3 | 0"
                          "P PotentialSensor b yv"], 3));
assert_near(run.yv, 1 - exp(-run.t), 1e-6);
assert_near(run.yi, 0.3 * exp(-run.t), 1e-6);

// Inductors in series, with a network between them that hides the fact from the pattern of the equations.
run = simulate(schematic(["V ConstantVoltage a 0 : 6"
                          "L1 Inductor a b : 0.5"
                          "R1 Resistor b c : 3"
                          "R2 Resistor b c : 6"
                          "L2 Inductor c d : 1.5"
                          "A CurrentSensor d 0 yi"
                          "P PotentialSensor c yv"], 3));
assert_near(run.yi, 3 * (1 - exp(-run.t)), 1e-6);
assert_near(run.yv, 4.5 * exp(-run.t), 1e-6);

// A capacitor across a source, and a capacitive divider.
run = simulate(schematic(["V VsourceAC a 0 : 2 | 1"
                          "A CurrentSensor a b yi"
                          "C1 Capacitor b 0 : 0.5 | 0"
                          "C2 Capacitor a c : 1 | 0"
                          "C3 Capacitor c 0 : 3 | 0"
                          "P PotentialSensor c yv"], 2));
assert_near(run.yi, 2 * %pi * cos(2 * %pi * run.t), 1e-5);
assert_near(run.yv, 0.5 * sin(2 * %pi * run.t), 1e-6);

// A triangle of capacitors that does not touch the ground.
run = simulate(schematic(["K CONST_m k : 3"
                          "I CCS k 0 a"
                          "C1 Capacitor a b : 1 | 0"
                          "C2 Capacitor a c : 1 | 0"
                          "C3 Capacitor c b : 1 | 0"
                          "R Resistor b 0 : 1"
                          "S VoltageSensor a b y"], 1));
assert_near(run.y, 2 * run.t, 1e-7);

// A signal that sets an inductor's current, and a capacitor's voltage, must be differentiated.
run = simulate(schematic(["U GENSIN_f u : 1 | 3 | 0"
                          "I CCS u 0 a"
                          "L Inductor a 0 : 2"
                          "P PotentialSensor a yv"
                          "V CVS u b 0"
                          "A CurrentSensor b c yi"
                          "C Capacitor c 0 : 0.1 | 0"], 2));
assert_near(run.yv, 6 * cos(3 * run.t), 1e-3);
assert_near(run.yi, 0.3 * cos(3 * run.t), 5e-5);

// Two differentiators in a row have the index 3.
run = simulate(schematic(["V VsourceAC a 0 : 1 | 1 / (2 * %pi)"
                          "C1 Capacitor a b : 1 | 0"
                          "R1 Resistor b c : 2"
                          "U1 OpAmp 0 b c"
                          "C2 Capacitor c d : 1 | 0"
                          "R2 Resistor d e : 3"
                          "U2 OpAmp 0 d e"
                          "P PotentialSensor e y"], 5));
assert_near(run.y, -6 * sin(run.t), 1e-6);

// A pendulum in Cartesian coordinates keeps its length and its energy, and swings as its angle says.
run = run_model(["yx", "yy", "yu", "yv", "yangle"], ..
                ["Real yx(start = 0.6), yy(start = -0.8), yu, yv, force, yangle(start = asin(0.6)), rate;"
                 "equation"
                 "der(yx) = yu; der(yy) = yv; der(yu) = -force * yx; der(yv) = -force * yy - 9.81;"
                 "yx ^ 2 + yy ^ 2 = 1;"
                 "der(yangle) = rate; der(rate) = -9.81 * sin(yangle);"], 5);
assert_near(run.yx .^ 2 + run.yy .^ 2, 1, 1e-7);
assert_near((run.yu .^ 2 + run.yv .^ 2) / 2 + 9.81 * run.yy, -9.81 * 0.8, 1e-5);
assert_near(run.yx, sin(run.yangle), 1e-5);
