// [x, y, typ] = ConstantVoltage(job, block)
//
// A constant voltage. The first pin is the positive one.
// Example:
// block = ConstantVoltage("define");
function [x, y, typ] = ConstantVoltage(job, varargin)
    fields = ["V", "Voltage (V)", "scalar", "0.01"];
    icon = ["path M0 50 H43 M43 20 V80 M57 36 V64 M57 50 H100"
            "path M22 30 H34 M28 24 V36"
            "{1} V"];
    [x, y, typ] = _two_pin("ConstantVoltage", job, varargin, fields, icon);
endfunction

// [x, y, typ] = VsourceAC(job, block)
//
// The voltage amplitude × sin(2π frequency t).
// Example:
// block = VsourceAC("define");
function [x, y, typ] = VsourceAC(job, varargin)
    fields = ["VA", "Amplitude (V)", "scalar", "220"
              "f", "Frequency (Hz)", "scalar", "50"];
    icon = [_ring_path()
            "path M33 50 Q41 28 50 50 Q59 72 67 50"
            "path M4 32 H16 M10 26 V38"
            "{1} V, {2} Hz"];
    [x, y, typ] = _two_pin("VsourceAC", job, varargin, fields, icon);
endfunction

// [x, y, typ] = VVsourceAC(job, block)
//
// A sine voltage whose amplitude is its second input.
// Example:
// block = VVsourceAC("define");
function [x, y, typ] = VVsourceAC(job, varargin)
    fields = ["f", "Frequency (Hz)", "scalar", "50"];
    inputs = ["p", "pin", "0 50"
              "VA", "signal", "50 0"];
    outputs = ["n", "pin", "100 50"];
    icon = ["outline none"
            _ring_path()
            "path M33 50 Q41 28 50 50 Q59 72 67 50"
            "path M4 32 H16 M10 26 V38"
            "path M50 0 V22"
            "{1} Hz"];
    [x, y, typ] = _component("VVsourceAC", job, varargin, "VVsourceAC", fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = SineVoltage(job, block)
//
// An offset, to which a sine voltage is added from its start time on.
// Example:
// block = SineVoltage("define");
function [x, y, typ] = SineVoltage(job, varargin)
    fields = ["V", "Amplitude (V)", "scalar", "1"
              "phase", "Phase (rad)", "scalar", "0"
              "freqHz", "Frequency (Hz)", "scalar", "1"
              "offset", "Offset (V)", "scalar", "0"
              "startTime", "Start time (s)", "scalar", "0"];
    icon = [_ring_path()
            "path M33 50 Q41 28 50 50 Q59 72 67 50"
            "path M4 32 H16 M10 26 V38"
            "{1} V, {3} Hz"];
    [x, y, typ] = _two_pin("SineVoltage", job, varargin, fields, icon);
endfunction

// [x, y, typ] = CVS(job, block)
//
// A source whose voltage is its first input. The pin beside that input is the positive one.
// Example:
// block = CVS("define");
function [x, y, typ] = CVS(job, varargin)
    inputs = ["vin", "signal", "50 0"
              "p", "pin", "0 50"];
    outputs = ["n", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H22 L50 22 L78 50 L50 78 L22 50 M78 50 H100 M50 0 V22"
            "path M31 50 H43 M37 44 V56 M63 44 V56"];
    [x, y, typ] = _component("CVS", job, varargin, "CVS", [], inputs, outputs, icon);
endfunction

// [x, y, typ] = CCS(job, block)
//
// A source whose current is its first input. The current enters by the pin beside that input.
// Example:
// block = CCS("define");
function [x, y, typ] = CCS(job, varargin)
    inputs = ["Iin", "signal", "50 0"
              "p", "pin", "0 50"];
    outputs = ["n", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H22 L50 22 L78 50 L50 78 L22 50 M78 50 H100 M50 0 V22"
            "path M35 50 H65 M56 43 L65 50 L56 57"];
    [x, y, typ] = _component("CCS", job, varargin, "CCS", [], inputs, outputs, icon);
endfunction
