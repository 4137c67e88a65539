mode(2)
// Caption: efficiency and regulation of a transformer
clc
format('v',7)
kVA=25; Wi=350; Wc=400; pf=.8
x=[0.25 .5 .75 1 1.25];
eta=x*kVA*1000*pf./(x*kVA*1000*pf+Wi+x.^2*Wc)*100
[best,k]=max(eta);
disp("Maximum efficiency is "+string(best)+" % at load "+string(x(k)));
format(5)
disp(sqrt(Wi/Wc),"Load for max efficiency")
format('e',10);
disp(4.44*50*0.0123)
format('v',10);
printf("load\teff\n")
printf("%4.2f\t%6.3f %%\n",x',eta')
disp([x;eta]')
