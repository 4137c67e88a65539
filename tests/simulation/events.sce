exec(get_absolute_file_path("events.sce") + "fixtures/parts.sci", -1);

// Seeded random networks of delays. Each block fires at its first date, and after its delay when its source
// fires. A plain list that is searched for its minimum says what must happen.
function block = relay(block, flag)
    global diary_of_events
    if flag == 3 then
        diary_of_events($ + 1, :) = [scicos_time(), block.ipar];
        block.evout = block.rpar;
    end
endfunction

function expected = by_hand(sources, delays, dates, final_time)
    expected = [];
    turns = 1:size(dates, "*");
    dates(dates < 0) = %inf;
    while min(dates) < final_time
        now = min(dates);
        tied = find(dates == now);
        [unused, first] = min(turns(tied));
        dates(tied(first)) = %inf;
        for k = find(sources == tied(first))
            expected($ + 1, :) = [now, k];
            dates(k) = now + delays(k);
            turns(k) = max(turns) + 1;
        end
    end
endfunction

global diary_of_events
rand("seed", 7);
for trial = 1:25
    // Each source has one listener, so the order within one event cannot matter. Quarters make ties.
    count = 2 + floor(10 * rand());
    [unused, sources] = gsort(rand(1, count));
    delays = ceil(6 * rand(1, count)) / 4;
    dates = [0, floor(8 * rand(1, count - 1) - 3) / 4];
    scs_m = new_diagram(6);
    for k = 1:count
        scs_m = add_script(scs_m, "relay", "evtin", 1, "evtout", 1, "firing", dates(k), ..
                           "rpar", delays(k), "ipar", k);
    end
    for k = 1:count
        scs_m = scicos_trigger(scs_m, sources(k), k);
    end
    diary_of_events = [];
    scicos_simulate(scs_m);
    assert_checkequal(diary_of_events, by_hand(sources, delays, dates, 6));
end

// If-then-else in continuous time: the integral of the positive half of a sine. The hold keeps zero.
scs_m = new_diagram(7);
[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0"]);
[scs_m, test] = scicos_add(scs_m, "IFTHEL_f", ["0", "1"]);
[scs_m, held] = scicos_add(scs_m, "SAMPHOLD_m", "1");
[scs_m, total] = scicos_add(scs_m, "INTEGRAL_f", "0");
scs_m = scicos_connect(scs_m, sine, held, total);
scs_m = scicos_trigger(scicos_connect(scs_m, sine, test), test, held);
Info = scicos_simulate(scs_m);
check_near(Info(2).state.x, 3 - cos(7), 1e-6);

// Crossings are found with no state at all, and starting from zero is none.
scs_m = new_diagram(10);
[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0"]);
[scs_m, crossing] = scicos_add(scs_m, "ZCROSS_f", "1");
scicos_simulate(record_at(scicos_connect(scs_m, sine, crossing), "zeros_seen", sine, crossing));
check_near(zeros_seen.time, %pi * (1:3)', 1e-9);

// A surface that an event throws over zero has crossed it.
scs_m = new_diagram(3);
[scs_m, ramp] = scicos_add(scs_m, "TIME_f");
[scs_m, step_block] = scicos_add(scs_m, "STEP_FUNCTION", ["2", "1", "-5"]);
[scs_m, both] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]");
[scs_m, crossing] = scicos_add(scs_m, "POSTONEG_f");
scs_m = scicos_connect(scicos_connect(scs_m, ramp, [both, 1], crossing), step_block, [both, 2]);
scicos_simulate(record_at(scs_m, "drop", both, crossing));
assert_checkequal([drop.time, drop.values], [2, -3]);

// TOWS_c keeps the last samples, with their type and shape.
scs_m = new_diagram(100);
[scs_m, ramp] = scicos_add(scs_m, "TIME_f");
[scs_m, pair] = scicos_add(scs_m, "CONST_m", "int8([1; 2])");
[scs_m, page] = scicos_add(scs_m, "CONST_m", "[1, %i; 3, 4]");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.125", "0"]);
[scs_m, recent] = scicos_add(scs_m, "TOWS_c", ["300", "last_times", "0"]);
scs_m = scicos_trigger(scicos_connect(scs_m, ramp, recent), tick, recent);
scicos_simulate(record_every(record_every(scs_m, "pairs", pair, 40), "pages", page, 50));
assert_checkequal(last_times.values, (500:799)' / 8);
assert_checkequal(pairs.values, int8([1, 2; 1, 2; 1, 2]));
assert_checkequal(pages.values, cat(3, [1, %i; 3, 4], [1, %i; 3, 4]));
