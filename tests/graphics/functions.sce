// A function that is plotted sees the caller's variables, whatever the plotting macros call their own.
[k, name, axes, given] = (3, 5, 7, 11);

function y = scaled(x)
    y = k * x + name;
endfunction
assert_checkequal(plot([0 1], scaled).data, [0 5; 1 8]);
fplot2d([0 1], "scaled");
assert_checkequal(gce().children.data, [0 5; 1 8]);

function z = plane(x, y)
    z = k * x + given * y;
endfunction
clf();
fplot3d1(0:1, 0:1, plane);
assert_checkequal(gce().data.z, [0 11; 3 14]);
clf();
fgrayplot(0:1, 0:1, plane);
assert_checkequal(gce().data.z, [0 11; 3 14]);

function rate = drift(t, state)
    rate = [k; axes];
endfunction
clf();
fchamp(drift, 0, 0:1, 0:1);
arrows = gce().data(2:2:$, :) - gce().data(1:2:$, :);
assert_checkalmostequal(arrows(:, 2) ./ arrows(:, 1), 7 / 3 * ones(4, 1));

function [x, y, z] = sheet(u, v)
    [x, y, z] = (u, v, k * ones(u));
endfunction
[xf, yf, zf] = eval3dp(sheet, 0:1, 0:1);
assert_checkequal([xf, yf, zf], [0 0 3; 1 0 3; 1 1 3; 0 1 3]);
