mode(0)
// explicit scheme
n=5;r=0.25;
u=zeros(4,n+1);
u(1,:)=round(100*sin(%pi*(0:n)/n));
for j=1:3
 for i=2:n
  u(j+1,i)=r*u(j,i-1)+(1-2*r)*u(j,i)+r*u(j,i+1);
 end
end
u
A=toeplitz([2 -1 0 0])
inv(A)
[X,Y]=meshgrid(0:2,1:2)
Z=X.^2+Y
W=(1:14)/7
size(u),sum(u,'c'),max(u,'r')
