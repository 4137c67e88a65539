mode(0)
clc;clear all;
disp("A B C | F")
r=1;
for A=0:1, for B=0:1, for C=0:1
   F=(A&~B)|(B&C);
   tt(r,:)=[A B C bool2s(F)];
   r=r+1;
end,end,end
disp(tt)
m=find(tt(:,4)==1)-1
printf("F = sum m(%s)\n",strcat(string(m),','))
a=[%T %F %T];b=[%t %t %f];
a&b, a|b, ~a
and(a),or(b)
select sum(tt(:,$))
case 4 then disp('balanced')
else disp('not balanced')
end
