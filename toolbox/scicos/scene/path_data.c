/* The paths of icons, brought down to lines and cubic curves so that they can be stretched and turned. */
#include "toolbox/scicos/scene/marks.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Steps steps;
    Point at, start;
    Point control; /* the last one, which S and T mirror */
} Turtle;

static void add_step(Turtle *turtle, Step step)
{
    if (turtle->steps.count == 0 && step.verb != 'M')
        PUSH(turtle->arena, &turtle->steps, {'M', {turtle->at}});
    PUSH(turtle->arena, &turtle->steps, step);
    turtle->at = step.verb == 'Z' ? turtle->start : step.points[step_point_count(&step) - 1];
    turtle->control = step.verb == 'C' ? step.points[1] : turtle->at;
    if (step.verb == 'M')
        turtle->start = turtle->at;
}

static void add_quadratic(Turtle *turtle, Point control, Point end)
{
    Point first = {(turtle->at.x + 2 * control.x) / 3, (turtle->at.y + 2 * control.y) / 3};
    Point second = {(end.x + 2 * control.x) / 3, (end.y + 2 * control.y) / 3};
    add_step(turtle, (Step){'C', {first, second, end}});
    turtle->control = control;
}

/* `numbers` are the radii, the tilt and the two flags. The work is done where the ellipse is the unit circle.
 */
static void add_arc(Turtle *turtle, const double *numbers, Point end)
{
    double x_radius = fabs(numbers[0]), y_radius = fabs(numbers[1]);
    double cosine = cos(radians_of(numbers[2])), sine = sin(radians_of(numbers[2]));
    Point half = {(turtle->at.x - end.x) / 2, (turtle->at.y - end.y) / 2};
    Point from = {(cosine * half.x + sine * half.y) / x_radius, (cosine * half.y - sine * half.x) / y_radius};
    double reach = hypot(from.x, from.y);
    if (!(reach > 1e-9 && reach < 1e9)) {
        add_step(turtle, (Step){'L', {end}});
        return;
    }
    double growth = fmax(reach, 1);
    from = (Point){from.x / growth, from.y / growth};
    reach /= growth;
    bool is_large = numbers[3] != 0, is_clockwise = numbers[4] != 0;
    double lift = sqrt(1 - reach * reach) / reach * (is_large == is_clockwise ? -1 : 1);
    Point centre = {lift * from.y, -lift * from.x};
    double first = atan2(from.y - centre.y, from.x - centre.x);
    double sweep = (is_large ? 2 * M_PI - 2 * asin(reach) : 2 * asin(reach)) * (is_clockwise ? 1 : -1);

    Transform back = {cosine * x_radius * growth, -sine * y_radius * growth,  end.x + half.x,
                      sine * x_radius * growth,   cosine * y_radius * growth, end.y + half.y};
    enum { PIECES = 4 };
    double handle = 4.0 / 3 * tan(sweep / PIECES / 4);
    for (int i = 0; i < PIECES; i++) {
        double a = first + sweep * i / PIECES, b = a + sweep / PIECES;
        Step step = {'C',
                     {{cos(a) - handle * sin(a), sin(a) + handle * cos(a)},
                      {cos(b) + handle * sin(b), sin(b) - handle * cos(b)},
                      {cos(b), sin(b)}}};
        for (int k = 0; k < 3; k++)
            step.points[k] =
                transformed(&back, (Point){step.points[k].x + centre.x, step.points[k].y + centre.y});
        add_step(turtle, step);
    }
}

static void add_command(Turtle *turtle, char command, const double *numbers)
{
    Point base = islower((unsigned char)command) ? turtle->at : (Point){0, 0};
    Point points[3];
    for (int i = 0; i < 3; i++)
        points[i] = (Point){base.x + numbers[2 * i], base.y + numbers[2 * i + 1]};
    Point mirrored = {2 * turtle->at.x - turtle->control.x, 2 * turtle->at.y - turtle->control.y};
    char verb = (char)toupper((unsigned char)command);
    switch (verb) {
    case 'H':
        add_step(turtle, (Step){'L', {{points[0].x, turtle->at.y}}});
        break;
    case 'V':
        add_step(turtle, (Step){'L', {{turtle->at.x, base.y + numbers[0]}}});
        break;
    case 'S':
        add_step(turtle, (Step){'C', {mirrored, points[0], points[1]}});
        break;
    case 'Q':
        add_quadratic(turtle, points[0], points[1]);
        break;
    case 'T':
        add_quadratic(turtle, mirrored, points[0]);
        break;
    case 'A':
        add_arc(turtle, numbers, (Point){base.x + numbers[5], base.y + numbers[6]});
        break;
    default:
        add_step(turtle, (Step){verb, {points[0], points[1], points[2]}});
    }
}

static const char *skip_separators(const char *data)
{
    return data + strspn(data, " ,\t\r\n");
}

Steps parse_steps(Arena *arena, const char *data)
{
    static const char commands[] = "MLHVCSQTAZ";
    static const int number_counts[] = {2, 2, 1, 1, 6, 4, 4, 2, 7, 0};
    Turtle turtle = {.arena = arena};
    for (char command = '?'; *(data = skip_separators(data));) {
        if (isalpha((unsigned char)*data))
            command = *data++;
        const char *known = strchr(commands, toupper((unsigned char)command));
        if (!known)
            break;
        double numbers[7] = {0};
        for (int i = 0; i < number_counts[known - commands]; i++) {
            char *end;
            data = skip_separators(data);
            numbers[i] = strtod(data, &end);
            if (end == data || !(fabs(numbers[i]) < 1e6))
                return turtle.steps;
            data = end;
        }
        add_command(&turtle, command, numbers);
        /* More numbers repeat the command, but those after a move draw lines, and none follow a close. */
        if (*known == 'M')
            command = command == 'M' ? 'L' : 'l';
        else if (*known == 'Z')
            command = '?';
    }
    return turtle.steps;
}
