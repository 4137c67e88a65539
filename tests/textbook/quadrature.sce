mode(0)
function y=f(x),y=1 ./(1+x.^2),endfunction
a=0;b=1;n=6;h=(b-a)/n;
x=linspace(a,b,n+1);y=f(x)
trap=h/2*(y(1)+2*sum(y(2:$-1))+y($))
simp=h/3*(y(1)+4*sum(y(2:2:n))+2*sum(y(3:2:n-1))+y(n+1))
inttrap(x,y)
intsplin(x,y)
exact=intg(a,b,f)
printf("errors %.3e %.3e\n",abs(trap-exact),abs(simp-exact))
format(20);4*simp
format(10)
S=0;for k=0:5,S=S+1/factorial(k);end;S
erf(1),gamma(4.5),besselj(0,1)
