mode(0)
s=poly(0,"s");
G=syslin('c',25,s^2+6*s+25)
c=coeff(G.den);
wn=sqrt(c(1)),zeta=c(2)/(2*wn)
wd=wn*sqrt(1-zeta^2);
printf("tr=%f s\ntp=%f s\nMp=%f percent\nts=%f s\n",(%pi-acos(zeta))/wd,%pi/wd,100*exp(-%pi*zeta/sqrt(1-zeta^2)),4/zeta/wn)
t=0:0.01:3;
y=csim('step',t,G);
[ymax,k]=max(y);
printf("peak %.3f at %.2f\n",ymax,t(k));
h=csim('impuls',t,G);
printf("%.3f ",h(1:50:201)');printf("\n")
printf("settles after %.2f s\n",t(max(find(abs(y-1)>0.02))))
