// [x, y, typ] = Diode(job, block)
//
// An exponential diode with a resistor across it. The first pin is the anode.
// Example:
// block = Diode("define");
function [x, y, typ] = Diode(job, varargin)
    fields = ["Ids", "Saturation current (A)", "scalar", "0.000001"
              "Vt", "Thermal voltage (V)", "positive", "0.04"
              "Maxexp", "Exponent past which the curve is straight", "scalar", "15"
              "R", "Parallel resistance (ohm)", "positive", "100000000"];
    icon = ["path M0 50 H32 M32 28 V72 L68 50 Z M68 28 V72 M68 50 H100"];
    [x, y, typ] = _two_pin("Diode", job, varargin, fields, icon);
endfunction

// [x, y, typ] = OpAmp(job, block)
//
// An ideal operational amplifier: its inputs draw no current, and its output makes their potentials equal.
// It needs feedback.
// Example:
// block = OpAmp("define");
function [x, y, typ] = OpAmp(job, varargin)
    inputs = ["in_p", "pin", "0 33"
              "in_n", "pin", "0 67"];
    outputs = ["out", "pin", "100 50"];
    icon = ["outline none"
            "path M0 33 H15 M0 67 H15 M15 8 V92 L88 50 Z M88 50 H100"
            "path M21 33 H33 M27 27 V39 M21 67 H33"];
    [x, y, typ] = _component("OpAmp", job, varargin, "OpAmp", [], inputs, outputs, icon);
endfunction

// [x, y, typ] = NPN(job, block)
//
// A bipolar transistor after Ebers and Moll. Its pins are the base, then the collector and the emitter.
// Example:
// block = NPN("define");
function [x, y, typ] = NPN(job, varargin)
    [x, y, typ] = _bipolar("NPN", job, varargin, "path fill M75 82 L56 80 L63 67 Z");
endfunction

// [x, y, typ] = PNP(job, block)
//
// A bipolar transistor like NPN, with every voltage and current reversed.
// Example:
// block = PNP("define");
function [x, y, typ] = PNP(job, varargin)
    [x, y, typ] = _bipolar("PNP", job, varargin, "path fill M38 62 L57 64 L50 77 Z");
endfunction

function [x, y, typ] = _bipolar(name, job, arguments, arrow)
    fields = ["Bf", "Forward current gain", "scalar", "50"
              "Br", "Reverse current gain", "scalar", "0.1"
              "Is", "Saturation current (A)", "scalar", "1.e-16"
              "Vak", "Inverse of the Early voltage (1/V)", "scalar", "0.02"
              "Tauf", "Forward transit time (s)", "scalar", "0.12e-9"
              "Taur", "Reverse transit time (s)", "scalar", "5e-9"
              "Ccs", "Collector-substrate capacitance (F)", "scalar", "1e-12"
              "Cje", "Base-emitter capacitance at zero bias (F)", "scalar", "0.4e-12"
              "Cjc", "Base-collector capacitance at zero bias (F)", "scalar", "0.5e-12"
              "Phie", "Base-emitter built-in voltage (V)", "positive", "0.8"
              "Me", "Base-emitter grading exponent", "scalar", "0.4"
              "Phic", "Base-collector built-in voltage (V)", "positive", "0.8"
              "Mc", "Base-collector grading exponent", "scalar", "0.333"
              "Gbc", "Base-collector leakage (S)", "scalar", "1e-15"
              "Gbe", "Base-emitter leakage (S)", "scalar", "1e-15"
              "Vt", "Thermal voltage (V)", "positive", "0.02585"
              "EMinMax", "Exponent past which the curve is straight", "scalar", "40"];
    outputs = ["C", "pin", "100 18"
               "E", "pin", "100 82"];
    icon = ["outline none"; "path M0 50 H35 M35 22 V78 M35 40 L75 18 H100 M35 60 L75 82 H100"; arrow];
    [x, y, typ] = _component(name, job, arguments, name, fields, ["B", "pin", "0 50"], outputs, icon);
endfunction

// [x, y, typ] = NMOS(job, block)
//
// An n-channel field-effect transistor with the square law. Its pins are the gate, then the drain, the bulk
// and the source.
// Example:
// block = NMOS("define");
function [x, y, typ] = NMOS(job, varargin)
    defaults = ["20e-6"; "6e-6"; "41e-6"; "0.8"; "1.144"; "0.7311"; "-2.5e-6"; "-1.5e-6"; "1e7"];
    [x, y, typ] = _field_effect("NMOS", job, varargin, defaults, "path fill M46 50 L62 43 V57 Z");
endfunction

// [x, y, typ] = PMOS(job, block)
//
// A p-channel field-effect transistor like NMOS, with every voltage and current reversed.
// Example:
// block = PMOS("define");
function [x, y, typ] = PMOS(job, varargin)
    defaults = ["50e-6"; "6e-6"; "10.5e-6"; "-1"; "0.41"; "0.839"; "-2.5e-6"; "-2.1e-6"; "1e7"];
    [x, y, typ] = _field_effect("PMOS", job, varargin, defaults, "path fill M76 50 L60 43 V57 Z");
endfunction

function [x, y, typ] = _field_effect(name, job, arguments, defaults, arrow)
    fields = ["W", "Width (m)", "scalar"
              "L", "Length (m)", "scalar"
              "Beta", "Transconductance (A/V²)", "scalar"
              "Vt", "Threshold voltage at zero bias (V)", "scalar"
              "K2", "Effect of the bulk on the threshold", "scalar"
              "K5", "Reduction of the pinch-off region", "scalar"
              "dW", "Change of the width (m)", "scalar"
              "dL", "Change of the length (m)", "scalar"
              "RDS", "Drain-source resistance (ohm)", "scalar"];
    outputs = ["D", "pin", "100 25"
               "B", "pin", "100 50"
               "S", "pin", "100 75"];
    icon = ["outline none"
            "path M0 50 H33 M33 22 V78 M44 16 V34 M44 41 V59 M44 66 V84 M44 25 H100 M44 50 H100 M44 75 H100"
            arrow];
    [x, y, typ] = _component(name, job, arguments, name, [fields, defaults], ["G", "pin", "0 50"], ..
                             outputs, icon);
endfunction
