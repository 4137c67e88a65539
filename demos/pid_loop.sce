// Tunes a PID controller with a sweep of 240 simulations, on all cores.
//
// The same from the shell, with a picture:
//     scilet sweep pid_loop.cosf --vary Kp=0.5:0.25:4 --vary Ki=0.25:0.25:1 --metric 'peak=max(response.values)' \
//         --plot peak.png

scs_m = scicos_read(get_absolute_file_path("pid_loop.sce") + "pid_loop.cosf");

gains = struct("Kp", 0.5:0.25:4, "Ki", 0.25:0.25:1, "Kd", 0.5:0.5:2);
metrics = ["overshoot = 100 * max(0, max(response.values) - 1)"
           "settling = max(response.time(abs(response.values - 1) > 0.02))"];
results = scicos_sweep(scs_m, gains, metrics);

// Of the gains that overshoot by less than 5%, those that settle soonest.
gentle = find(results.overshoot < 5);
[settling, order] = gsort(results.settling(gentle), "g", "i");
best = gentle(order(1:5));

mprintf("  Kp    Ki    Kd   overshoot  within 2%% after\n");
mprintf("%4.2f  %4.2f  %4.2f  %8.1f%%  %13.2f s\n", ..
        [results.Kp(best), results.Ki(best), results.Kd(best), results.overshoot(best), results.settling(best)]);

scf();
scicos_simulate(scs_m);
before = response;
scicos_simulate(scs_m, struct("Kp", results.Kp(best(1)), "Ki", results.Ki(best(1)), "Kd", results.Kd(best(1))));
plot(response.time, [before.values, response.values]);
xtitle("Step response", "time (s)");
legend(["as drawn", "tuned"], "in_lower_right");
