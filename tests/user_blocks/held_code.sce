exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

function k = c_plant(code)
    k = add("CBLOCK", list(["plant"; "n"; "1"; "[1;1]"; "1"; "1"; "2"; "0"; "0"; "[1.5; 0.4]"; "[]"; "0.33"; "n"
                            "y"], code), "mine");
endfunction

check_plant(c_plant(type_4_code("plant")));

// The same code needs no compiler the second time.
setenv("CC", "false");
check_plant(add("CBLOCK4", list(["plant"; "n"; "[1,1]"; "1"; "[1,1;1,1]"; "[1,1]"; "1"; "1"; "2"; "0"; "list()"
                                 "[1.5; 0.4]"; "[]"; "list()"; "0"; "0"; "0.33"; "n"; "y"], type_4_code("plant"))));
setenv("CC", "");

// c_block and fortran_block have no state, so they compute u - a x for a plant that only integrates.
// Both functions are called "law", as is one more in the same diagram with other code.
function check_law(gui, code, other_code)
    law = add(gui, list(["[1;1]"; "1"; "1.5"; "law"], code));
    one = add(gui, list(["[]"; "1"; "[]"; "law"], other_code));
    plant = generic_plant("type_5_plant", 5, "0", "2");
    wire(one, law);
    wire(plant, [law, 2]);
    wire(law, plant);
    trigger(plant, plant);
    check_outputs(plant);
endfunction

head = ["void law(int *flag, int *nevprt, double *t, double *xd, double *x, int *nx, double *z, int *nz,"
        "    double *tvec, int *ntvec, double *rpar, int *nrpar, int *ipar, int *nipar,"];
check_law("c_block", [head; "double *u1, int *nu1, double *u2, int *nu2, double *y) { *y = *u1 - *rpar * *u2; }"], ..
          [head; "double *y) { *y = 1; }"]);

head = ["      subroutine law(flag, nevprt, t, xd, x, nx, z, nz, tvec,"
        "     &    ntvec, rpar, nrpar, ipar, nipar,"];
real_names = "      implicit double precision (r-z)";
check_law("fortran_block", [head; "     &    u1, nu1, u2, nu2, y)"; real_names; "      y = u1 - rpar * u2"; "      end"], ..
          [head; "     &    y)"; real_names; "      y = 1"; "      end"]);

// The compiler's errors are at the user's own lines.
broken = type_4_code("plant");
broken(4) = "double *x = undeclared;";
assert_checkerror("check_plant(c_plant(broken))", "mine (CBLOCK): cc failed");
assert_checkerror("check_plant(c_plant(broken))", "plant.c:4:");
assert_checkerror("check_plant(c_plant(type_4_code(""other"")))", "defines no function called plant");

// The code that a new block comes with builds.
for gui = ["CBLOCK", "CBLOCK4", "c_block", "fortran_block"]
    add(gui);
    assert_checkequal(part(scicos_evaluate(finish()).objs(1).model.sim(1), 1:9), "my_block@");
end
