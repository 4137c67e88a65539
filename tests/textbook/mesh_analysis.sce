mode(2)
clear
clc
// mesh equations
A=[15 -5 0;-5 20 -10
   0 -10 25];
B=[10;0;-5]
I=inv(A)*B
D=det(A)
D1=det([B A(:,2:3)]);
disp('i1 by cramers rule = '+string(D1/D)+' A')
for k=1:3
mprintf("I%d = %f A\n",k,I(k))
end
P=I'*A*I;
disp(P,'total power')
x=linsolve(A,-B);
disp(x')
