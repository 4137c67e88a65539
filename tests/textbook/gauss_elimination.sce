mode(0)
clc
A=[2 1 -1;-3 -1 2;-2 1 2];b=[8;-11;-3];
Ab=[A b]
[n,m]=size(Ab);
for k=1:n-1
    [mx,p]=max(abs(Ab(k:n,k)));p=p+k-1;
    Ab([k p],:)=Ab([p k],:);
    for i=k+1:n
        Ab(i,:)=Ab(i,:)-Ab(i,k)/Ab(k,k)*Ab(k,:);
    end
    disp(clean(Ab))
end
x(n)=Ab(n,m)/Ab(n,n);
for i=n-1:-1:1
    x(i)=(Ab(i,m)-Ab(i,i+1:n)*x(i+1:n))/Ab(i,i);
end
printf("x%d=%6.3f\n",(1:n)',x)
[L,U,E]=lu(A)
cond(A)
chol([4 2;2 3])
