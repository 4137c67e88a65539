mode(0)
clear;clc
A=[0 1 0;0 0 1;-6 -11 -6];B=[0 0 1]';C=[4 5 1];D=0;
sys=syslin('c',A,B,C,D);
Qc=cont_mat(A,B)
Qo=obsv_mat(A,C)
if rank(Qc)==3 then disp("controllable"); end
if rank(Qo)<3 then disp("not observable"),end
disp(gsort(real(spec(A)))','eigen values')
s=%s;
phi=s*eye(3,3)-A
round(det(phi))
K=ppol(A,B,[-2+4*%i -2-4*%i -10])
expm(A*0.5)
[a,b,c,d]=abcd(sys);
size(a)
G=clean(ss2tf(syslin('c',A,B,[1 0 0])))
