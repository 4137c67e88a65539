//Example 4.2 : Series RLC circuit
clc;clear;
R=12;//ohm
L=0.15 //henry
C=100*10^-6;// farad
V=100;f=50;
XL=2*%pi*f*L;XC=1/(2*%pi*f*C);
Z=R+%i*(XL-XC)
I=V/Z;
disp(Z,"Impedance in ohm : ");
disp("Current (A) = ",abs(I))
phi=atand(imag(Z),real(Z));
printf("\n Phase angle = %.2f degree \n Power factor = %0.3f lagging",phi,cosd(phi));
printf('\n Power = %d W',V*abs(I)*cosd(phi))
[m,a]=polar(I);
printf("\n I = %.3f /_ %.2f deg\n",m,real(a)*180/%pi)
fr=1/(2*%pi*sqrt(L*C))
Q=1/R*sqrt(L/C)
