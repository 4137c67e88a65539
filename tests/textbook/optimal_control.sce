mode(2)
A=[0 1;0 -1];B=[0;1];Q=eye(2,2);R=1;
P=riccati(A,B*inv(R)*B',Q,'c')
K=inv(R)*B'*P
Acl=A-B*K;
X=lyap(Acl,-eye(2,2),'c')
if and(spec(X)>0) then
    disp('positive definite => asymptotically stable')
end
function dx=f(t,x)
    dx=Acl*x
endfunction
x=ode([1;0],0,1:4,f);
mprintf('%8.4f %8.4f\n',x')
printf("trace of P = %.4f\n",trace(P))
