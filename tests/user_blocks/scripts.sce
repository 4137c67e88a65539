exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

check_plant(generic_plant("type_5_plant", 5));

function [y, x, z, tvec, xd] = type_3_plant(flag, nevprt, t, x, z, rpar, ipar, u)
    [y, tvec, xd] = (list(x, z), t + rpar(2), u(1) - rpar(1) * x);
    if flag == 2 then
        [x, z] = (x / 2, z + 1);
    end
endfunction

check_plant(generic_plant("type_3_plant", 3));

// Type 0 stacks the ports, and the function may come from the context.
check_plant(generic_plant("stacked_plant", 0), ..
            ["function [y, x, z, tvec, xd] = stacked_plant(flag, nevprt, t, x, z, rpar, ipar, u)"
             "    [y, x, z, tvec, xd] = type_3_plant(flag, nevprt, t, x, z, rpar, ipar, list(u));"
             "    y = [y(1); y(2)];"
             "endfunction"]);

texts = list(["y1 = x"; "y2 = z"], "xd = u1 - rpar(1) * x", ["x = x / 2"; "z = z + 1"], "t_evo = t + rpar(2)", ..
             "x = 2 // in the place of the dialog''s 7", " ", ["y1 = []"; "y2 = []"]);
check_plant(add("scifunc_block_m", ..
                list(["[1,1]"; "[1,1;1,1]"; "1"; "1"; "7"; "0"; "[a; 0.4]"; "0.33"; "1"], texts)), "a = 1.5");
check_plant(add("scifunc_block", list(["1"; "[1;1]"; "1"; "1"; "7"; "0"; "[1.5; 0.4]"; "0.33"], texts)));

// Faults name the block, and the user's own line.
function run_statements(outputs)
    statements = list(outputs, " ", " ", " ", " ", " ", " ");
    block = add("scifunc_block_m", list(["[1,1]"; "[1,1]"; "[]"; "[]"; "[]"; "[]"; "[]"; "[]"; "0"], statements), ..
                "mine");
    wire(add("CONST_m", "1"), block);
    scicos_simulate(finish(), list(), "nw");
endfunction

assert_checkerror("run_statements([""k = 1""; ""y1 = u1 * unknown""])", "mine (scifunc_block_m)");
assert_checkerror("run_statements([""k = 1""; ""y1 = u1 * unknown""])", "outputs:2: Undefined variable: unknown");
assert_checkerror("run_statements([""k = 1""; ""y1 = = u1""])", "outputs:2:");
assert_checkerror("run_statements(""y1 = [u1; u1]"")", "output 1 must hold 1 number");
assert_checkerror("run_statements(""y = u1"")", "y1");
assert_checkerror("check_plant(generic_plant(""no_such_function"", 3))", "no_such_function");

// An interfacing function of today, and the generic block of 1997, whose function answers flag 0 here.
function [x, y, typ] = HALVING(job, varargin)
    [block, rate] = block_dialog(job, varargin, "Halving plant", ["Rate", "positive", "1"]);
    model = scicos_model(sim = list("type_5_plant", 5), in = 1, out = [1; 1], evtin = 1, evtout = 1, state = 2, ..
                         dstate = 0, rpar = [rate; 0.4], firing = 0.33, dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("HALVING", job, block, model, "rate {1}");
endfunction

check_plant(add("HALVING", "3 / 2"));
check_plant(add("GENERIC_f", ["type_3_plant"; "3"; "1"; "[1;1]"; "1"; "1"; "2"; "0"; "c"; "[1.5; 0.4]"; "[]"; "0.33"
                              "n"; "n"]));
