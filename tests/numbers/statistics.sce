x = [1 2 6; 3 8 4];
assert_checkequal([mean(x), mean(x, "r"), median(x), median(x, "c")'], [4, 2 5 5, 3.5, 2 4]);
assert_checkalmostequal(variance(1:11), 11);
assert_checkalmostequal(variance(1:11, "*", %nan), 10);
assert_checkalmostequal(stdev(1e9 + (1:11)), sqrt(11));
assert_checkalmostequal(variancef([1 4], [2 1]), variance([1 1 4]));
assert_checkalmostequal(diag(cov(x')), variance(x, "c"));
assert_checkalmostequal([correl(1:4, 9 - 2 * (1:4)), geomean([2 8]), harmean([2 6])], [-1 4 3]);
assert_checkequal(quart(1:4), [1.5; 2.5; 3.5]);
assert_checkequal(trimmean([100 1 2 3]), 2.5);
assert_checkequal([nansum([1 %nan 3]), nanmean([1 %nan 3]), nanmedian([1 %nan 3])], [4 2 2]);
[a, b, deviation] = reglin(1:5, 3 * (1:5) - 2);
assert_checkalmostequal([a, b, deviation], [3 -2 0], 0, 1e-13);
assert_checkequal(tabul([5 7 5]), [7 1; 5 2]);
[heights, jokers] = histc([0 1 2 3 9 %nan], [0 2 4]);
assert_checkequal([heights, jokers], [3 1, 0 1 1 1 0]);
assert_checkalmostequal(histc(1:10, [0 2 10], "densityNorm") * [2; 8], 1);

// rand follows its recurrence, and the Twister gives the published 10000th word of its default seed.
assert_checkequal(rand(), 453816693 / 2 ^ 31);
assert_checkequal(grand(10000, 1, "lgi")($), 4123659995);
state = grand("getsd");
draws = grand(1, 700, "def");
grand("setsd", state);
assert_checkequal(grand(1, 700, "def"), draws);
assert_checkequal(gsort(grand(3, "prm", 1:6), "c", "i"), repmat(1:6, 3, 1));
assert_checkequal(sum(grand(4, "mul", 10, [0.2; 0.5]), "r"), [10 10 10 10]);
assert_checkerror("grand(1, 1, ""exp"", -1)", "positive");

// Each law has its mean and variance, within the error of the sample.
laws = list(list(2, 9, "nor", 2, 3), list(2, 4, "exp", 2), list(1.5, 0.75, "gam", 3, 2), ...
            list(0.4, 0.04, "bet", 2, 3), list(4, 4, "poi", 4), list(3, 2.1, "bin", 10, 0.3), ...
            list(3, 6, "nbn", 3, 0.5), list(4, 12, "geom", 0.25), list(5, 14, "nch", 3, 2), ...
            list(3.5, 35 / 12, "uin", 1, 6), list(2, 1 / 3, "unf", 1, 3));
for law = laws
    draws = grand(20000, 1, law(3:$));
    assert_checktrue(abs(mean(draws) - law(1)) < 5 * sqrt(law(2) / 20000));
    assert_checkalmostequal(variance(draws), law(2), 0.1);
end
assert_checkalmostequal(stdev(rand(20000, 1, "normal")), 1, 0.03);

observations = [1 2 1; 2 1 3; 3 2 3; 5 0 1; 4 4 0];
[axes, scores, variances, distances] = princomp(observations);
assert_checkalmostequal(axes * diag(variances) * axes', cov(observations), 0, 1e-13);
assert_checkalmostequal(cov(scores), diag(variances), 0, 1e-13);
assert_checkalmostequal(sum(distances), 4 * 3);
assert_checkalmostequal(sum(pca(observations), "r"), [3, 1]);
drawn = samplef(4000, [7 8 9], [1 0 3]);
assert_checkequal(unique(drawn), [7 9]);
assert_checkalmostequal(mean(drawn), 8.5, 0, 0.1);

// With two samples, Fisher's ratio is the square of Student's.
[f, p] = ftuneq([1 2 3], [4 6]);
assert_checkalmostequal([f, p], [8.1, 2 * cdft("PQ", -sqrt(8.1), 3)]);
assert_checkalmostequal(ftest([1 4; 2 6; 3 5]), 13.5);
