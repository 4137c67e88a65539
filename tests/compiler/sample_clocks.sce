exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

function block = note_event(block, flag)
    global notes
    if flag == 2 then
        notes = [notes; scicos_time(), block.nevprt];
    end
endfunction

// Each row of rates is a period and an offset, and drives one event input of a listener.
function events = ticks(rates, final_time)
    global notes
    notes = [];
    listener = sketch("listener", [0, 0, size(rates, 1), 0], "");
    change(listener, "sim", list("note_event", 5));
    change(listener, "dstate", 0);
    for port = 1:size(rates, 1)
        clock = add("SampleCLK");
        change(clock, "rpar", rates(port, :)');
        trigger(clock, [listener, port]);
    end
    [state, sim] = scicos_compile(finish())(1:2);
    for job = ["start", "run", "finish"]
        state = scicosim(state, 0, final_time, sim, job);
    end
    events = notes;
endfunction

// 0.1 and 0.3 stay together, though three times one is not the other in floating point.
events = ticks([0.1, 0; 0.3, 0], 99.95);
assert_checkalmostequal(events(:, 1), (0:999)' / 10);
assert_checkequal(events(:, 2), 1 + 2 * (modulo((0:999)', 3) == 0));

events = ticks([0.2, 0.1; 0.3, 0], 0.95);
assert_checkalmostequal(events, [0, 2; 0.1, 1; 0.3, 3; 0.5, 1; 0.6, 2; 0.7, 1; 0.9, 3]);
events = ticks([1 / 3, 0.05; 1, 0.05], 1.1);
assert_checkalmostequal(events, [0.05, 3; 0.05 + 1 / 3, 1; 0.05 + 2 / 3, 1; 1.05, 3]);
assert_checkalmostequal(ticks([%pi, 0; 2, -0.5], 4), [0, 1; 1.5, 2; %pi, 1; 3.5, 2]);

// Rates that divide each other need one event each, however many there are.
assert_checkequal(ticks([2 .^ (0:19)', zeros(20, 1)], 4.5)(:, 2), [2 ^ 20 - 1; 1; 3; 1; 7]);
unrelated = [primes(41)(:), zeros(13, 1)];
assert_checkerror("ticks(unrelated, 1)", "too many unrelated sample times");
assert_checkerror("ticks([0, 0], 1)", "the sample time must be positive");
