mode(0)
s=%s;
F=(s+3)/((s+1)*(s+2));
pf=pfss(F);
disp(length(pf))
for p=[-1 -2]
    printf("residue at %d is %g\n",p,horner(F*(s-p),p));
end
[r,q]=pdiv(s^3+5*s^2+9*s+7,s^2+3*s+2)
z=%z;
X=z/(z^2-1.5*z+0.5)
x=ldiv(X.num,X.den,6)'
p=poly([1 2 3],'x')
q=poly([1 2 3],'x','c')
p*q
derivat(p)
horner(p,[0 1;2 4])
[p q;q 1]
