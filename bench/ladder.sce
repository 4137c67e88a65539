// ladder.sce SECTIONS INDUCTANCE PATH: writes a sine source that drives a ladder of resistors and capacitors,
// through an inductor unless its inductance is 0.
words = sciargs();
section_count = strtod(words($ - 2));
inductance = words($ - 1);

scs_m = scicos_diagram();
scs_m.props.tf = 1;
scs_m.props.tol(6) = 100;
[scs_m, source] = scicos_add(scs_m, "VsourceAC", ["1", "5"]);
[scs_m, ground] = scicos_add(scs_m, "Ground");
scs_m = scicos_wire(scs_m, source, "n", ground, "p");
last = source;
feed = list(source, "p");
if strtod(inductance) > 0 then
    [scs_m, inductor] = scicos_add(scs_m, "Inductor", inductance);
    scs_m = scicos_wire(scs_m, source, "p", inductor, "p");
    feed = list(inductor, "n");
end
for k = 1:section_count
    [scs_m, resistor] = scicos_add(scs_m, "Resistor", string(100 / section_count));
    [scs_m, capacitor] = scicos_add(scs_m, "Capacitor", [string(1e-3 / section_count), "0"]);
    scs_m = scicos_wire(scs_m, feed(:), resistor, "p");
    scs_m = scicos_wire(scs_m, resistor, "n", capacitor, "p");
    scs_m = scicos_wire(scs_m, last, "n", capacitor, "n");
    last = capacitor;
    feed = list(capacitor, "p");
end
[scs_m, sensor] = scicos_add(scs_m, "PotentialSensor");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.01", "0"]);
[scs_m, scope] = scicos_add(scs_m, "CSCOPE", [], "scope");
scs_m = scicos_wire(scs_m, last, "p", sensor, "p");
scs_m = scicos_connect(scs_m, sensor, scope);
scs_m = scicos_trigger(scs_m, tick, scope);
scicos_write(words($), scs_m);
