exec(get_absolute_file_path("nonlinear.sce") + "fixtures/schematic.sci", -1);

// A half-wave rectifier: the diode's equation holds at every instant, from a start at the peak.
run = simulate(schematic(["V SineVoltage a 0 : 300 | %pi / 2 | 50 | 0 | 0"
                          "D Diode a b : 1e-12 | 0.025 | 40 | 1e9"
                          "R Resistor b 0 : 100"
                          "P PotentialSensor b y"], 0.04));
drop = 300 * cos(100 * %pi * run.t) - run.y;
on = run.y > 1;
assert_checktrue(sum(on) > 40);
assert_near(drop(on), 0.025 * log(1 + run.y(on) / 100 / 1e-12), 1e-5);
assert_near(run.y(drop < -1), 100 * drop(drop < -1) / 1e9, 1e-7);

// A bridge with a reservoir: while the diodes are off, the voltage decays with the time constant RC.
run = simulate(schematic(["V VsourceAC a 0 : 10 | 50"
                          "D1 Diode a p : 1e-12 | 0.025 | 40 | 1e9"
                          "D2 Diode 0 p : 1e-12 | 0.025 | 40 | 1e9"
                          "D3 Diode m a : 1e-12 | 0.025 | 40 | 1e9"
                          "D4 Diode m 0 : 1e-12 | 0.025 | 40 | 1e9"
                          "C Capacitor p m : 1e-4 | 0"
                          "R Resistor p m : 1000"
                          "S VoltageSensor p m y"], 0.02));
two_drops = 2 * 0.025 * log(0.0088 / 1e-12);
assert_checktrue(max(run.y) < 10 - two_drops & max(run.y) > 9.95 - two_drops);
assert_near(run.y(61) / run.y(41), exp(-0.004 / 0.1), 1e-5);

// A common-emitter stage, and its mirror image. The gain is Bf times the Early factor.
for polarity = [1, -1]
    run = simulate(schematic(["V ConstantVoltage a 0 : " + string(10 * polarity)
                              "K CONST_m k : " + string(2e-5 * polarity)
                              "I CCS k 0 b"
                              "Q " + ["PNP", "", "NPN"](2 + polarity) + " b c 0"
                              "R Resistor a c : 4000"
                              "P1 PotentialSensor c yc"
                              "P2 PotentialSensor b yb"], 1e-3));
    base = polarity * run.yb($);
    collector = polarity * run.yc($);
    assert_near(base, 0.02585 * log(50 * 2e-5 / 1e-16), 1e-6);
    assert_near((10 - collector) / 4000, 50 * 2e-5 * (1 + 0.02 * (collector - base)), 1e-9);
end

// The square law, below and above pinch-off.
run = simulate(schematic(["T TIME_f t"
                          "D CVS t a 0"
                          "G ConstantVoltage g 0 : 3"
                          "A CurrentSensor a d y"
                          "M NMOS g d 0 0 : 2 | 1 | 1e-3 | 1 | 0.5 | 1 | 0 | 0 | 1e7"], 5));
assert_near(run.y, 2e-3 * (2 - min(run.t, 2) / 2) .* min(run.t, 2) + run.t / 1e7, 1e-8);

// A chain of CMOS inverters starts at its rails, far from the guess of zero.
run = simulate(schematic(["V ConstantVoltage v 0 : 5"
                          "N1 NMOS v a 0 0"
                          "P1 PMOS v v v a"
                          "N2 NMOS a b 0 0"
                          "P2 PMOS a v v b"
                          "N3 NMOS b c 0 0"
                          "P3 PMOS b v v c"
                          "S1 PotentialSensor b y1"
                          "S2 PotentialSensor c y2"], 1));
assert_near([run.y1 - 5, run.y2], 0, 0.01);

// A switch that closes at an event, and one whose signal jumps with no event or zero crossing.
run = simulate(schematic(["V ConstantVoltage a 0 : 1"
                          "U STEP_FUNCTION u : 0.305 | 0 | 1"
                          "S1 Switch a u b : 1 | 1e12"
                          "C Capacitor b 0 : 0.25 | 0"
                          "P1 PotentialSensor b y1"
                          "T GENSIN_f t : 1 | 10 | 0.5"
                          "Q SIGNUM t s : 0"
                          "E CVS s c 0"
                          "P2 PotentialSensor c y2"], 1));
assert_near(run.y1, 1 - exp(-4 * max(run.t - 0.305, 0)), 1e-6);
assert_near(run.y2, sign(sin(10 * run.t + 0.5)), 1e-9);

// A tank that drains through a pipe follows Torricelli's law.
run = simulate(schematic(["B Bache - - - a y : 1e5 | 2 | 40 | 0 | 40 | 0 | 9 | 290 | 1000"
                          "F Flowmeter a yq b"
                          "P PerteDP b c : 10 | 0.2 | 0.03 | 0 | 0 | 1000"
                          "D PuitsP c : 1e5 | 290 | 1e5 | 1"], 50));
conductance = %pi * 0.01 * sqrt(2 * 9.80665 / 1.5);
assert_near(run.y, (3 - conductance * run.t / 4) .^ 2, 1e-5);
assert_near(run.yq, 1000 * conductance * sqrt(run.y), 1e-4);

// Cv is the flow of water, in gallons a minute, under one pound per square inch.
run = simulate(schematic(["S SourceP a : 1e5 + 6894.757 | 290 | 1e5 | 1"
                          "T TIME_f t"
                          "V VanneReglante a t b : 100 | 0"
                          "F Flowmeter b y c"
                          "D PuitsP c : 1e5 | 290 | 1e5 | 1"], 1));
assert_near(run.y, 100 * run.t * 0.998 * 3.785411784 / 60, 1e-4);

// A doubler conducts only at the peaks, which long steps must not pass over.
doubler = schematic(["V VsourceAC a 0 : 100 | 50"
                     "C1 Capacitor a b : 1e-4 | 0"
                     "D1 Diode 0 b : 1e-12 | 0.025 | 40 | 1e12"
                     "D2 Diode b c : 1e-12 | 0.025 | 40 | 1e12"
                     "C2 Capacitor c 0 : 1e-4 | 0"
                     "R Resistor c 0 : 1e5"
                     "P PotentialSensor c y"], 1);
doubler.props.tol(1:2) = 1e-6;
assert_near(simulate(doubler).y(50:$), 198.3, 0.3);

// While the current of a choke passes from one pair of diodes to the other, they short the bridge's output.
run = simulate(schematic(["V VsourceAC s 0 : 220 | 50"
                          "L1 Inductor s a : 1e-3"
                          "D1 Diode a p"
                          "D2 Diode 0 p"
                          "D3 Diode m a"
                          "D4 Diode m 0"
                          "L2 Inductor p q : 0.1"
                          "R Resistor q m : 10"
                          "S VoltageSensor p m y"], 0.1));
assert_near(run.y(21:10:$), 0, 3);
assert_near(run.y(56:10:$), 220, 5);
