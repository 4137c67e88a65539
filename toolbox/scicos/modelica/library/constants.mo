package Modelica
  package Constants
    constant Real pi = 3.14159265358979323846;
    constant Real e = 2.71828182845904523536;
    constant Real g_n = 9.80665 "standard gravity";
  end Constants;
end Modelica;
