assert_checkequal(prettyprint([1 2; 3 4.5]), "${\begin{pmatrix}1&2\cr 3&4.5\cr \end{pmatrix}}$");
assert_checkequal(prettyprint([%t, %f], "latex", "[", %f, %f), "{\begin{bmatrix}T&F\cr \end{bmatrix}}");
assert_checkequal(prettyprint([1 - %i, 2 * %i, -%inf], "latex", "(", %t), ["$1-i$", "$2i$", "${-\infty}$"]);
assert_checkequal(prettyprint(2e30), "$2.000\!\times\!10^{30}$");
assert_checkequal(prettyprint((1.5 - %s) / (%s ^ 2 + 2)), "${\frac{1.5-s }{2+s^{2} }}$");
assert_checkequal(prettyprint("5% \x}$"), "$\mathsf{\text{5\% \textbackslash{}x\}\$}}$");
assert_checkequal(grep(prettyprint(syslin("c", -1, 2, 3)), "\dot{X}(t)&=&-1 X(t)+2U(t)"), 1);
assert_checkerror("prettyprint(1, ""html"")", "not built");
