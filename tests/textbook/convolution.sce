mode(0)
//linear and circular convolution
clc;clear;
x=[1 2 3 1];h=[1,2,1,-1];
y=convol(x,h);
disp(round(y),'y(n)=')
y2=conv(x,h)
N=4;
for n=1:N
    c(n)=0;
    for k=1:N
        c(n)=c(n)+x(k)*h(pmodulo(n-k,N)+1);
    end
end
c'
real(ifft(fft(x).*fft(h)))
rxy=round(xcorr(x,h))
E=sum(abs(x)^2)
xf=x($:-1:1)
mtlb_fliplr(h)
