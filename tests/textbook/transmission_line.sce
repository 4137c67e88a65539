mode(0)
//ABCD constants of a long line
clear;clc;
z=complex(0.1,0.5);y=%i*3.2e-6;l=300;
Zc=sqrt(z/y)
g=sqrt(z*y)*l;
A=cosh(g),B=Zc*sinh(g),C=sinh(g)/Zc
Vr=220e3/3^.5;Ir=50e6/(3*Vr*0.8)*(0.8-0.6*%i);
X=[A B;C A]*[Vr;Ir]
mprintf("Vs = %.2f kV, angle %.2f°\n",abs(X(1))*sqrt(3)/1e3,atand(imag(X(1))/real(X(1))))
reg=(abs(X(1))/abs(A)-Vr)/Vr*100;
disp('regulation = '+string(reg)+'%')
disp("Zc = "+string(Zc)+" ohm")
gam=(100-50*%i-50)/(100-50*%i+50);
VSWR=(1+abs(gam))/(1-abs(gam))
GMD=nthroot(4*4*8,3), fix(-2.5), sign(-3), 1/0
