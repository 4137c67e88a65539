mode(2)
x=1:6;y=[2.3 4.1 5.8 8.4 9.9 12.2];
[a,b]=reglin(x,y)
printf('y = %.3fx %+.3f\n',a,b)
M=[ones(x') x' x'.^2];
c=M\y'
r=y'-M*c;
R2=1-sum(r.^2)/sum((y-mean(y)).^2)
disp([mean(y) median(y) stdev(y) variance(y)])
function e=res(p,x,y)
  e=(p(1)*x.^p(2)-y)';
endfunction
[f,p]=leastsq(list(res,x,y),[1;1]);
printf("power law %.3f x^%.3f\n",p(1),p(2))
[s,k]=gsort(abs(r),'g','i');k'
cumsum(y)
