mode(0)
//Bisection method
clc;clear;
deff('[y]=f(x)','y=x^3-x-1');
a=1;b=2;d=0.001;n=1;
printf('n\ta\t\tb\t\tm\t\tf(m)\n');
while abs(a-b)>d
    m=(a+b)/2;
    printf('%i\t%f\t%f\t%f\t%f\n',n,a,b,m,f(m));
    if f(m)*f(a)>0
        a=m;
    else
        b=m;
    end
    n=n+1;
end
printf('root after %i iterations : %0.4g\n',n-1,m)
x=poly(0,'x');
roots(x^3-x-1)
