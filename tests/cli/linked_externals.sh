# The solvers call compiled routines by the names that link() gave them.
set -eu
cat >externals.c <<'END'
void decay(int *size, double *time, double *state, double *slope)
{
    slope[0] = -state[0];
}

void decay_jacobian(int *size, double *time, double *state, int *lower, int *upper, double *matrix, int *rows)
{
    matrix[0] = -1;
}

void half(int *size, double *time, double *state, int *count, double *values)
{
    values[0] = state[0] - 0.5;
}

void residual(double *time, double *state, double *derivative, double *values, int *flag)
{
    values[0] = derivative[0] + state[0];
}

void gap(int *size, double *point, double *values, int *flag)
{
    values[0] = point[0] * point[0] - 2;
}

double cube(double *x)
{
    return *x * *x * *x;
}

void bowl(int *flag, int *size, double *point, double *cost, double *gradient)
{
    *cost = (point[0] - 3) * (point[0] - 3);
    gradient[0] = 2 * (point[0] - 3);
}
END
cc -shared -fPIC externals.c -o externals.so
cat >check.sce <<'END'
link("./externals.so", ["decay" "decay_jacobian" "half" "residual" "gap" "cube" "bowl"], "c");
assert_checkalmostequal(ode("stiff", 1, 0, 1, "decay", "decay_jacobian"), exp(-1), 1e-7);
[y, root] = ode("root", 1, 0, 1, "decay", 1, "half");
assert_checkalmostequal(root(1), log(2), 1e-7);
assert_checkequal(ode("discrete", 1, 0, 1:2, "decay"), [-1 1]);
assert_checkalmostequal(dae(1, 0, 1, "residual"), [1; -1] * exp(-1), 1e-6);
assert_checkalmostequal(fsolve(1, "gap"), sqrt(2), 1e-10);
assert_checkalmostequal(intg(0, 2, "cube"), 4, 1e-14);
[lowest, best] = optim("bowl", 0);
assert_checkalmostequal(best, 3, 1e-10);
END
"$SCILET" check.sce
