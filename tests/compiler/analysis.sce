exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

// A pendulum: angle'' = torque - 3 sin(angle) - 0.5 angle', with the outputs [angle + 2 bias; speed].
speed = add("INTEGRAL_f", "0");
angle = add("INTEGRAL_f", "0");
forces = add("BIGSOM_f", "[1; -weight; -0.5]");
sine = add("SINBLK_f");
reading = add("BIGSOM_f", "[1; 2]");
wire(add("IN_f", "2"), [reading, 2]);
wire(add("IN_f", "1"), forces);
wire(sine, [forces, 2]);
wire(speed, [forces, 3]);
wire(forces, speed);
wire(speed, angle);
wire(angle, sine);
wire(angle, reading);
wire(speed, add("OUT_f", "2"));
wire(reading, add("OUT_f", "1"));
pendulum = finish();
weight = 3;

sys = lincos(pendulum, [0; 0.7], []);
assert_checkalmostequal(sys.A, [-0.5, -3 * cos(0.7); 1, 0], 1e-8, 1e-9);
assert_checkalmostequal(sys.B, [1, 0; 0, 0], 1e-8, 1e-9);
assert_checkalmostequal(sys.C, [0, 1; 1, 0], 1e-8, 1e-9);
assert_checkalmostequal(sys.D, [0, 2; 0, 0], 1e-8, 1e-9);
assert_checkequal(sys.dt, "c");

// The angle for a given torque, and the torque for a given angle.
[X, U, Y, XP] = steadycos(pendulum, [], [1.5; 0], [], 1:$, [], 1:$);
assert_checkalmostequal([X; U; Y; XP], [0; %pi / 6; 1.5; 0; %pi / 6; 0; 0; 0], 1e-8, 1e-9);
[X, U] = steadycos(pendulum, [], [], [1; 0], 1:$, 1, 2);
assert_checkalmostequal([X; U], [0; 1; 3 * sin(1); 0], 1e-8, 1e-9);

// Too much torque leaves an acceleration.
warning("off");
[X, U, Y, XP] = steadycos(pendulum, [], [4; 0], [], 2, [], 1:$);
assert_checkalmostequal(XP(1), 1, 1e-6);

assert_checkerror("lincos(pendulum, [1; 2; 3])", "x0 must be a real vector of size 2");

// Vector ports take their sizes from the blocks.
[A, B, C] = ([0, 1; -2, -3], [1, 0, 2; 0, 1, 0], [1, 1]);
system = add("CLSS", ["A"; "B"; "C"; "[0, 0, 5]"; "[0; 0]"]);
wire(add("IN_f", "1"), system);
wire(system, add("OUT_f", "1"));
sys = lincos(finish());
assert_checkalmostequal([sys.A, sys.B; sys.C, sys.D], [A, B; C, 0, 0, 5], 1e-8, 1e-9);
