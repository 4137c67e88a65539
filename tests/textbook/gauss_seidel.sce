mode(0)
A=[10 -1 2;-1 11 -1;2 -1 10];b=[6 25 -11]';
D=diag(diag(A));L=tril(A,-1);U=triu(A,1);
x=zeros(3,1);err=%inf;k=0;
while err>1e-4 do
  xn=(D+L)\(b-U*x);
  err=max(abs(xn-x)); x=xn; k=k+1;
  write(%io(2),[k x'],'(f4.0,3f12.6)')
end
rho=max(abs(spec(-inv(D)*(L+U))))
// power method
v=ones(3,1);
for i=1:30, v=A*v; lambda=max(abs(v)); v=v/lambda; end
lambda,v
svd(A)'
