exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

function lines = old_c_code(name, first, ports, locals)
    lines = ["#include ""machine.h"""
             "void " + name + "(integer *flag, integer *nevprt, double *t, " + first + "double *xd, double *x,"
             "    integer *nx, double *z, integer *nz, double *tvec, integer *ntvec, double *rpar,"
             "    integer *nrpar, integer *ipar, integer *nipar, " + ports + ")"
             "{"
             "int job = *flag;"
             locals
             c_statements("*t + rpar[1]")
             "}"];
endfunction

separate = "double *u, int *nu, double *y1, int *ny1, double *y2, int *ny2";
mputl([old_c_code("c_0", "", "double *u, int *nu, double *y1, int *ny", "double *y2 = y1 + *ny - 1;")
       old_c_code("c_1", "", separate, "")
       old_c_code("c_2", "", "double **in, int *insz, int *nin, double **out, int *outsz, int *nout", ..
                  "double *u = in[*nin - 1], *y1 = out[0], *y2 = out[*nout - 1];")
       old_c_code("c_implicit", "double *res, ", separate, ..
                  "if (job == 0) { res[0] = xd[0] - u[0] + rpar[0] * x[0]; return; }")
       type_4_code("c_4")], "plants.c");
ilib_for_link(["c_0", "c_1", "c_2", "c_4", "c_implicit"], "plants.c", [], "c");
exec("loader.sce", -1);
for function_type = [0, 1, 2, 4]
    check_plant(generic_plant("c_" + string(function_type), function_type));
end
check_plant(generic_plant("c_implicit", 10001, "1.5", "[2; 0]"));

function lines = fortran_code(name, ports, second_output)
    lines = ["      subroutine " + name + "(flag, nevprt, t, xd, x, nx, z, nz, tvec,"
             "     &    ntvec, rpar, nrpar, ipar, nipar, u, nu, " + ports + ")"
             "      double precision t, xd(*), x(*), z(*), tvec(*), rpar(*)"
             "      double precision u(*), y(*), w"
             "      integer flag"
             "      if (flag .eq. 0) then"
             "        call dmmul(rpar, 1, x, 1, xd, 1, 1, 1, 1)"
             "        xd(1) = u(1) - xd(1)"
             "      elseif (flag .eq. 1) then"
             "        call dcopy(nx, x, 1, y, 1)"
             "        " + second_output + " = z(1)"
             "      elseif (flag .eq. 2) then"
             "        x(1) = x(1) / 2"
             "        z(1) = z(1) + 1"
             "      elseif (flag .eq. 3) then"
             "        tvec(1) = t + rpar(2)"
             "      endif"
             "      end"];
endfunction

mputl([fortran_code("f0", "y, ny", "y(ny)"); fortran_code("f1", "y, ny, w, nw", "w")], "plants.f");
number = link(ilib_for_link(["f0", "f1"], "plants.f", [], "f"), ["f0", "f1"]);
check_plant(generic_plant("f0", 0));
check_plant(generic_plant("f1", 1));

[linked, where_from] = c_link("f1");
assert_checkequal(list(linked, where_from), list(%t, number));
ulink(number);
assert_checkfalse(c_link("f1"));
assert_checktrue(c_link("c_4"));
assert_checkerror("check_plant(generic_plant(""f1"", 1))", "f1");
assert_checkerror("ulink(number)", "no library is linked");
assert_checkerror("link(""libf0.so"", ""absent"")", "no function called absent");
assert_checkerror("link(""absent.so"", ""f0"")", "absent.so");

// call, and a library that is built again under the same name.
for factor = [2, 3]
    mputl(["void scale(int *n, float *x, double *y, char *word)"
           "{ for (int i = 0; i < *n; i++) y[i] = FACTOR * x[i]; *n = -*n; word[0] = ''J''; }"], "scale.c");
    ilib_for_link("scale", "scale.c", [], "c", "", "", "", "", "-DFACTOR=" + string(factor));
    exec("loader.sce", -1);
    [n, y, word] = call("scale", 2, 1, "i", [1, 0.5], 2, "r", "hello", 4, "c", "out", 1, [2, 1], 3, "d", 4);
    assert_checkequal(list(n, y, word), list(-2, factor * [1; 0.5], "Jello"));
end
assert_checkerror("call(""scale"", 2, 1, ""i"", ""out"", [1, 1], 3, ""d"")", "nothing is given for position 2");
assert_checkerror("call(""scale"", 2, 1, ""i"", ""out"", [5, 1], 1, ""i"")", "be no larger");
assert_checkerror("ilib_for_link(""scale"", ""scale.c"", [], ""c"", cflags = ""$(true)"")", "may not hold a command");
exec("cleaner.sce", -1);
assert_checkfalse(isfile("libscale.so"));
