mode(0)
clear; clc;
s=poly(0,'s');
P=s^4+2*s^3+3*s^2+4*s+5
r=routh_t(P)
c=0;
for i=1:size(r,1)-1
    if r(i,1)*r(i+1,1)<0 then c=c+1; end
end
if(c>=1)
    printf("%d sign changes, so the system is unstable\n",c);
else printf("stable")
end
G=syslin('c',1/(s*(s+1)*(s+2)));
K=poly(0,'K');
routh_t(G,K)
[Kmax,w]=kpure(G);
printf("K=%.3f w=%.3f\n",Kmax,abs(w))
d=derivat(1/G);
disp(roots(d.num),'breakaway points')
