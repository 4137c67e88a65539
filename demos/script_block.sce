// Hares and lynxes, in a block that is written as Scilab statements.

scs_m = scicos_read(get_absolute_file_path("script_block.sce") + "script_block.cosf");
execstr(scs_m.props.context + ";");
mprintf("The block''s derivative:\n");
mprintf("    %s\n", scs_m.objs(2).graphics.exprs(2)(2));

scicos_simulate(scs_m);

// The equations of Lotka and Volterra keep this quantity constant, which shows how accurate the solver is.
hares = animals.values(:, 1);
lynxes = animals.values(:, 2);
kept = feeding * hares - death * log(hares) + hunting * lynxes - birth * log(lynxes);

shown = 1:40:size(hares, "*");
mprintf("\nyear   hares  lynxes  invariant\n");
mprintf("%4.0f  %6.2f  %6.2f  %9.6f\n", [animals.time(shown), hares(shown), lynxes(shown), kept(shown)]);

scf();
plot(hares, lynxes);
xtitle("The cycle of the two populations", "hares", "lynxes");
