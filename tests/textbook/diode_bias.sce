mode(0)
clc;
q=1.6D-19;k=1.38e-23;T=300;
Is=2*10^(-14);
Vt=k*T/q
E=5;R=1D3;
deff('y=f(v)','y=(E-v)/R-Is*(exp(v/Vt)-1)');
v=fsolve(0.7,f);
printf('Vd=%.4f V , Id=%.3f mA\n',v,(E-v)/R*1e3)
ni=1.5*10^10;Nd=10^16;Na=1e17;
V0=Vt*log(Na*Nd/ni^2)
disp(ni^2/Nd,"holes per cm^3",Is)
printf("n = %e , %2.2e , %g\n",Nd,Na,ni)
Beta=100;Ib=(12-0.7)/470e3;
Ic=Beta*Ib
if 12-Ic*2.2e3>0.2 then disp('active'), else disp('saturated'), end
printf("gain %i dB\n",20*log10(Beta))
