// Turns a motor's controller into C, compiles it, and checks it against the diagram.
//
// To keep the files:
//     scilet codegen generated_controller.cosf --block controller -o firmware

scs_m = scicos_read(get_absolute_file_path("generated_controller.sce") + "generated_controller.cosf");
scicos_simulate(scs_m);

folder = tempname();
deletefile(folder);
files = scicos_generate_c(scs_m, folder, struct("block", "controller"));

// What firmware would do on a timer. A formula stands in for the motor.
program = ["#include ""controller.h"""
           "#include <math.h>"
           "#include <stdio.h>"
           ""
           "int main(void)"
           "{"
           "    Controller controller;"
           "    controller_init(&controller, &controller_default_parameters);"
           "    double speed = 0, decay = exp(-controller.parameters.period / 0.15);"
           "    for (int step = 0; step < 100; step++) {"
           "        printf(""%.17g\n"", speed);"
           "        controller.inputs.error = 100 - speed;"
           "        controller_step(&controller);"
           "        speed = decay * speed + (1 - decay) * 10 * controller.outputs.voltage;"
           "    }"
           "}"];
mputl(program, folder + "/main.c");
mprintf("%s\n", program);

setenv("FIRMWARE", folder);
[lines, status] = unix_g("cd ""$FIRMWARE"" && ${CC:-cc} -std=c99 main.c controller.c -lm -o motor && ./motor");
if status <> 0 then
    error("The generated controller could not be built and run.");
end
compiled = strtod(lines);

shown = 1:10:100;
mprintf("\n   t   diagram  generated C\n");
mprintf("%4.2f  %8.4f  %11.4f\n", [speed.time(shown), speed.values(shown), compiled(shown)]);
