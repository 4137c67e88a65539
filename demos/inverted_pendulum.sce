// Balances a pole on a cart: lincos linearises the plant, and lqr designs the feedback.

scs_m = scicos_read(get_absolute_file_path("inverted_pendulum.sce") + "inverted_pendulum.cosf");
execstr(scs_m.props.context + ";");

// The super block's output is its whole state: place, angle, and their speeds. Its own states come in the order
// of its blocks, so the system is rewritten in the output's.
plant = lincos(scs_m.objs(3).model.rpar);
plant = syslin("c", plant.C * plant.A / plant.C, plant.C * plant.B, eye(4, 4));
designed = lqr(plant, diag([10, 100, 1, 1]), 1);

mprintf("Left alone, a tilt doubles every %.2f s.\n", log(2) / max(real(spec(plant.A))));
mprintf("K = [%.3f, %.3f, %.3f, %.3f]\n", designed);
mprintf("With it, the slowest error halves every %.2f s.\n\n", ..
        -log(2) / max(real(spec(plant.A + plant.B * designed))));

// The gain was designed for small angles. This tries it on the real plant.
scicos_simulate(scs_m, struct("K", designed));

shown = 1:25:size(motion.time, "*");
mprintf("   t  cart (m)  angle (degrees)\n");
mprintf("%4.1f  %8.3f  %15.2f\n", [motion.time(shown), motion.values(shown, 1), motion.values(shown, 2) * 180 / %pi]);

scf();
plot(motion.time, motion.values(:, 1:2));
xtitle("The cart moves under the pole, then comes back", "time (s)");
legend(["cart (m)", "angle (rad)"]);
