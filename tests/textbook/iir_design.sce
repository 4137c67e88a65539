mode(2)
Ap=3;As=20;wp=0.2*%pi;ws=0.45*%pi;T=1;
Op=2/T*tan(wp/2);Os=2/T*tan(ws/2);
N=log10((10^(.1*As)-1)/(10^(.1*Ap)-1))/(2*log10(Os/Op))
N=ceil(N)
Nc=ceil(acosh(sqrt((10^(.1*As)-1)/(10^(.1*Ap)-1)))/acosh(Os/Op))
Hs=analpf(N,'butt',[0 0],Op)
Hz=iir(2,'lp','butt',[0.1 0],[0 0])
b=coeff(Hz.num);a=coeff(Hz.den);
h=filter(b($:-1:1),a($:-1:1),[1 zeros(1,5)])
abs(roots(Hz.den))
