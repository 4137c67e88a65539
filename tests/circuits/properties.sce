exec(get_absolute_file_path("properties.sce") + "fixtures/schematic.sci", -1);

rand("seed", 8);

function k = pick(count)
    k = 1 + floor(count * rand());
endfunction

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
words = tokens("model M parameter Integer n = 2 ; Real y , x [ n ] ( each start = 1 ) ; Resistor r ( R = 2 ) ; " + ..
               "Ground g ; equation connect ( r . p , g . p ) ; y = if x [ 1 ] > 0 then sum ( x ) else 0 ; " + ..
               "for i in 1 : n loop der ( x [ i ] ) = - x [ end ] ; end for ; " + ..
               "when y < 1 then reinit ( x [ 1 ] , pre ( y ) ) ; end when ; end M ;");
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
