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

// No variable of lincos hides one of the caller's or the context's, from a parameter or a script block.
function scs_m = in_a_row(varargin)
    [scs_m, last] = scicos_add(scicos_diagram(), "IN_f");
    for entry = lstcat(varargin, list(list("OUT_f", [])))
        [scs_m, next] = scicos_add(scs_m, entry(1), entry(2));
        scs_m = scicos_connect(scs_m, last, next);
        last = next;
    end
endfunction

[x0, k] = (7, 5);
statements = list("y1 = k * scaled(u1)", " ", " ", " ", " ", " ", " ");
script = list(["[1,1]"; "[1,1]"; "[]"; "[]"; "[]"; "[]"; "[]"; "[]"; "0"], statements);
chain = in_a_row(list("GAINBLK", "x0"), list("scifunc_block_m", script), list("INTEGRAL_f", "0"));
chain.props.context = ["step = 2"; "function y = scaled(u), y = step * u; endfunction"];
assert_checkalmostequal(lincos(chain).B, 70, 1e-8);

// With no state there is only D.
chain = in_a_row(list("GAINBLK", "3"));
assert_checkalmostequal(lincos(chain).D, 3, 1e-8);
[X, U] = steadycos(chain, [], [], 6, [], 1, []);
assert_checkalmostequal([X; U], 2, 1e-8);

// An implicit block: 2 x' = u - w and w = x^3, with the output w. Only x is a state.
function block = cubic(block, flag)
    if flag == 0 then
        block.res = [2 * block.xd(1) - block.inptr(1) + block.x(2); block.x(2) - block.x(1) ^ 3];
    elseif flag == 1 then
        block.outptr(1) = block.x(2);
    end
endfunction

model = scicos_model(sim = list("cubic", 10005), in = 1, out = 1, state = zeros(4, 1), dep_ut = [%f, %t]);
chain = in_a_row(list(scicos_block(model = model), []), list("INTEGRAL_f", "0"));
sys = lincos(chain, [2; 0], 0);
assert_checkalmostequal([sys.A, sys.B; sys.C, sys.D], [-6, 0, 0.5; 12, 0, 0; 0, 1, 0], 1e-7, 1e-8);
[X, U, Y, XP] = steadycos(chain, [1; 3], 27, [], 1, [], 1, 2);
assert_checkalmostequal([X; U; Y; XP], [3; 3; 27; 3; 0; 27], 1e-7, 1e-8);

// A derivative has no state-space form.
assert_checkerror("lincos(in_a_row(list(""DIFF_f"", [])))", "no state-space form");

// A circuit: 1 megohm and 10 picofarads make a low-pass filter with its pole at -1e5.
[circuit, inlet] = scicos_add(scicos_diagram(), "IN_f");
[circuit, source] = scicos_add(circuit, "CVS");
[circuit, resistor] = scicos_add(circuit, "Resistor", "1e6");
[circuit, capacitor] = scicos_add(circuit, "Capacitor", ["1e-11"; "0"]);
[circuit, sensor] = scicos_add(circuit, "PotentialSensor");
[circuit, ground] = scicos_add(circuit, "Ground");
[circuit, outlet] = scicos_add(circuit, "OUT_f");
circuit = scicos_connect(scicos_connect(circuit, inlet, source), sensor, outlet);
circuit = scicos_wire(circuit, source, "p", resistor, "p");
circuit = scicos_wire(circuit, resistor, "n", capacitor, "p", sensor, "p");
circuit = scicos_wire(circuit, source, "n", capacitor, "n", ground, "p");
sys = lincos(circuit);
assert_checkalmostequal([sys.A, sys.D - sys.C * sys.B / sys.A], [-1e5, 1], 1e-6);
