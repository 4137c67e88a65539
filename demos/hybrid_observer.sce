// An observer follows a continuous system, and corrects itself at each sample.
//
// The context fixes even the sizes, so any A, B, C and K will do.

scs_m = scicos_read(get_absolute_file_path("hybrid_observer.sce") + "hybrid_observer.cosf");
scicos_simulate(scs_m);

shown = 1:2:size(errors.time, "*");
mprintf("   t   error of each state\n");
mprintf("%4.1f  %9.5f %9.5f %9.5f\n", [errors.time(shown), errors.values(shown, :)]);
