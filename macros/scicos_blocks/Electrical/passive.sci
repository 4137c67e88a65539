// [x, y, typ] = Ground(job, block)
//
// The node whose potential is zero. Every circuit needs one.
// Example:
// block = Ground("define");
function [x, y, typ] = Ground(job, varargin)
    inputs = ["p", "pin", "50 0"];
    icon = ["outline none"
            "upright"
            "path M50 0 V45 M15 45 H85 M28 65 H72 M41 85 H59"];
    [x, y, typ] = _component("Ground", job, varargin, "Ground", [], inputs, [], icon);
endfunction

// [x, y, typ] = Resistor(job, block)
//
// A resistor: v = R i.
// Example:
// block = Resistor("define");
function [x, y, typ] = Resistor(job, varargin)
    fields = ["R", "Resistance (ohm)", "scalar", "0.01"];
    icon = ["path M0 50 H20 L25 38 L35 62 L45 38 L55 62 L65 38 L75 62 L80 50 H100"
            "{1} Ω"];
    [x, y, typ] = _two_pin("Resistor", job, varargin, fields, icon);
endfunction

// [x, y, typ] = VariableResistor(job, block)
//
// A resistor whose resistance is its second input.
// Example:
// block = VariableResistor("define");
function [x, y, typ] = VariableResistor(job, varargin)
    inputs = ["p", "pin", "0 50"
              "R", "signal", "50 0"];
    outputs = ["n", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H20 L25 38 L35 62 L45 38 L55 62 L65 38 L75 62 L80 50 H100"
            "path M50 0 V32 M45 22 L50 32 L55 22"];
    [x, y, typ] = _component("VariableResistor", job, varargin, "VariableResistor", ..
                             [], inputs, outputs, icon);
endfunction

// [x, y, typ] = Capacitor(job, block)
//
// A capacitor: i = C dv/dt.
// Example:
// block = Capacitor("define");
function [x, y, typ] = Capacitor(job, varargin)
    fields = ["C", "Capacitance (F)", "scalar", "0.01"
              "=v", "Initial voltage (V)", "scalar", "0"];
    icon = ["path M0 50 H43 M43 25 V75 M57 25 V75 M57 50 H100"
            "{1} F"];
    [x, y, typ] = _two_pin("Capacitor", job, varargin, fields, icon);
endfunction

// [x, y, typ] = Inductor(job, block)
//
// An inductor: v = L di/dt. Its current starts at zero.
// Example:
// block = Inductor("define");
function [x, y, typ] = Inductor(job, varargin)
    fields = ["L", "Inductance (H)", "scalar", "0.00001"];
    icon = ["path M0 50 H14 A9 13 0 0 1 32 50 A9 13 0 0 1 50 50 A9 13 0 0 1 68 50 A9 13 0 0 1 86 50 H100"
            "{1} H"];
    [x, y, typ] = _two_pin("Inductor", job, varargin, fields, icon);
endfunction

// [x, y, typ] = Switch(job, block)
//
// A switch that is closed while its second input is positive.
// Example:
// block = Switch("define");
function [x, y, typ] = Switch(job, varargin)
    fields = ["Ron", "Resistance when closed (ohm)", "scalar", "0.01"
              "Roff", "Resistance when open (ohm)", "scalar", "100000"];
    inputs = ["p", "pin", "0 50"
              "inp", "signal", "50 0"];
    outputs = ["n", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H28 L70 28 M72 50 H100 M50 0 V10 M50 16 V24 M50 30 V38"];
    [x, y, typ] = _component("Switch", job, varargin, "Switch", fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = IdealTransformer(job, block)
//
// An ideal transformer: v1 = N v2 and i2 = -N i1.
// Example:
// block = IdealTransformer("define");
function [x, y, typ] = IdealTransformer(job, varargin)
    fields = ["N", "Turns ratio", "scalar", "1"];
    inputs = ["p1", "pin", "0 25"
              "n1", "pin", "0 75"];
    outputs = ["p2", "pin", "100 25"
               "n2", "pin", "100 75"];
    icon = ["outline none"
            "path M0 25 H32 A9 8 0 0 1 32 42 A9 8 0 0 1 32 58 A9 8 0 0 1 32 75 H0"
            "path M100 25 H68 A9 8 0 0 0 68 42 A9 8 0 0 0 68 58 A9 8 0 0 0 68 75 H100"
            "path M47 20 V80 M53 20 V80"
            "{1} : 1"];
    [x, y, typ] = _component("IdealTransformer", job, varargin, "IdealTransformer", ..
                             fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = Gyrator(job, block)
//
// A gyrator: i1 = G2 v2 and i2 = -G1 v1.
// Example:
// block = Gyrator("define");
function [x, y, typ] = Gyrator(job, varargin)
    fields = ["G1", "Gyration conductance G1 (S)", "scalar", "1"
              "G2", "Gyration conductance G2 (S)", "scalar", "1"];
    inputs = ["p1", "pin", "0 25"
              "n1", "pin", "0 75"];
    outputs = ["p2", "pin", "100 25"
               "n2", "pin", "100 75"];
    icon = ["outline none"
            "path M0 25 H28 V75 H0 M28 35 A15 15 0 0 1 28 65"
            "path M100 25 H72 V75 H100 M72 35 A15 15 0 0 0 72 65"
            "path M38 15 H62 M55 10 L62 15 L55 20"];
    [x, y, typ] = _component("Gyrator", job, varargin, "Gyrator", fields, inputs, outputs, icon);
endfunction
