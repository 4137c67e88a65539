// Sampled diagrams: generated code and native runs match the simulator to rounding.
exec(get_absolute_file_path("discrete.sce") + "fixtures/generated.sci", -1);

scs_m = scicos_diagram();
scs_m.props.tf = 3;
[scs_m, fast] = scicos_add(scs_m, "SampleCLK", ["0.1", "0"]);
[scs_m, slow] = scicos_add(scs_m, "SampleCLK", ["0.3", "0.1"]);
[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["2", "3", "0.1"]);
[scs_m, sampled] = add_chain(scs_m, sine, "SAMPHOLD_m");
scs_m = scicos_trigger(scs_m, fast, sampled);

// Two rates.
[scs_m, filtered] = add_chain(scs_m, sampled, list("SATURATION", ["1.5", "-1", "0"]), ..
                              list("DLR", ["z - 0.2", "z ^ 2 - 0.9 * z + 0.2"]));
scs_m = scicos_trigger(scs_m, slow, filtered);
scs_m = add_recorder(scs_m, filtered, fast, "filtered");

// A counter that runs only while the signal is positive.
[scs_m, test] = add_chain(scs_m, sampled, list("IFTHEL_f", ["1", "0"]));
[scs_m, counter] = scicos_add(scs_m, "Modulo_Count", ["0", "4"]);
scs_m = scicos_trigger(scicos_trigger(scs_m, fast, test), [test, 1], counter);
scs_m = add_recorder(scs_m, counter, fast, "counted");

// Integers that wrap, then are shifted.
[scs_m, shifted] = add_chain(scs_m, sampled, list("GAINBLK_f", "100"), list("CONVERT", ["1", "5", "0"]), ..
                             list("GAINBLK", ["int8(3)", "0"]), list("SHIFT", ["5", "-2", "0"]));
scs_m = add_recorder(scs_m, shifted, fast, "shifted");

// A matrix, and vectors long enough to stay loops.
[scs_m, spread] = add_chain(scs_m, sampled, list("GAINBLK_f", "(1:20)''"), "SINBLK_f", ..
                            list("GAINBLK_f", "cos((1:6)'' * (1:20))"), list("MATRESH", ["1", "[6 1]", "[2 3]"]), ..
                            "MATTRAN");
scs_m = add_recorder(scs_m, spread, slow, "spread");

// A table, a formula, a register and noise.
[scs_m, late] = add_chain(scs_m, sampled, list("INTRPLBLK_f", ["[-2; 0; 1; 2]", "[4; 0; 1; 8]"]), ..
                          list("EXPRESSION", ["1", "max(u1, 0.5) ^ 2 - (u1 > 1)", "0"]), list("REGISTER_f", "1:9"));
scs_m = add_recorder(scicos_trigger(scs_m, fast, late), late, fast, "late");
[scs_m, noise] = scicos_add(scs_m, "RAND_f", ["1", "1", "2", "7"]);
scs_m = add_recorder(scicos_trigger(scs_m, slow, noise), noise, slow, "noise");

check_against_simulator(scs_m, "sampled", ["filtered", "counted", "shifted", "spread", "late", "noise"], 1e-13);

// A failure stops the program and the native run, and names the block.
scs_m = scicos_diagram();
scs_m.props.tf = 5;
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["1", "0"]);
[scs_m, cosine] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "%pi / 2"]);
[scs_m, logarithm] = scicos_add(scs_m, "LOGBLK_f", [], "level");
scs_m = add_recorder(scicos_connect(scs_m, cosine, logarithm), logarithm, clock, "levels");
assert_checkerror("run_generated(scs_m, ""failing"", """")", "level, at time 2: the input value has no real logarithm");
assert_checkalmostequal(generated_rows("failing", "levels"), [0, 0; 1, log(cos(1))], 1e-14, 1e-14);
assert_checkerror("scicos_simulate(scs_m, ""native"")", "level (LOGBLK_f), at time 2: the input -0.416147");

// y(k) = (1 + y(k - 1)) / 2. Only the output of a block with a label is sure to be in the model's struct.
scs_m = scicos_diagram();
scs_m.props.tf = 3.5;
[scs_m, clock] = scicos_add(scs_m, "SampleCLK", ["1", "0"]);
[scs_m, one] = scicos_add(scs_m, "CONST_m", "1");
[scs_m, held] = add_chain(scs_m, one, "SAMPHOLD_m");
[scs_m, total] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]", "total");
scs_m = scicos_connect(scicos_trigger(scs_m, clock, held), held, [total, 1]);
[scs_m, half] = add_chain(scs_m, total, list("GAINBLK_f", "0.5"));
[scs_m, last] = add_chain(scs_m, half, list("DOLLAR_f", ["0", "1"]));
scs_m = add_recorder(scicos_connect(scs_m, last, [total, 2]), half, clock, "smooth");
check_against_simulator(scs_m, "passing", "smooth", 1e-15);
assert_checkequal(generated_rows("passing", "smooth")(:, 2), 1 - 0.5 .^ (1:4)');
header = mgetl("passing/passing.h");
assert_checktrue(or(header == "    double total;"));
assert_checkequal(grep(header, "samphold"), []);

// A single clock needs no list of the rates that are due, so that part of its function is left out.
assert_checkequal(grep(mgetl("passing/passing.c"), "due |="), []);
