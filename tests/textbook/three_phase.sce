mode(0)
//Unbalanced star load
funcprot(0);
function z=p2r(r,th)
    z=complex(r*cosd(th),r*sind(th))
endfunction
function [r,th]=r2p(z)
    r=abs(z); th=atan(imag(z),real(z))*180/%pi
endfunction
j=%i;
Vl=400;Vp=Vl/sqrt(3);
V=[p2r(Vp,0) p2r(Vp,-120) p2r(Vp,120)];
Z=[10, 6+8*j, 4-3*j];
I=V./Z
In=sum(I)
[r,th]=r2p(In);
printf("Neutral current %5.2f A at %5.1f deg\n",r,th);
a=exp(j*2*%pi/3);
T=[1 1 1;1 a a^2;1 a^2 a]/3;
I012=T*I.'
S=V*I';
printf("P=%g kW  Q=%g kVAR\n",real(S)/1000,imag(S)/1e3)
[ph,db]=phasemag(I(2))
