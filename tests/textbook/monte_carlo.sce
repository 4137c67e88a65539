mode(0)
rand('seed',0);
N=2000;
x=rand(N,1);y=rand(N,1);
inside=sum(x.^2+y.^2<=1)
printf("pi is about %f\n",4*inside/N)
rand('normal');
e=rand(1,5)
rand('uniform')
dice=ceil(6*rand(1,12))
for k=1:6,cnt(k)=length(find(dice==k));end
cnt'
unique(dice)
nchoosek(10,3)*.5^10
primes(30)
factor(360),gcd([12 18]),lcm([4 6])
