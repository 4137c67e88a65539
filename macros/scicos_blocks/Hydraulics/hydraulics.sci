// [x, y, typ] = SourceP(job, block)
//
// A supply of liquid at a constant pressure.
// Example:
// block = SourceP("define");
function [x, y, typ] = SourceP(job, varargin)
    fields = ["P0", "Pressure (Pa)", "scalar", "300000"
              "T0", "Temperature (K)", "scalar", "290"
              "H0", "Specific enthalpy (J/kg)", "scalar", "100000"
              "option_temperature", "Fixed quantity (1 temperature, 2 enthalpy)", "scalar", "1"];
    outputs = ["C", "pin", "100 50"];
    icon = ["outline none"
            "path M15 50 A30 30 0 1 1 75 50 A30 30 0 1 1 15 50 M75 50 H100"
            "path fill M73 50 L52 38 V62 Z"
            "{1} Pa"];
    [x, y, typ] = _component("SourceP", job, varargin, "Source", fields, [], outputs, icon);
endfunction

// [x, y, typ] = PuitsP(job, block)
//
// A drain at a constant pressure.
// Example:
// block = PuitsP("define");
function [x, y, typ] = PuitsP(job, varargin)
    fields = ["P0", "Pressure (Pa)", "scalar", "100000"
              "T0", "Temperature (K)", "scalar", "290"
              "H0", "Specific enthalpy (J/kg)", "scalar", "100000"
              "option_temperature", "Fixed quantity (1 temperature, 2 enthalpy)", "scalar", "1"];
    inputs = ["C", "pin", "0 50"];
    icon = ["outline none"
            "path M0 50 H58 V70 M30 62 V82 H86 V62"
            "{1} Pa"];
    [x, y, typ] = _component("PuitsP", job, varargin, "Puits", fields, inputs, [], icon);
endfunction

// [x, y, typ] = PerteDP(job, block)
//
// A pipe, whose loss of pressure goes with the square of the flow.
// Example:
// block = PerteDP("define");
function [x, y, typ] = PerteDP(job, varargin)
    fields = ["L", "Length (m)", "scalar", "10"
              "D", "Inner diameter (m)", "positive", "0.2"
              "lambda", "Friction factor", "scalar", "0.03"
              "z1", "Height of the inlet (m)", "scalar", "0"
              "z2", "Height of the outlet (m)", "scalar", "0"
              "p_rho", "Density (kg/m³; 0 for water)", "scalar", "0"];
    inputs = ["C1", "pin", "0 50"];
    outputs = ["C2", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H12 M12 38 H88 V62 H12 Z M88 50 H100"
            "{1} m"];
    [x, y, typ] = _component("PerteDP", job, varargin, "PerteDP", fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = VanneReglante(job, block)
//
// A control valve. Its second input is the opening, from 0 to 1.
// Example:
// block = VanneReglante("define");
function [x, y, typ] = VanneReglante(job, varargin)
    fields = ["Cvmax", "Flow coefficient when fully open", "scalar", "8005.42"
              "p_rho", "Density (kg/m³; 0 for water)", "scalar", "0"];
    inputs = ["C1", "pin", "0 50"
              "Ouv", "signal", "50 0"];
    outputs = ["C2", "pin", "100 50"];
    icon = ["outline none"
            "path M0 50 H15 M15 30 V70 L85 30 V70 Z M85 50 H100"
            "path M50 50 V22 M50 0 V10 M34 22 A16 12 0 0 1 66 22 Z"];
    [x, y, typ] = _component("VanneReglante", job, varargin, "VanneReglante", fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = Flowmeter(job, block)
//
// Gives the mass flow from its first pin to its second, in kg/s.
// Example:
// block = Flowmeter("define");
function [x, y, typ] = Flowmeter(job, varargin)
    fields = ["Qini", "First guess of the flow (kg/s)", "scalar", "1"];
    inputs = ["C1", "pin", "0 50"];
    outputs = ["Mesure", "signal", "50 0"
               "C2", "pin", "100 50"];
    icon = ["outline none"
            _ring_path()
            "path M50 0 V22 M43 64 V36 H60 M43 49 H56"];
    [x, y, typ] = _component("Flowmeter", job, varargin, "Flowmeter", fields, inputs, outputs, icon);
endfunction

// [x, y, typ] = Bache(job, block)
//
// An open tank with two inlets and two outlets. Its last output is the level.
// Example:
// block = Bache("define");
function [x, y, typ] = Bache(job, varargin)
    fields = ["Patm", "Pressure of the air (Pa)", "scalar", "101300"
              "A", "Area (m²)", "positive", "1"
              "ze1", "Height of inlet 1 (m)", "scalar", "40"
              "ze2", "Height of inlet 2 (m)", "scalar", "0"
              "zs1", "Height of outlet 1 (m)", "scalar", "40"
              "zs2", "Height of outlet 2 (m)", "scalar", "0"
              "z0", "Initial level (m)", "scalar", "30"
              "T0", "Initial temperature (K)", "scalar", "290"
              "p_rho", "Density (kg/m³; 0 for water)", "scalar", "0"];
    inputs = ["Ce1", "pin", "0 20"
              "Ce2", "pin", "0 80"];
    outputs = ["Cs1", "pin", "100 20"
               "Cs2", "pin", "100 80"
               "yNiveau", "signal", "100 50"];
    icon = ["outline none"
            "path M12 4 V96 H88 V4 M0 20 H12 M0 80 H12 M88 20 H100 M88 80 H100 M88 50 H100"
            "path M12 42 Q22 34 31 42 Q40 50 50 42 Q60 34 69 42 Q78 50 88 42"];
    [x, y, typ] = _component("Bache", job, varargin, "Bache", fields, inputs, outputs, icon);
endfunction
