// A controller taken out of its loop, and called as firmware would call it.
exec(get_absolute_file_path("super_block.sce") + "fixtures/generated.sci", -1);

// command = gain * (the sum of the errors so far), on a vector whose size only the outside knows.
inner = scicos_diagram();
[inner, source] = scicos_add(inner, "IN_f", [], "Tracking error");
[inner, tick] = scicos_add(inner, "CLKINV_f");
[inner, total] = scicos_add(inner, "BIGSOM_f", "[1; 1]");
[inner, past] = scicos_add(inner, "DOLLAR_f", ["[0; 0]", "0"], "Past");
[inner, gain] = scicos_add(inner, "GAINBLK", ["ki", "0"], "Ki");
[inner, result] = scicos_add(inner, "OUT_f", [], "Command");
[inner, done] = scicos_add(inner, "CLKOUTV_f", [], "done");
inner = scicos_connect(inner, source, [total, 1], gain, result);
inner = scicos_connect(inner, total, past, [total, 2]);
inner = scicos_trigger(scicos_trigger(inner, tick, past), tick, done);
controller = SUPER_f("define");
controller.model.rpar = inner;

scs_m = scicos_diagram();
scs_m.props.context = "ki = 0.5";
[scs_m, errors] = scicos_add(scs_m, "CONST_m", "[1; 2]");
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["0.02", "0"]);
[scs_m, k] = scicos_add(scs_m, controller, [], "Speed loop");
scs_m = scicos_trigger(scicos_connect(scs_m, errors, k), clock, k);

files = scicos_generate_c(scs_m, "out", struct("block", "Speed loop", "context", struct("ki", 3)));
assert_checkequal(files, ["out/speed_loop.h"; "out/speed_loop.c"]);
mputl(["#include ""out/speed_loop.h"""
       "#include <stdio.h>"
       "int main(void)"
       "{"
       "    SpeedLoop first, second;"
       "    speed_loop_init(&first, &speed_loop_default_parameters);"
       "    speed_loop_init(&second, &speed_loop_default_parameters);"
       "    second.parameters.ki_gain = 10;"
       "    speed_loop_retune(&second);"
       "    for (int i = 1; i <= 4; i++) {"
       "        first.inputs.tracking_error[1] = second.inputs.tracking_error[0] = i;"
       "        if (speed_loop_step(&first) != SPEED_LOOP_RUNNING || speed_loop_step(&second))"
       "            return 1;"
       "        printf(""%g,%g,%g,%d\n"", first.time, first.outputs.command[1], second.outputs.command[0],"
       "               first.outputs.done);"
       "    }"
       "}"], "firmware.c");
build_program("firmware.c out/speed_loop.c", "firmware");
run_command("./firmware");
sums = cumsum(1:4)';
assert_checkalmostequal(csvRead("command.log"), [0.02 * (1:4)', 3 * sums, 10 * sums, ones(4, 1)]);

// It needs no heap and no stdio, and has no variable of its own.
run_command("${CC:-cc} -std=c99 -c out/speed_loop.c && nm -P speed_loop.o");
assert_checkequal(grep(mgetl("command.log"), "/alloc|printf| [BbCDd] /", "r"), []);

assert_checkequal(scicos_generate_c(scs_m, "out", struct("block", k, "name", "9 lives"))(1), "out/block_9_lives.h");
assert_checkerror("scicos_generate_c(scs_m, ""out"", struct(""block"", ""Sped""))", """Speed loop""");
assert_checkerror("scicos_generate_c(scs_m, ""out"", struct(""block"", errors))", "Object 1 is no super block");
assert_checkerror("scicos_generate_c(scs_m, ""out"", struct(""period"", -1))", "the option ""period""");
