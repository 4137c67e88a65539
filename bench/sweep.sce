// A PID loop, tuned by 1,000 calls of scicos_simulate. It runs unchanged on Scilab and on Scilet.
// It reads pid_loop.zcos, and prints the seconds that the loop took and the sum of the peaks.
loadXcosLibs();
importXcosDiagram("pid_loop.zcos");

Info = list();
total = 0;
tic();
for Kp = 0.1 * (1:40)
    for Ki = 0.04 * (1:25)
        Info = scicos_simulate(scs_m, Info, struct("Kp", Kp, "Ki", Ki, "Kd", 1), "nw");
        total = total + max(response.values);
    end
end
mprintf("loop %.6f %.9f\n", toc(), total);
exit(0);
