mode(2)
clc
M=7;wc=%pi/4;tau=(M-1)/2;
for n=0:M-1
  if n==tau hd(n+1)=wc/%pi;
  else hd(n+1)=sin(wc*(n-tau))/(%pi*(n-tau));
  end
end
w=window('hm',M)
h=hd'.*w
[H,fr]=frmag(h,5);
disp([fr;20*log10(H)]')
wft=wfir('lp',7,[.125 0],'re',[0 0])
y=filter(h,1,ones(1,8))
window('kr',5,2.5)
