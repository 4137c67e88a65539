mode(0)
function F=fun(x)
F(1)=x(1)^2+x(2)^2-4
F(2)=exp(x(1))+x(2)-1
endfunction
function J=jac(x)
J=[2*x(1),2*x(2);exp(x(1)),1]
endfunction
x=[1;-1.7];
for it=1:20
   dx=-jac(x)\fun(x);
   x=x+dx;
   if norm(dx,'inf')<1e-6 then break,end
   disp([it x'])
end
x
[xs,v,info]=fsolve([1;-1],fun);
printf("fsolve: %.6f %.6f (info %d)\n",xs',info)
printf("%.5f %.5f\n",numderivative(fun,x))
