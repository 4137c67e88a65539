// The Electrical palette. A current is positive when it enters the component.

connector Pin
  Real v;
  flow Real i;
end Pin;

partial model TwoPin
  Pin p, n;
  Real v "from p to n";
  Real i "from p, through the component, to n";
equation
  v = p.v - n.v;
  p.i = i;
  n.i = -i;
end TwoPin;

partial model TwoPort
  Pin p1, n1, p2, n2;
  Real v1 = p1.v - n1.v, v2 = p2.v - n2.v;
equation
  n1.i = -p1.i;
  n2.i = -p2.i;
end TwoPort;

model Ground
  Pin p;
equation
  p.v = 0;
end Ground;

// Passive parts.

model Resistor
  extends TwoPin;
  parameter Real R = 1;
equation
  v = R * i;
end Resistor;

model VariableResistor
  extends TwoPin;
  Real R;
equation
  v = R * i;
end VariableResistor;

model Capacitor
  extends TwoPin;
  parameter Real C = 1;
equation
  i = C * der(v);
end Capacitor;

model Inductor
  extends TwoPin;
  parameter Real L = 1;
equation
  v = L * der(i);
end Inductor;

model Switch
  extends TwoPin;
  parameter Real Ron = 0.01, Roff = 1e5;
  Real inp;
equation
  v = (if inp > 0 then Ron else Roff) * i;
end Switch;

model IdealTransformer
  extends TwoPort;
  parameter Real N = 1;
equation
  v1 = N * v2;
  p2.i = -N * p1.i;
end IdealTransformer;

model Gyrator
  extends TwoPort;
  parameter Real G1 = 1, G2 = 1;
equation
  p1.i = G2 * v2;
  p2.i = -G1 * v1;
end Gyrator;

// Sources.

model ConstantVoltage
  extends TwoPin;
  parameter Real V = 1;
equation
  v = V;
end ConstantVoltage;

model VsourceAC
  extends TwoPin;
  parameter Real VA = 220, f = 50;
equation
  v = VA * sin(2 * Modelica.Constants.pi * f * time);
end VsourceAC;

model VVsourceAC
  extends TwoPin;
  parameter Real f = 50;
  Real VA;
equation
  v = VA * sin(2 * Modelica.Constants.pi * f * time);
end VVsourceAC;

model SineVoltage
  extends TwoPin;
  parameter Real V = 1, phase = 0, freqHz = 1, offset = 0, startTime = 0;
equation
  v = offset + (if time < startTime then 0
                else V * sin(2 * Modelica.Constants.pi * freqHz * (time - startTime) + phase));
end SineVoltage;

model CVS
  extends TwoPin;
  Real vin;
equation
  v = vin;
end CVS;

model CCS
  extends TwoPin;
  Real Iin;
equation
  i = Iin;
end CCS;

// Sensors.

model VoltageSensor
  extends TwoPin;
equation
  i = 0;
end VoltageSensor;

model CurrentSensor
  extends TwoPin;
equation
  v = 0;
end CurrentSensor;

model PotentialSensor
  Pin p;
  Real v = p.v;
equation
  p.i = 0;
end PotentialSensor;

// Active parts. Their curves have no corners, so they need no events.

model OpAmp
  Pin in_p, in_n, out;
equation
  in_p.v = in_n.v;
  in_p.i = 0;
  in_n.i = 0;
end OpAmp;

model Diode
  extends TwoPin;
  parameter Real Ids = 1e-6, Vt = 0.04, Maxexp = 15, R = 1e8;
equation
  i = Ids * (exp(min(v / Vt, Maxexp)) * (1 + max(v / Vt - Maxexp, 0)) - 1) + v / R;
end Diode;

// One junction of a bipolar transistor. Past the limit, the exponential goes on as its tangent.
model BipolarJunction
  parameter Real Is, Vt, limit, leak, transit_time, Cj, built_in_voltage, grading;
  Real v;
  Real growth = exp(min(v / Vt, limit)) * (1 + max(v / Vt - limit, 0));
  Real conduction = Is * (growth - 1) + leak * v;
  Real charging;
equation
  charging = der(v) * (transit_time * Is / Vt * exp(min(v / Vt, limit)) * (1 + max(v / Vt - limit, 0))
             + Cj * noEvent(if v < 0 then (1 - v / built_in_voltage) ^ (-grading)
                            else 1 + grading * v / built_in_voltage));
end BipolarJunction;

// The transport form of Ebers and Moll's model, with the Early effect and the stored charges.
partial model Bipolar
  parameter Real polarity;
  parameter Real Bf = 50, Br = 0.1, Is = 1e-16, Vak = 0.02, Tauf = 0.12e-9, Taur = 5e-9;
  parameter Real Ccs = 1e-12, Cje = 0.4e-12, Cjc = 0.5e-12, Phie = 0.8, Me = 0.4, Phic = 0.8, Mc = 0.333;
  parameter Real Gbc = 1e-15, Gbe = 1e-15, Vt = 0.02585, EMinMax = 40;
  Pin B, C, E;
  BipolarJunction emitter(Is = Is, Vt = Vt, limit = EMinMax, leak = Gbe, transit_time = Tauf, Cj = Cje,
                          built_in_voltage = Phie, grading = Me);
  BipolarJunction collector(Is = Is, Vt = Vt, limit = EMinMax, leak = Gbc, transit_time = Taur, Cj = Cjc,
                            built_in_voltage = Phic, grading = Mc);
  Real transport = (emitter.conduction - collector.conduction) * (1 - Vak * collector.v);
  Real base_to_collector = collector.conduction / Br + collector.charging;
  Real base_to_emitter = emitter.conduction / Bf + emitter.charging;
equation
  emitter.v = polarity * (B.v - E.v);
  collector.v = polarity * (B.v - C.v);
  B.i = polarity * (base_to_collector + base_to_emitter);
  C.i = polarity * (transport - base_to_collector) + Ccs * der(C.v);
  E.i = -polarity * (transport + base_to_emitter);
end Bipolar;

model NPN
  extends Bipolar(polarity = 1);
end NPN;

model PNP
  extends Bipolar(polarity = -1);
end PNP;

// The square law, with no capacitances. Drain and source change roles with the sign of their voltage.
partial model FieldEffect
  parameter Real polarity;
  parameter Real W, L, Beta, Vt, K2, K5, dW, dL, RDS;
  Pin G, D, B, S;
  Real channel = polarity * (D.v - S.v);
  Real gate = polarity * (G.v - S.v);
  Real bulk = polarity * (B.v - S.v);
  Real drive = K5 * (gate - min(channel, 0) - polarity * Vt + K2 * min(bulk - min(channel, 0), 0));
  Real open_part = min(max(channel, -max(drive, 0)), max(drive, 0)) "the voltage up to pinch-off";
equation
  D.i = polarity * (Beta * (W + dW) / (L + dL) * (drive - abs(open_part) / 2) * open_part + channel / RDS);
  S.i = -D.i;
  G.i = 0;
  B.i = 0;
end FieldEffect;

model NMOS
  extends FieldEffect(polarity = 1, W = 20e-6, L = 6e-6, Beta = 0.041e-3, Vt = 0.8, K2 = 1.144, K5 = 0.7311,
                      dW = -2.5e-6, dL = -1.5e-6, RDS = 1e7);
end NMOS;

model PMOS
  extends FieldEffect(polarity = -1, W = 50e-6, L = 6e-6, Beta = 0.0105e-3, Vt = -1, K2 = 0.41, K5 = 0.839,
                      dW = -2.5e-6, dL = -2.1e-6, RDS = 1e7);
end PMOS;
