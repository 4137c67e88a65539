mode(0)
//conversion of numbers
clc
n=173;
b=dec2bin(n)
disp(dec2hex(n),dec2oct(n))
disp(bin2dec('101101')+hex2dec('2F')+oct2dec('17'))
printf("%s in 12 bits is %s\n",string(n),dec2bin(n,12));
c=bitcmp(n,8)+1;
disp("2''s complement : "+dec2bin(c,8))
disp([bitand(12,10) bitor(12,10) bitxor(12,10)])
g=bitxor(n,floor(n/2));
mprintf('gray code %s\n',dec2bin(g))
f=0.625;s='';
while f>0
    f=f*2; s=s+string(int(f)); f=f-int(f);
end
disp('0.'+s)
bitget(n,8:-1:1)
dec2base(n,5)
x=uint8(200)+uint8(100)
