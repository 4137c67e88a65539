// A ball bounces off the floor and the walls, and loses speed at each impact.
//
// Each axis is a super block: a linear system whose state jumps when a zero crossing fires.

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

scs_m = scicos_read(get_absolute_file_path("ball_in_a_box.sce") + "ball_in_a_box.cosf");
execstr(scs_m.props.context + ";");
scicos_simulate(scs_m);

// The first fall lasts sqrt(2 h / g). Flight k then lasts twice that, times restitution^k.
count = size(floor_hits.time, "*");
exact = sqrt(2 * height / gravity) * cumsum([1; 2 * restitution .^ (1:count - 1)']);

mprintf("A ball in a box, dropped from %g m and thrown to the right at %g m/s\n\n", height, speed);
draw(flight.values, width, height);
mprintf("\nbounce    time (s)   exact (s)   x (m)\n");
mprintf("%6d  %10.7f  %10.7f  %6.3f\n", [(1:count)', floor_hits.time, exact, floor_hits.values(:, 1)]);
mprintf("\nIt hits a wall at t = %.7f s.\n", wall_hits.time);
