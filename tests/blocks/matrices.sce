// Matrix blocks on real and complex data, against the language's own algebra and invariants.
exec(get_absolute_file_path("matrices.sce") + "fixtures/rig.sci", -1);

for datatype = ["1", "2"]
    A = [4, 1, 2; -1, 3, 0; 2, 5, 1];
    B = [1, 2; 3, 4; 5, 7];
    if datatype == "2" then
        A = A + %i * A(:, [2, 3, 1]);
        B = B - %i * B(:, [2, 1]);
    end
    check_block("MATCATH", "2", ["A"; "B"], [A, B]);
    check_block("MATCATV", "2", ["A"; "B.''"], [A; B.']);
    check_block("MATTRAN", [datatype; "1"], "B", B.');
    check_block("MATTRAN", [datatype; "2"], "B", B');
    check_block("MATRESH", [datatype; "[3, 2]"; "[2, 2]"], "B", B(1:4));
    check_block("EXTRACT", [datatype; "[3, 1]"; "[2, 2, 1]"], "B", B([3, 1], [2, 2, 1]));
    check_block("SUBMAT", [datatype; "2"; "3"; "1"; "2"; "[3, 3]"], "A", A(2:3, 1:2));
    check_block("EXTTRI", [datatype; "1"], "B", tril(B));
    check_block("EXTTRI", [datatype; "2"], "B", triu(B));
    check_block("EXTTRI", [datatype; "3"], "A", diag(diag(A)));
    check_block("MATDIAG", datatype, "B(:, 1)", diag(B(:, 1)));
    check_block("MATMUL", [datatype; "1"; "0"], ["A"; "B"], A * B);
    check_block("MATMUL", [datatype; "2"; "0"], ["B"; "B"], B .* B);
    check_block("MATMUL", [datatype; "3"; "0"], ["B"; "A(1)"], B * A(1));
    check_block("MATSUM", [datatype; "0"], "B", sum(B));
    check_block("CUMSUM", [datatype; "0"], "B", cumsum(B));
    for along = 1:2
        check_block("MATSUM", [datatype; string(along)], "B", sum(B, along));
        check_block("CUMSUM", [datatype; string(along)], "B", cumsum(B, along));
    end
    check_block("SQRT", datatype, "B", sqrt(B));
    check_block("MATINV", datatype, "A", inv(A));
    check_block("MATPINV", datatype, "B", pinv(B));
    check_block("MATDET", datatype, "A", det(A));
    check_block("MATBKSL", datatype, ["B"; "A"], B \ A);
    check_block("MATDIV", datatype, ["B.''"; "A"], B.' / A);
    check_block("MATEXPM", datatype, "A / 4", expm(A / 4));
    check_block("MATSING", [datatype; "1"], "B", [svd(B); 0]);
    check_block("ROOTCOEF", [datatype; "3"], "B(:, 1)", coeff(poly(B(:, 1), "x")));
    [L, U, E] = lu(A);
    check_block("MATLU", datatype, "A", U, L);

    [U, S, V] = block_outputs("MATSING", [datatype; "2"], "B");
    check_close(matrix(U, 3, 3) * matrix(S, 3, 2) * matrix(V, 2, 2)', B, 1e-10);
    for square = list(A, A + A', A - A')
        [D, V] = block_outputs("MATEIG", [datatype; "2"], "square");
        V = matrix(V, 3, 3);
        check_close(norm(square * V - V * matrix(D, 3, 3)), 0, 1e-10);
        assert_checktrue(abs(det(V)) > 0.01);
        check_block("MATEIG", [datatype; "1"], "square", D([1, 5, 9]));
    end
end

check_block("MATZCONJ", [], "B", conj(B));
check_block("MATZREIM", "1", "B", real(B), imag(B));
check_block("MATZREIM", "2", ["real(B)"; "imag(B)"], B);
check_block("MATMAGPHI", "1", "B", abs(B), atan(imag(B), real(B)));
check_block("MATMAGPHI", "2", ["2"; "0.5"], 2 * exp(0.5 * %i));
check_block("MATCATH", "2", ["int8([1; 2])"; "int8([3; 4])"], int8([1, 3; 2, 4]));
check_block("MATMUL", ["8"; "2"; "1"], ["uint8([20, 3])"; "uint8([20, 3])"], uint8([255, 9]));
check_block("MATPINV", "1", "[1, 2; 2, 4]", [1, 2; 2, 4] / 25);
check_refused("MATINV", "1", "[1, 2; 2, 4]", "singular");
check_refused("MATEIG", ["1"; "1"], "[1, %inf; 2, 4]", "not finite");
check_refused("EXTRACT", ["1"; "4"; "1"], "[1; 2]", "row 4 is asked for");

A = [0, 1; -1, 2];
C = diag([1, 2]);
D = diag([1, 3]);
X = matrix(block_outputs("RICC", ["1"; "1"], ["A"; "D"; "C"]), 2, 2);
check_close(A' * X + X * A + C, X * D * X, 1e-10);
assert_checktrue(real(spec(A - D * X)) < 0);
X = matrix(block_outputs("RICC", ["2"; "1"], ["A"; "D"; "C"]), 2, 2);
check_close(A' * X * inv(eye(2, 2) + D * X) * A + C, X, 1e-10);
assert_checktrue(abs(spec((eye(2, 2) + D * X) \ A)) < 1);
