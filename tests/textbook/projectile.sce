mode(0)
g=9.81; u=30;
th=[15:15:75];
R=u^2*sind(2*th)/g
H=(u*sind(th))^2/(2*g);
T=[th;R;H]';
disp('angle   range   height',T)
F1=[3 -2 1];r=[1,1,0];
M=cross(r,F1)
ang=acosd(F1*r'/norm(F1)/norm(r))
t=poly(0,'t');
s=2*t^3-9*t^2+12*t ...
   +5;
v=derivat(s),a=derivat(v)
tt=roots(v)
printf("stops at t=%g s and t=%g s\n",real(tt)')
deff('c=cost(x)','c=(x(1)-1)^2+2*(x(2)+.5)^2+3');
xo=fminsearch(cost,[0 0]);
printf("%.2f %.2f\n",xo)
