# optim prints nothing of its own, even where rounding spoils its last direction.
set -eu
cat >bowls.sce <<'END'
function [f, g, ind] = bowl(x, ind, centre)
    f = (x - centre) ^ 4 + (x - centre / 3) ^ 2;
    g = 4 * (x - centre) ^ 3 + 2 * (x - centre / 3);
endfunction
mprintf("before\n");
for k = 1:200
    [lowest, best] = optim(list(bowl, k / 7), 0);
end
mprintf("after\n");
END
"$SCILET" bowls.sce >printed
printf 'before\nafter\n' | diff - printed
