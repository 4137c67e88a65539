s = %s;
assert_checkequal(1 / s + 1 / (s + 1), rlist(2 * s + 1, s^2 + s));
assert_checkequal((s^2 - 1) / (s + 1), rlist(s - 1, 1));
assert_checkequal((1 / s) /. 2, 1 / (s + 2));
assert_checkequal(horner(1 / (s + 1), 1 / %z), %z / (1 + %z));
assert_checkequal(derivat(1 / s), -1 / s^2);

// Evaluating at a point commutes with every operation.
G = [1 / (s + 1), s; 2, (s - 1) / (s + 3)];
H = [s, 1 / s; 1 / (s + 2), 3];
[g, h] = (horner(G, 0.7), horner(H, 0.7));
forms = ["G + H", "G - 2", "G * H", "G / H", "G \ H", "G .* H", "G ./ H", "G /. H", "G^-2", ..
         "G .^ [1 -1; 2 0]", "G .*. H", "[G, H; 1:4]", "G''", "inv(G)", "det(G)", "sum(G, ""c"")", ..
         "prod(G)", "cumsum(G)", "triu(G)", "diag(G)", "trace(G)", "G($, :)", "matrix(G, 1, 4)", "eye() - G"];
for form = forms
    expected = evstr(strsubst(strsubst(form, "G", "g"), "H", "h"));
    assert_checkalmostequal(horner(evstr(form), 0.7), expected, 1e-11, 1e-13);
end

M = [];
M(2, 2) = 1 / s;
assert_checkequal(M.den, [1, 1; 1, s]);
M(:, 1) = [];
assert_checkequal(size(M), [2 1]);

terms = pfss((s^3 + 1) / (s^2 + 5 * s + 6), "c");
assert_checkalmostequal(coeff([terms(1).num, terms(1).den], 0), [26 3]);
assert_checkalmostequal(coeff([terms(2).num, terms(2).den], 0), [-7 2]);
assert_checkequal(terms(3), s - 5);

simp_mode(%f);
assert_checkequal(denom(s / s), s);
simp_mode(%t);
assert_checkerror("inv([s, s; 1, 1])", "singular");
assert_checkerror("1 / s + ""a""", "Undefined operation");

// Cofactors, resolvents and common denominators.
P = [s, 1, 0; 2, s^2, 1; 1, 0, s + 3];
[N, d] = coffg(P);
assert_checkequal(N * P, d * eye(3, 3));
assert_checkequal([determ(P), detr(P)], [d, d]);
assert_checkalmostequal(horner(invr(P), 2), inv(horner(P, 2)));
A = [1 2; 3 5];
[N, d] = coff(A);
assert_checkalmostequal(horner(N, 2) / horner(d, 2), inv(2 * eye() - A));
assert_checkequal(nlev(A, "z"), varn(N, "z"));
[N, d] = cmndred([1, 2], [s * (s + 1), s + 1]);
assert_checkequal(list(N, d), list([1, 2 * s], s^2 + s));
