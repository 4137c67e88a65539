exec(get_absolute_file_path("demos.sce") + "fixtures/parts.sci", -1);

exec(demo_path("demos.sce", "sine_and_scope"), -1);
check_near(waves.time, (0:99)' / 10, 1e-12);
check_near(waves.values, [sin(waves.time), 1 - cos(waves.time)], 1e-4);
built = waves;
scicos_simulate(scicos_read(strsubst(demo_path("demos.sce", "sine_and_scope"), ".sce", ".cosf")));
check_near(waves.values, built.values, 1e-12);

exec(demo_path("demos.sce", "ball_in_a_box"), -1);
fall = sqrt(2 * height / gravity);
impacts = fall * (1 + 2 * restitution * (1 - restitution .^ (0:5)') / (1 - restitution));
check_near(floor_hits.time, impacts(impacts < scs_m.props.tf), 1e-6);
check_near(wall_hits.time, (width - 0.1) / speed, 1e-6);
since_wall = floor_hits.time($) - wall_hits.time;
check_near(floor_hits.values($, 1), width - restitution * speed * since_wall, 1e-6);

// With draughts it still switches at the thresholds. Without, each stretch is an exponential.
exec(demo_path("demos.sce", "thermostat"), -1);
execstr(scs_m.props.context);
check_near(switches.values(:, 1), high - 2 * switches.values(:, 2) / power, 1e-6);
scicos_simulate(scs_m, struct("draught", 0));
warm = outside + power;
first = lag * log((start - outside) / (low - outside));
heating = lag * log((warm - low) / (warm - high));
cooling = lag * log((high - outside) / (low - outside));
check_near(switches.time(1:5), cumsum([first; heating; cooling; heating; cooling]), 1e-5);

exec(demo_path("demos.sce", "hybrid_observer"), -1);
execstr(scs_m.props.context);
expected = x0;
for k = 1:size(errors.time, "*")
    check_near(errors.values(k, :)', expected, 1e-6);
    expected = F * (eye() - K * C) * expected;
end
assert_checktrue(norm(expected) < 1e-2);

// The best gains of the sweep, against the step response of the loop's transfer function.
exec(demo_path("demos.sce", "pid_loop"), -1);
assert_checkequal(results.status, repmat("ok", 240, 1));
k = best(1);
loop = (results.Kp(k) + results.Ki(k) / %s + results.Kd(k) * %s / (1 + %s / 20)) / (1 + %s)^3;
exact = csim("step", 0:0.05:19.95, syslin("c", loop / (1 + loop)));
check_near(results.overshoot(k), 100 * (max(exact) - 1), 0.01);

// The linear model is the textbook's, and the diagram holds the gain that the script designs.
exec(demo_path("demos.sce", "inverted_pendulum"), -1);
check_near(plant.A, [0, 0, 1, 0; 0, 0, 0, 1; 0, -m * g / M, 0, 0; 0, (M + m) * g / (M * l), 0, 0], 1e-6);
check_near(plant.B, [0; 0; 1 / M; -1 / (M * l)], 1e-6);
check_near(K, designed, 1e-3);
check_near(motion.values($, :), zeros(1, 4), 0.01);

exec(demo_path("demos.sce", "script_block"), -1);
check_near(kept, repmat(kept(1), 400, 1), 1e-5);
assert_checktrue(max(hares) > 10 * min(hares));

exec(demo_path("demos.sce", "c_block"), -1);
rising = ramps.time < 3;
check_near(ramps.values(rising, 1), min(0.6 * ramps.time(rising), 1), 1e-12);
check_near(max(abs(diff(ramps.values(:, 1)))), 0.6 * 0.05, 1e-12);

exec(demo_path("demos.sce", "generated_controller"), -1);
check_near(compiled, speed.values(1:100), 1e-5);
check_near(compiled($), 100, 0.1);

// The peak is the source's, less two diodes' drops. The ripple nears its bound as the capacitor grows.
exec(demo_path("demos.sce", "rectifier"), -1);
check_near(results.peak(1), amplitude - 2 * 0.04 * log(results.peak(1) / R / 1e-9), 0.02);
share = results.ripple ./ bound;
assert_checktrue(and(share > 0.75 & share < 1) && and(diff(share) > 0));
