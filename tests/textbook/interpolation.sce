mode(0)
clear
x=[0 1 2 3 4];y=[1 2.7 7.4 20.1 54.6];
n=length(x);
d=y;T=zeros(n,n);T(:,1)=y';
for j=2:n
  d=diff(d);T(1:n-j+1,j)=d';
end
disp(T,'difference table')
X=poly(0,'X');P=0;
for i=1:n
  L=1;
  for j=[1:i-1,i+1:n]
     L=L*(X-x(j))/(x(i)-x(j));
  end
  P=P+L*y(i);
end
P
horner(P,2.5)
interpln([x;y],2.5)
interp1(x,y,[0.5 1.5],'linear')
interp(2.5,x,y,splin(x,y))
