// A ball in a box. It falls, bounces off the floor and the walls, and loses speed at each impact.
// Each axis is a super block: a linear system whose state jumps when a zero crossing fires.

// One axis. Its state is [position; speed], its output the position, and it fires at each impact.
// start and acceleration are expressions. Each row of limits is a crossing block and the place of a wall.
function block = axis_block(start, acceleration, limits)
    inside = scicos_diagram();
    [inside, force] = scicos_add(inside, "CONST_m", acceleration);
    [inside, motion] = scicos_add(inside, "TCLSS", ["[0 1; 0 0]", "[0; 1]", "eye(2, 2)", "[0; 0]", start]);
    [inside, rebound] = scicos_add(inside, "GAINBLK_f", "diag([1, -restitution])");
    [inside, position] = scicos_add(inside, "GAINBLK_f", "[1 0]");
    [inside, impact] = scicos_add(inside, "CLKSOMV_f");
    [inside, output] = scicos_add(inside, "OUT_f", "1");
    [inside, event_output] = scicos_add(inside, "CLKOUTV_f", "1");
    inside = scicos_connect(inside, force, motion, rebound, [motion, 2], position, output);
    inside = scicos_trigger(inside, impact, motion);
    inside = scicos_trigger(inside, impact, event_output);

    for i = 1:size(limits, 1)
        [inside, wall] = scicos_add(inside, "CONST_m", limits(i, 2));
        [inside, distance] = scicos_add(inside, "BIGSOM_f", "[1; -1]");
        [inside, crossing] = scicos_add(inside, limits(i, 1));
        inside = scicos_connect(inside, position, [distance, 1], crossing);
        inside = scicos_connect(inside, wall, [distance, 2]);
        inside = scicos_trigger(inside, crossing, [impact, i]);
    end
    block = SUPER_f("define");
    block.model.rpar = inside;
endfunction

// Records an output at the events of another block, in the variable of this name.
function scs_m = record(scs_m, name, source, events)
    [scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["10000", name, "0"], name);
    scs_m = scicos_connect(scs_m, source, recorder);
    scs_m = scicos_trigger(scs_m, events, recorder);
endfunction

function draw(points, width, height)
    columns = 72;
    rows = 16;
    picture = repmat(" ", rows, columns);
    for point = points'
        picture(rows - round(point(2) / height * (rows - 1)), 1 + round(point(1) / width * (columns - 1))) = "o";
    end
    mprintf("|%s|\n", strcat(picture, "", "c"));
    mprintf("+%s+\n", strcat(repmat("-", 1, columns)));
endfunction

gravity = 9.81;
height = 2;
width = 6;
speed = 2.5;
restitution = 0.85;

scs_m = scicos_diagram();
scs_m.props.tf = 4.5;
scs_m.props.tol(1:2) = 1e-10;

walls = ["POSTONEG_f", "0"; "NEGTOPOS_f", "width"];
[scs_m, across] = scicos_add(scs_m, axis_block("[0.1; speed]", "0", walls), [], "x");
[scs_m, upwards] = scicos_add(scs_m, axis_block("[height; 0]", "-gravity", ["POSTONEG_f", "0"]), [], "y");
[scs_m, place] = scicos_add(scs_m, "MUX", "2");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.02", "0"]);
scs_m = scicos_connect(scs_m, across, [place, 1]);
scs_m = scicos_connect(scs_m, upwards, [place, 2]);
scs_m = record(scs_m, "flight", place, tick);
scs_m = record(scs_m, "floor_hits", place, upwards);
scs_m = record(scs_m, "wall_hits", place, across);

scicos_simulate(scs_m);

// The first fall lasts sqrt(2 h / g). Flight k then lasts twice that, times restitution^k.
count = size(floor_hits.time, "*");
exact = sqrt(2 * height / gravity) * cumsum([1; 2 * restitution .^ (1:count - 1)']);

mprintf("A ball in a box, dropped from %g m and thrown to the right at %g m/s\n\n", height, speed);
draw(flight.values, width, height);
mprintf("\nbounce    time (s)   exact (s)   x (m)\n");
mprintf("%6d  %10.7f  %10.7f  %6.3f\n", [(1:count)', floor_hits.time, exact, floor_hits.values(:, 1)]);
mprintf("\nIt hits a wall at t = %.7f s.\n", wall_hits.time);
