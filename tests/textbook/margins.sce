mode(0)
clc;
s=%s;
H=syslin('c',20/(s*(s+1)*(s+10)));
[gm,fp]=g_margin(H)
[pm,fg]=p_margin(H)
printf('phase crossover %.3f rad/s gain crossover %.3f rad/s\n',2*%pi*fp,2*%pi*fg);
w=[0.1 1 10 100];
[frq,rep]=repfreq(H,w/(2*%pi));
[db,phi]=dbphi(rep);
disp([w' db' phi'])
horner(H,%i*2)
alfa=(1-sind(30))/(1+sind(30))
Gc=(1+0.5*s)/(1+alfa*0.5*s)
