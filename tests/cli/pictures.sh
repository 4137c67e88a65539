# scilet sim --plot draws every scope, and scilet convert draws the diagram, with a user's icon.
set -eu
cat > build.sce <<'END'
scs_m = scicos_diagram();
scs_m.props.tf = 5;
kinds = ["GENSIN_f" "CLOCK_c" "CSCOPE"];
for k = 1:3
    block = evstr(kinds(k) + "(""define"")");
    block.graphics.orig = 100 * [k, k == 2];
    scs_m.objs(k) = block;
end
scs_m.objs(3).graphics.id = "a<b";
scs_m.objs(3).model.label = "a<b";
scs_m.objs(4) = scicos_link(from=[1 1 0], to=[3 1 1]);
scs_m.objs(5) = scicos_link(from=[2 1 0], to=[3 1 1], ct=[5 -1]);
scicos_write("sine.cosf", scs_m);

function [x, y, typ] = BADGE(job, block, varargin)
    [x, y, typ] = (block, [], []);
    if job == "define" then
        icon = ["xstringb(orig(1), orig(2), ""own"", sz(1), sz(2), ""fill"");"
                "xfpoly(orig(1) + [0 9 0], orig(2) + [0 0 9], color(""#123456""));"];
        x = standard_define([3 2], scicos_model(sim="badge"), [], icon);
        x.gui = "BADGE";
    end
endfunction
scs_m.objs(6) = BADGE("define", []);
notes = ["<html><style>p {}</style><!-- unseen -->plain</html>" "$\begin{cases} \alpha^2 \\<br>\beta \end{cases}$"];
for note = notes
    block = TEXT_f("define");
    block.graphics.exprs(1) = note;
    scs_m.objs($ + 1) = block;
end
scicos_export(scs_m, "badge.svg");
assert_checkequal(winsid(), []);
END
"$SCILET" build.sce
for words in own plain α² β; do
    grep -q ">$words</text>" badge.svg
done
test "$(grep -c 'unseen\|style\|cases' badge.svg)" = 0
grep -q 'fill="#123456"' badge.svg

"$SCILET" sim sine.cosf --plot scopes.svg > /dev/null
grep -q '>a&lt;b.*</text>' scopes.svg
grep -q '>-0.5</text>' scopes.svg
test "$(grep 'stroke="#0000ff"' scopes.svg | tr -cd L | wc -c)" -ge 45

"$SCILET" convert sine.cosf sine.svg
grep -q '>a&lt;b</text>' sine.svg
"$SCILET" convert sine.cosf sine.png
head -c 4 sine.png | grep -q PNG
"$SCILET" convert sine.cosf sine.pdf
head -c 4 sine.pdf | grep -q PDF

if "$SCILET" sim sine.cosf --plot scopes.gif 2> error; then exit 1; fi
grep -q 'scopes.gif: .*\.png, \.svg or \.pdf' error
