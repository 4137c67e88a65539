function check_close(computed, expected)
    assert_checkalmostequal(computed, expected, 1e-10, 1e-11);
endfunction

function X = draw(height, width, turn)
    X = rand(height, width, "normal");
    if turn <> 0 then
        X = X + turn * rand(X, "normal");
    end
endfunction

for turn = list(0, %i)
    for shape = [5 3 4; 3 5 4]
        A = draw(shape(1), shape(2), turn);
        [L, U, E] = lu(A);
        check_close(L * U, E * A);
        assert_checkequal(U, triu(U));
        [L, U] = lu(A);
        check_close(L * U, A);
        [Q, R, E] = qr(A);
        check_close(Q * R, A * E);
        check_close(Q' * Q, eye(Q));
        [U, S, V] = svd(A, "e");
        check_close(U * S * V', A);
        check_close(norm(A), S(1, 1));
        check_close(norm(A, "fro"), norm(diag(S)));
        b = draw(shape(1), 2, turn);
        check_close(A' * (A * (A \ b)), A' * b);
        check_close(lsq(A, b), pinv(A) * b);
    end

    A = draw(5, 5, turn);
    B = draw(5, 5, turn);
    check_close(A * inv(A), eye(A));
    check_close(B / A * A, B);
    check_close(det(A), prod(spec(A)));
    R = chol(A' * A);
    check_close(R' * R, A' * A);
    [V, D] = spec(A);
    check_close(A * V, V * D);
    [alpha, beta, V] = spec(A, B);
    check_close(A * V * diag(beta), B * V * diag(alpha));
    [U, H] = hess(A);
    check_close(U * H * U', A);
    [T, X] = bdiag(A);
    check_close(X * T / X, A);
    [U, count, T] = schur(A, "c");
    check_close(U * T * U', A);
    assert_checkequal(count, sum(real(spec(A)) < 0));
    assert_checktrue(real(spec(T(1:count, 1:count))) < 0);
    [As, Bs, Z, count] = schur(A, B, "d");
    assert_checkequal(count, sum(abs(spec(A, B)) < 1));
    assert_checktrue(abs(spec(As(1:count, 1:count), Bs(1:count, 1:count))) < 1);

    check_close(sqrtm(A)^2, A);
    check_close(expm(logm(A)), A);
    check_close(cosm(A)^2 + sinm(A)^2, eye(A));
    check_close(tanm(atanm(A / 10)), A / 10);
    check_close(cothm(A) * tanhm(A), eye(A));
    X = sylv(A, B, A, "d");
    check_close(A * X * B + X, A);
    X = lyap(A, B + B', "c");
    check_close(A' * X + X * A, B + B');
end

check_close(expm([0 -20; 20 0]), [cos(20), -sin(20); sin(20), cos(20)]);
check_close(logm([2 1; 0 2]), [log(2), 0.5; 0, log(2)]);
[T, X, sizes] = bdiag([1 1 5; 0 2 1; 0 0 1]);
assert_checkequal(gsort(sizes), [2; 1]);
[exponent, mantissa] = det(2e200 * eye(2, 2));
check_close(mantissa * 10^(exponent - 400), 4);
check_close(norm([3e200, 4e200]), 5e200);

deficient = [1 2 3; 2 4 6; 1 1 1];
assert_checkequal(rank(deficient), 2);
check_close(deficient * kernel(deficient), zeros(3, 1));
check_close(rref(deficient), [1 0 -1; 0 1 2; 0 0 0]);
check_close(deficient * linsolve(deficient, -[6; 12; 3]), [6; 12; 3]);
check_close(cond(diag([1 10])), 10);
for n = 3:10
    M = testmatrix("magic", n);
    assert_checktrue([sum(M, "r"), sum(M, "c")', trace(M)] == n * (n^2 + 1) / 2);
end

assert_checkerror("inv([1 2; 2 4])", "singular");
assert_checkerror("chol([1 2; 2 1])", "not positive definite");
assert_checkerror("svd([1 %nan])", "NaN");
assert_checkerror("sqrtm([0 1; 0 0])", "no square root");
assert_checkerror("lyap(0, 1, ""c"")", "singular");
assert_checkalmostequal(signm([0 2; 2 0]), [0 1; 1 0], 0, 1e-15);
