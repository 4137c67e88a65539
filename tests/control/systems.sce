s = %s;
point = 0.3 + 0.8 * %i;

// Connections of state-space systems are those of their transfer matrices.
G = ssrand(2, 2, 3) + [1 2; 0 1];
H = ssrand(2, 2, 2) + eye();
[g, h] = (horner(G, point), horner(H, point));
forms = ["G + H", "G - 1", "G * H", "2 * G", "G / H", "G \ H", "G /. H", "[G, H]", "[G; 1, 2]", ..
         "G(2, :)", "G^2", "blockdiag(G, H)"];
for form = forms
    expected = evstr(strsubst(strsubst(form, "G", "g"), "H", "h"));
    assert_checkalmostequal(horner(evstr(form), point), expected, 1e-8, 1e-10);
end
assert_checkalmostequal(freq(G.A, G.B, G.C, G.D, point), g);
assert_checkalmostequal(horner(lft(G, 0.2), point), g(1, 1) + g(1, 2) * 0.2 / (1 - 0.2 * g(2, 2)) * g(2, 1));

// Conversions keep the transfer matrix, and give the least number of states.
T = syslin("c", [1 / (s + 1), s / (s + 1); s^2 / (s + 2), 3]);
sys = tf2ss(T);
assert_checkequal(size(sys.A), [2 2]);
assert_checkalmostequal(horner(sys, point), horner(T, point));
assert_checkalmostequal(horner(zpk(T), point), horner(T, point));
stiff = syslin("c", s + 10, (s + 1e-3) * (s + 1e3) * (s + 1e6));
assert_checkalmostequal(coeff(denom(ss2tf(tf2ss(stiff)))), coeff(stiff.den), 1e-6);
assert_checkequal(ss2tf(syslin("c", [0 1; -2 -3], [0; 1], [1 0])), syslin("c", 1, s^2 + 3 * s + 2));
hidden = syslin("c", diag([-1 -2 -3]), [1; 1; 0], [1 0 1]);
assert_checkalmostequal(minss(hidden).A, -1);
assert_checkalmostequal(minreal(hidden).A, -1);
balanced = balreal(syslin("c", diag([-1 -2]), [1; 1], [1 3]));
assert_checkalmostequal(ctr_gram(balanced), obs_gram(balanced), 1e-10, 1e-12);
assert_checkalmostequal(gsort(real(trzeros(tf2ss(syslin("c", (s + 4) * (s - 1), (s + 2)^4))))), [1; -4]);
assert_checkalmostequal(real(trzeros(syslin("c", [(s + 4) / (s + 1)^2; (s + 4) / (s + 2)]))), -4);

lag = syslin("c", 1, s + 1);
assert_checkalmostequal(horner(dscr(lag, 0.1), 2), (1 - exp(-0.1)) / (2 - exp(-0.1)));
assert_checkalmostequal(horner(cls2dls(tf2ss(lag), 0.1), 2), horner(lag, 20 / 3));

assert_checkerror("syslin(""x"", 1, s)", "time domain");
assert_checkerror("syslin(""c"", [1 2; 3 4], 1, [1 0])", "B must have");
assert_checkerror("G * [1 2 3]", "2x2 and 1x3");

// Splitting by stability.
[unstable, stable, direct] = dtsi(syslin("c", 3 + 1 / (s - 1) + 2 / (s + 2)));
assert_checkalmostequal([horner([unstable, stable], 0), direct], [-1 1 3]);
[stabilisable, controllable] = st_ility(syslin("c", diag([1 -1 2]), [1; 0; 0], [1 1 1]));
assert_checkequal([stabilisable, controllable], [2 1]);
[undetectable, unobservable] = dt_ility(syslin("c", diag([1 -1 2]), [1; 1; 1], [1 0 0]));
assert_checkequal([undetectable, unobservable], [1 2]);

// Fields in lower case, as older scripts spell them.
plant = syslin("c", [0 1; -2 -3], [0; 1], [3 1]);
assert_checkequal(list(plant.a, plant.b, plant("c"), plant.x0), list(plant.A, plant.B, plant.C, plant.X0));
changed = plant;
changed.d = 4;
assert_checkequal(changed.D, 4);
assert_checkerror("plant.e", "has the fields");

[zeros_found, poles_found, gain] = ss2zp(zp2ss([-3, %inf], [-1; -2], [4; 5], "c"));
assert_checkalmostequal(zeros_found(1), -3);
assert_checkequal(zeros_found(2), %inf);
assert_checkalmostequal(gsort(real(poles_found)), [-1; -2]);
assert_checkalmostequal(gain, [4; 5]);
assert_checkequal(zp2tf(1, 2, 3).dt, []);
assert_checkalmostequal(dbphi(10 * %i * ones(2, 2, 2)), 20 * ones(2, 2, 2));

unit = mopen("printed.txt", "w");
ssprint(plant, unit);
mclose(unit);
equations = [".   | 0  1 |    | 0 |"; "x = |-2 -3 |x + | 1 |u"; ""; "y = | 3  1 |x"];
assert_checkequal(mgetl("printed.txt"), equations);

// A zpk system shows its factors.
diary("shown.txt");
disp(zpk([-1 + %i, -1 - %i], [3, 0, -2], 2.5, "c"));
diary(0);
shown = mgetl("shown.txt");
assert_checkequal(shown(shown <> ""), ["        (s^2+2s+2)"; "   2.5 -------------"; "       s (s+2) (s-3)"]);
