// A ball dropped from height 1, with gravity 2, keeps half its speed at each bounce. It lands at 1, 2 and 2.5.
exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

mputl(["#include <scicos/scicos_block4.h>"
       "#include ""scicos.h"""
       "#include ""scicos_malloc.h"""
       "void ball_4(scicos_block *block, int flag)"
       "{"
       "    int *bounces = *block->work;"
       "    if (flag == 4) *(int *)(*block->work = scicos_malloc(sizeof(int))) = 0;"
       "    if (flag == 5) scicos_free(bounces);"
       "    if (flag == 0) { block->xd[0] = block->x[1]; block->xd[1] = -2; }"
       "    if (flag == 9) block->g[0] = block->x[0];"
       "    if (flag == 2 && GetNevIn(block) == -1 && GetJrootPtrs(block)[0] < 0) {"
       "        block->x[1] /= -2;"
       "        block->z[(*bounces)++] = get_scicos_time();"
       "    }"
       "}"
       "void ball_1(int *flag, int *nevprt, double *t, double *xd, double *x, int *nx, double *z, int *nz,"
       "    double *tvec, int *ntvec, double *rpar, int *nrpar, int *ipar, int *nipar, double *g, int *ng)"
       "{"
       "    if (*flag == 0) { xd[0] = x[1]; xd[1] = -2; }"
       "    if (*flag == 9) g[*ng - 1] = x[0];"
       "    if (*flag == 2 && *nevprt == -1 && g[0] < 0) {"
       "        x[1] /= -2;"
       "        z[(z[0] > 0) + (z[1] > 0)] = *t;"
       "    }"
       "}"], "balls.c");
link(ilib_for_link(["ball_1", "ball_4"], "balls.c", [], "c"), ["ball_1", "ball_4"], "c");

for function_type = ["1", "4"]
    add("generic_block2", ["ball_" + function_type; function_type; "[]"; "[]"; "[]"; "[]"; "[1; 0]"; "[0; 0; 0]"
                           "[]"; "[]"; "0"; "1"; "[]"; "n"; "y"]);
    [state, sim] = scicos_compile(scicos_evaluate(finish()))(1:2);
    tol = [1e-10, 1e-10, 1e-10, 100];
    state = scicosim(state, 0, 2.6, sim, "start", tol);
    state = scicosim(state, 0, 1.5, sim, "run", tol);
    state = scicosim(state, 1.5, 2.6, sim, "run", tol);
    state = scicosim(state, 2.6, 2.6, sim, "finish", tol);
    assert_checkalmostequal(state.z, [1; 2; 2.5], 1e-7);
end
