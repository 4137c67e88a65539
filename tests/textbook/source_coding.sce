mode(0)
// entropy and Huffman efficiency
p=[0.4 0.2 0.2 0.1 0.1];
sym=['a' 'b' 'c' 'd' 'e'];code=["00","10","11","010","011"];
H=-sum(p.*log2(p))
L=p*length(code)'
printf("efficiency = %2.1f%c\n",H/L*100,'%');
disp([sym' code' string(p')])
msg='badcab';out=[];
for i=1:length(msg)
  out=[out code(sym==part(msg,i))];
end
strcat(out)
G=[eye(3,3) [1 1 0;0 1 1;1 0 1]];
cw=modulo([1 0 1]*G,2)
Pe=0.5*erfc(sqrt(10^(9.6/10)))
C=3400*log2(1+1000);disp("capacity "+string(C/1e3)+" kbps")
