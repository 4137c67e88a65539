mode(0)
//reduce the block diagram
s=%s;
G1=10/(s+2);G2=1/(s*(s+3));H=(s+1)/(s+5);
G=G1*G2
T=G/(1+G*H)
T2=syslin('c',G)/.syslin('c',H);
disp(T2,"closed loop")
disp(T.num,T.den)
p=roots(T.den);
disp(gsort(real(p)))
Kv=horner(s*G*H,0)
ess=1/Kv
coeff(T('den'))
degree(T.den)
