// [x, y, typ] = VoltageSensor(job, block)
//
// Gives the potential of its first pin less that of its second. It draws no current.
// Example:
// block = VoltageSensor("define");
function [x, y, typ] = VoltageSensor(job, varargin)
    inputs = ["p", "pin", "0 50"];
    outputs = ["n", "pin", "100 50"
               "v", "signal", "50 100"];
    icon = ["outline none"
            _ring_path()
            "path M4 32 H16 M10 26 V38"
            "path M50 78 V100"
            "path upright M39 37 L50 64 L61 37"];
    [x, y, typ] = _component("VoltageSensor", job, varargin, "VoltageSensor", [], inputs, outputs, icon);
endfunction

// [x, y, typ] = CurrentSensor(job, block)
//
// Gives the current that enters its first pin. It has no resistance.
// Example:
// block = CurrentSensor("define");
function [x, y, typ] = CurrentSensor(job, varargin)
    inputs = ["p", "pin", "0 50"];
    outputs = ["n", "pin", "100 50"
               "i", "signal", "50 100"];
    icon = ["outline none"
            _ring_path()
            "path M4 32 H16 M10 26 V38"
            "path M50 78 V100"
            "path upright M39 63 L50 36 L61 63 M43 54 H57"];
    [x, y, typ] = _component("CurrentSensor", job, varargin, "CurrentSensor", [], inputs, outputs, icon);
endfunction

// [x, y, typ] = PotentialSensor(job, block)
//
// Gives the potential of its pin above ground.
// Example:
// block = PotentialSensor("define");
function [x, y, typ] = PotentialSensor(job, varargin)
    inputs = ["p", "pin", "0 50"];
    outputs = ["v", "signal", "100 50"];
    icon = ["outline none"
            _ring_path()
            "path M39 37 L50 64 L61 37"];
    [x, y, typ] = _component("PotentialSensor", job, varargin, "PotentialSensor", [], inputs, outputs, icon);
endfunction
