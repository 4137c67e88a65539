mode(0)
clear;clc;
x=[1 1 1 0 0 0 0 0];N=length(x);
n=0:N-1;
W=exp(-%i*2*%pi/N*n'*n);
X=clean(W*x')
X2=fft(x,-1);
disp(abs(X2),"magnitude")
disp(clean(real(fft(X2,1))))
fftshift(n)
printf("Parseval %g = %g\n",sum(x.^2),sum(abs(X2).^2)/N)
printf("%d multiplications instead of %d\n",N/2*log2(N),N^2)
nextpow2(100)
fft2([1 2;3 4])
