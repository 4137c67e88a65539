// Principal components.

// [axes, scores, variances, distances] = princomp(x [, economy])
//
// The principal components of the observations in the rows of x: the axes as columns, the centred
// observations along them, the variance along each, and Hotelling's T^2 for each observation.
// With economy, axes past the number of observations less one are left out.
// Example:
// [axes, scores, variances] = princomp([1 2; 2 3; 4 9])
function [axes, scores, variances, distances] = princomp(x, economy)
    centred = _centred_observations("princomp", x);
    [count, dimensions] = size(x);
    kept = min(count - 1, dimensions);
    if count > dimensions then
        [U, S, axes] = svd(centred, "e");
    else
        [U, S, axes] = svd(centred);
    end
    variances = zeros(dimensions, 1);
    variances(1:kept) = diag(S(1:kept, 1:kept)) .^ 2 / (count - 1);
    if argn(2) == 2 && economy then
        axes = axes(:, 1:kept);
        variances = variances(1:kept);
    end
    scores = centred * axes;
    distances = zeros(count, 1);
    for k = 1:rank(centred)
        distances = distances + (count - 1) * U(:, k) .^ 2;
    end
endfunction

// [variances, axes, scores] = pca(x)
//
// As princomp, once each column of x is scaled to unit variance. A second column of `variances` gives the
// share of each component.
// Example:
// pca([1 2; 2 3; 4 9])
function [variances, axes, scores] = pca(x)
    centred = _centred_observations("pca", x);
    spread = stdev(x, "r");
    if or(spread == 0) then
        error("pca: no column of argument 1 may be constant.");
    end
    [axes, scores, variances] = princomp(centred * diag(1 ./ spread));
    variances = [variances, variances / sum(variances)];
endfunction

function centred = _centred_observations(name, x)
    _check_argument(name, 1, x, "real matrix");
    if size(x, 1) < 2 then
        error(name + ": argument 1 must have at least two rows.");
    end
    centred = x - repmat(mean(x, "r"), size(x, 1), 1);
endfunction
