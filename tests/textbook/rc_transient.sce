mode(2)
clear;clc;
R=10e3;C=10e-6;V=12;
function dv=rc(t,v), dv=(V-v)/(R*C), endfunction
t=0:0.05:0.5;
v=ode(0,0,t,rc);
for i=1:length(t)
  printf("%4.2f  %7.4f  %7.4f\n",t(i),v(i),V*(1-%e^(-t(i)/(R*C))));
end
W=integrate('(V*exp(-t/(R*C)))^2/R','t',0,2)
Vrms=sqrt(1/%pi*integrate('(10*sin(x))^2','x',0,%pi))
deff('y=g(x)','y=10*sin(x)')
Vav=intg(0,%pi,g)/%pi;
disp(Vrms/Vav,'form factor=')
