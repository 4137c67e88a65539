mode(0)
clc;clear;
deff('z=f(x,y)','z=x+y^2')
x=0;y=1;h=.1;ye=y;
res=[];
for i=1:4
k1=h*f(x,y);k2=h*f(x+h/2,y+k1/2);k3=h*f(x+h/2,y+k2/2);k4=h*f(x+h,y+k3);
ye=ye+h*f(x,ye);
y=y+(k1+2*k2+2*k3+k4)/6;x=x+h;
res=[res;x ye y];
end
disp("    x      euler       rk4");disp(res)
printf("ode gives %.4f\n",ode("rk",1,0,0.4,f))
function xd=pend(t,x,g,l)
  xd=[x(2);-g/l*sin(x(1))];
endfunction
sol=ode([%pi/4;0],0,[0.5 1],list(pend,9.81,1));
disp(round(sol*1e4)/1e4)
