exec(get_absolute_file_path("faults.sce") + "fixtures/schematic.sci", -1);

function assert_refused(lines, message)
    assert_checkerror("simulate(schematic(lines, 1))", message);
endfunction

assert_refused(["V ConstantVoltage a b : 1"; "R Resistor a b : 1"], ..
               "the circuit of V (ConstantVoltage) and R (Resistor) has no ground.");
assert_refused(["V1 ConstantVoltage a 0 : 1"; "R Resistor a 0 : 1"; "V2 ConstantVoltage a 0 : 2"], ..
               "too many equations: those of V1 (ConstantVoltage), V2 (ConstantVoltage) and GND (Ground)");
assert_refused(["V1 VsourceAC a 0"; "V2 ConstantVoltage b a : 2"; "V3 ConstantVoltage b 0 : 2"], ..
               "V1 (VsourceAC), V2 (ConstantVoltage), V3 (ConstantVoltage)");
assert_refused(["K CONST_m k : 1"; "I CCS k 0 a"; "S VoltageSensor a 0 y"], ..
               "I (CCS) and S (VoltageSensor) contradict");
assert_refused(["V ConstantVoltage a 0 : 1"; "S VoltageSensor a b y"; "R Resistor b c : 1"; "R2 Resistor b c : 1"], ..
               "nothing fixes v of S (VoltageSensor)");
assert_refused(["V ConstantVoltage a 0 : 1"; "A1 CurrentSensor a b y"; "A2 CurrentSensor a b -"; "R Resistor b 0"], ..
               "nothing fixes i of A1 (CurrentSensor)");
assert_refused(["V ConstantVoltage a 0 : 1"; "U OpAmp a 0 b"; "P PotentialSensor b y"], "U (OpAmp)");
assert_refused(["V ConstantVoltage a 0 : 1"; "P PerteDP a 0"], "they are of different kinds");
assert_refused(["V ConstantVoltage a 0 : 1"; "R Resistor a 0 : %inf"], "R (Resistor)");

// A pin is no signal.
scs_m = schematic("V ConstantVoltage - 0 : 1", 1);
[scs_m, constant] = scicos_add(scs_m, "CONST_m", [], "K");
assert_checkerror("scicos_simulate(scicos_connect(scs_m, constant, 1))", ..
                  "K (CONST_m): its output 1 is linked to a pin of V (ConstantVoltage)");
assert_checkerror("scicos_wire(scs_m, 1, ""q"", 1, ""n"")", "block 1 (ConstantVoltage) has no pin ""q""");

// A loose pin carries no current, and a part with no wire is left out.
run = simulate(schematic(["V ConstantVoltage a 0 : 3"; "R1 Resistor a - : 1"; "R2 Resistor - - : 1"
                          "P PotentialSensor a y"], 1));
assert_near(run.y, 3, 1e-12);

// Users' equations.
assert_model_refused(["Real y, x;"; "equation"; "y = x;"], "too few equations: nothing fixes y of M1 (MBLOCK)");
assert_model_refused(["Real y;"; "equation"; "y = 1; y = 2;"], "too many equations: those of M1 (MBLOCK)");
assert_model_refused(["Real y;"; "equation"; "sin(y) = 0; exp(y) = 2;"], "too many equations");
assert_model_refused(["Real y;"; "equation"; "y = z;"], "M1 (MBLOCK): M, line 4: z is not declared.");
assert_model_refused(["Real y"; "equation"], "M, line 3: "";"" is expected before ""equation"".");
assert_model_refused(["Real y;"; "outer Real x;"], "line 3: Scilet''s Modelica does not have ""outer""");
assert_model_refused("Real y = 2 − time;", "line 2: the character − (U+2212) has no meaning");
assert_model_refused(["Real y;"; "equation"; "y = delay(time, 1);"], "line 4: Scilet''s Modelica does not have a function delay()");
assert_model_refused("Real x[2], y = x[3];", "the subscript 3 is not among 1 to 2");
assert_model_refused("Motor m; Real y;", "line 2: the class Motor is not defined");
assert_model_refused("Resistor r(Ohm = 1); Real y;", "Resistor has no parameter Ohm");
assert_model_refused("extends Resistor(Ohm = 1); Real y;", "line 2: Resistor has no parameter Ohm");
assert_model_refused("Real y(strat = 1); equation der(y) = -y;", "line 2: Real has no attribute strat");
assert_model_refused("parameter Real k[4] = {1, 2}; Real y = k[3];", "k is given 2 values, but takes 4");
assert_model_refused("parameter Real A[2, 3] = [1, 2; 3, 4; 5, 6]; Real y = A[1, 3];", ..
                     "A is given a matrix of another shape");
assert_model_refused("parameter Real k; Real y = k;", "the parameter k has no value");
assert_model_refused("parameter Real a = b, b = a; Real y = a;", "defined by itself");
assert_model_refused("M inside; Real y;", "defined by itself");
assert_model_refused("Real y, x[100000, 100000];", "more than 1000000 elements");
assert_model_refused("Real y = " + strcat(repmat("(", 1, 5000)), "nested too deeply");
assert_model_refused("Real y; equation y = time; when y > 1 then reinit(y, 0); end when;", "y has a reinit");
assert_model_refused("Real y; equation if time > 1 then y = 1; end if;", "one branch of this if has 1 equations");

// Failures during the run.
assert_model_refused("Real y(start = 2); equation der(y) = y ^ 2;", "at time 0.49999");
assert_model_refused("Real y; equation y ^ 2 + 1 = 0;", "y of M1 (MBLOCK) = ");

// The compiled code is checked before it runs.
cpr = scicos_compile(scicos_evaluate(schematic(["V VsourceAC a 0"; "D Diode a b"; "C Capacitor b 0"], 1)));
last = cpr.sim.ipptr($) - 1;
cpr.sim.ipar(last) = 1e6;
assert_checkerror("scicosim(cpr.state, 0, 1, cpr.sim, ""start"")", "the circuit of V (VsourceAC)");
