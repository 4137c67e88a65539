// The Thermo-Hydraulics palette, for a liquid of constant density. A flow is positive when it enters the
// component. No block reads a temperature, and none changes the density, so heat is not followed.

connector FluidPort
  Real P(start = 1e5) "pressure, in Pa";
  flow Real Q "mass flow, in kg/s";
end FluidPort;

partial model Liquid
  parameter Real p_rho = 0 "the density, or 0 for water";
  constant Real water_density = 998;
  parameter Real density = if p_rho > 0 then p_rho else water_density;
  parameter Real g = Modelica.Constants.g_n;
end Liquid;

partial model Passage
  extends Liquid;
  FluidPort C1, C2;
  Real drop = C1.P - C2.P;
  Real Q(start = 1) = C1.Q;
  Real square = Q * sqrt(Q ^ 2 + 1e-6) "Q |Q|, with a slope at zero";
equation
  C2.Q = -Q;
end Passage;

partial model Reservoir
  parameter Real P0 = 1e5, T0 = 290, H0 = 1e5, option_temperature = 1;
  FluidPort C;
equation
  C.P = P0;
end Reservoir;

model Source
  extends Reservoir(P0 = 3e5);
end Source;

model Puits
  extends Reservoir;
end Puits;

// Darcy and Weisbach's loss, and the weight of the column.
model PerteDP
  extends Passage;
  parameter Real L = 10, D = 0.2, lambda = 0.03, z1 = 0, z2 = 0;
  parameter Real section = Modelica.Constants.pi * D ^ 2 / 4;
equation
  drop = lambda * L / D * square / (2 * density * section ^ 2) + density * g * (z2 - z1);
end PerteDP;

// Cv is the flow of water, in US gallons a minute, under one pound per square inch.
model VanneReglante
  extends Passage;
  parameter Real Cvmax = 8005.42;
  constant Real gallon_per_minute = 6.30902e-5, psi = 6894.757;
  Real Ouv;
equation
  drop * Cvmax ^ 2 * Ouv * abs(Ouv) = psi * square / (density * water_density * gallon_per_minute ^ 2);
end VanneReglante;

model Flowmeter
  parameter Real Qini = 1;
  FluidPort C1, C2;
  Real Mesure(start = Qini) = C1.Q;
equation
  C2.P = C1.P;
  C2.Q = -C1.Q;
end Flowmeter;

// An open tank. A port above the surface is at the pressure of the air.
model Bache
  extends Liquid;
  parameter Real Patm = 101300, A = 1, ze1 = 40, ze2 = 0, zs1 = 40, zs2 = 0, z0 = 30, T0 = 290;
  FluidPort Ce1, Ce2, Cs1, Cs2;
  Real yNiveau(start = z0);
equation
  density * A * der(yNiveau) = Ce1.Q + Ce2.Q + Cs1.Q + Cs2.Q;
  Ce1.P = Patm + density * g * max(yNiveau - ze1, 0);
  Ce2.P = Patm + density * g * max(yNiveau - ze2, 0);
  Cs1.P = Patm + density * g * max(yNiveau - zs1, 0);
  Cs2.P = Patm + density * g * max(yNiveau - zs2, 0);
end Bache;
