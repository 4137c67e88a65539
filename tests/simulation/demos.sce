exec(get_absolute_file_path("demos.sce") + "fixtures/parts.sci", -1);

exec(demo_path("demos.sce", "sine_and_scope"), -1);
check_near(waves.time, (0:99)' / 10, 1e-12);
check_near(waves.values, [sin(waves.time), 1 - cos(waves.time)], 1e-4);

exec(demo_path("demos.sce", "ball_in_a_box"), -1);
fall = sqrt(2 * height / gravity);
impacts = fall * (1 + 2 * restitution * (1 - restitution .^ (0:5)') / (1 - restitution));
check_near(floor_hits.time, impacts(impacts < scs_m.props.tf), 1e-6);
check_near(wall_hits.time, (width - 0.1) / speed, 1e-6);
check_near(floor_hits.values($, 1), width - restitution * speed * (floor_hits.time($) - wall_hits.time), 1e-6);

// With draughts it still switches at the thresholds. Without, each stretch is an exponential.
exec(demo_path("demos.sce", "thermostat"), -1);
check_near(switches.values(:, 1), room.high - 2 * switches.values(:, 2) / room.power, 1e-6);
room.draught = 0;
scicos_simulate(scs_m, room);
warm = room.outside + room.power;
first = room.lag * log((room.start - room.outside) / (room.low - room.outside));
heating = room.lag * log((warm - room.low) / (warm - room.high));
cooling = room.lag * log((room.high - room.outside) / (room.low - room.outside));
check_near(switches.time(1:5), cumsum([first; heating; cooling; heating; cooling]), 1e-5);

exec(demo_path("demos.sce", "hybrid_observer"), -1);
execstr(scs_m.props.context);
expected = x0;
for k = 1:size(errors.time, "*")
    check_near(errors.values(k, :)', expected, 1e-6);
    expected = F * (eye() - K * C) * expected;
end
assert_checktrue(norm(expected) < 1e-2);
