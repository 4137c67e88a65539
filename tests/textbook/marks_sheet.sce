mode(0)
// structures and lists
st(1).name='Resistor';st(1).val=[4.7 4.6 4.9];
st(2).name='Coil';st(2).val=[10 10.4];
for i=1:size(st,'*')
   printf("%-10s %2d readings, mean %6.2f\n",st(i).name,length(st(i).val),mean(st(i).val))
end
st(1)
L=list(1,'two',[3 4]);
L($+1)=%t
m=struct('poles',4,'f',50);
m.Ns=120*m.f/m.poles
fd=mopen('table.txt','wt');
mfprintf(fd,'%d %f\n',(1:3)',sqrt(1:3)');
mclose(fd);
M=fscanfMat('table.txt')
function r=fact(n)
  if n<=1 then r=1,return,end
  r=n*fact(n-1)
endfunction
fact(15)
convstr(st(2).name,'u')
