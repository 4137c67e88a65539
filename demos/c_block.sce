// A slew-rate limiter, in a block that holds C code and compiles it when first used.

scs_m = scicos_read(get_absolute_file_path("c_block.sce") + "c_block.cosf");
mprintf("%s\n", scs_m.objs(5).graphics.exprs(2));

scicos_simulate(scs_m);

shown = 11:10:size(ramps.time, "*");
mprintf("\n   t  input  output\n");
mprintf("%4.1f  %5.1f  %6.2f\n", [ramps.time(shown), ramps.values(shown, [2, 1])]);
