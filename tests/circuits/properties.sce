exec(get_absolute_file_path("properties.sce") + "fixtures/schematic.sci", -1);

rand("seed", 8);

// Random networks of resistors and capacitors, with loops of both, agree with nodal analysis.
for trial = 1:12
    count = 2 + pick(5);
    names = ["n" + string(1:count), "0"];
    conductances = zeros(count + 1, count + 1);
    capacitances = conductances;
    lines = ["K CONST_m k : 1"; "I CCS k 0 n1"; "P PotentialSensor n" + string(count) + " y"];
    for branch = 1:4 * count
        // The first branches give each node a resistor and a capacitor towards the ground.
        a = 1 + modulo(branch - 1, count);
        b = a + pick(count + 1 - a);
        value = pick(9) / 4;
        stamp = value * [1, -1; -1, 1];
        ends = names(a) + " " + names(b);
        if branch <= count | (branch > 2 * count & rand() < 0.5) then
            conductances([a, b], [a, b]) = conductances([a, b], [a, b]) + stamp;
            lines($ + 1) = msprintf("R%d Resistor %s : 1 / %g", branch, ends, value);
        else
            capacitances([a, b], [a, b]) = capacitances([a, b], [a, b]) + stamp;
            lines($ + 1) = msprintf("C%d Capacitor %s : %g | 0", branch, ends, value);
        end
    end
    G = conductances(1:count, 1:count);
    settled = G \ eye(count, 1);
    run = simulate(schematic(lines, 2));
    voltages = settled - expm(-(capacitances(1:count, 1:count) \ G) * run.t($)) * settled;
    assert_near(run.y($), voltages($), 1e-6);
end

// Random networks of resistors, capacitors, inductors and diodes keep Kirchhoff's laws. Each branch has
// its own sensors. The first branches form a tree, so that every node has a path to the ground.
function form = random_part(is_on_tree)
    parts = ["Resistor %s : %g", "Capacitor %s : %g | 0", "Inductor %s : %g", "Diode %s : 1e-6 | %g / 10 | 15 | 1e3"];
    if is_on_tree then
        parts = parts(1:2);
    end
    form = parts(pick(size(parts, "*")));
endfunction

for trial = 1:10
    count = 2 + pick(3);
    names = ["n" + string(1:count), "0"];
    branch_count = 2 * count + 1;
    incidence = zeros(count + 1, branch_count);
    lines = [];
    for branch = 1:branch_count
        a = 1 + modulo(branch - 1, count);
        b = a + pick(count + 1 - a);
        incidence([a, b], branch) = [1; -1];
        ends = msprintf("m%d %s", branch, names(b));
        if branch < branch_count then
            element = msprintf(random_part(branch <= count), ends, pick(9) / 4);
        else
            element = "VsourceAC " + ends + " : 2 | 0.5";
        end
        lines = [lines
                 msprintf("A%d CurrentSensor %s m%d yi%d", branch, names(a), branch, branch)
                 msprintf("S%d VoltageSensor %s yv%d", branch, ends, branch)
                 msprintf("X%d %s", branch, element)];
    end
    run = simulate(schematic(lines, 2));
    currents = [];
    voltages = [];
    for branch = 1:branch_count
        currents = [currents, run("yi" + string(branch))];
        voltages = [voltages, run("yv" + string(branch))];
    end
    assert_checktrue(max(abs(currents)) > 1e-3);
    assert_near(currents * incidence', 0, 1e-6);
    loops = kernel(incidence);
    assert_near(voltages * loops, 0, 1e-6);
end

// Random expressions mean the same in Modelica and in Scilab.
function text = expression(depth)
    if depth == 0 then
        text = ["time", "2", "0.5", "1e0"](pick(4));
        return
    end
    forms = ["A + B", "A - B", "A * B", "(A) / (3 + sin(B))", "(-A)", "cos(A) ^ 2", "max(A, B)", "abs(A) * B"];
    text = strsubst(strsubst(forms(pick(8)), "A", expression(depth - 1)), "B", expression(depth - 1));
endfunction

for trial = 1:20
    text = expression(3);
    run = run_model("y", "Real y = " + text + ";", 1);
    time = run.t(38);
    assert_near(run.y(38), evstr(text), 1e-6);
end

// A damaged model compiles, or is refused with its block's name.
words = tokens("model M parameter Integer n = 2 ; Real y , z , x [ n ] ( each start = 1 ) ; Resistor r ( R = 2 ) ; " + ..
               "Ground g ; equation connect ( r . p , g . p ) ; y = if x [ 1 ] > 0 then sum ( x ) else 0 ; " + ..
               "for i in 1 : n loop der ( x [ i ] ) = - x [ end ] ; end for ; " + ..
               "when y < 1 then reinit ( x [ 1 ] , pre ( y ) ) ; end when ; " + ..
               "assert ( f ( u = y ) < 9 , ""high"" ) ; algorithm z := f ( time ) ; z := 2 * z ; end M ; " + ..
               "function f input Real u ; output Real w = 0 ; algorithm " + ..
               "while w < 2 loop w := w + 1 ; end while ; if u > w then return ; end if ; w := u ; end f ;");
user_block = modelica_block([], "y", strcat(words, " "));
scs_m = scicos_evaluate(schematic("X user_block y", 1));
scicos_compile(scs_m);
refusals = 0;
for trial = 1:400
    damaged = words;
    for change = 1:pick(2)
        damaged(pick(size(words, "*"))) = [words; ""](pick(size(words, "*") + 1));
    end
    scs_m.objs(1).model.opar = list(strcat(damaged, " "));
    if execstr("scicos_compile(scs_m)", "errcatch") <> 0 then
        assert_checktrue(grep(lasterror(), "X (MBLOCK): ") <> []);
        refusals = refusals + 1;
    end
end
assert_checktrue(refusals > 300 & refusals < 400);
