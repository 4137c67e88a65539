/* Balls that bounce in a box.
 *
 * rpar = [masses; radii; left; right; bottom; top; gravity; drag]. There is a surface for each pair of balls,
 * and then four for each ball, one a wall. Each is a clearance, which turns negative on contact. */
#include "toolbox/scicos/blocks/signals.h"

enum { X, X_SPEED, Y, Y_SPEED, BALL_STATES };
enum { LEFT, RIGHT, BOTTOM, TOP, WALLS, GRAVITY = WALLS, DRAG, SETTINGS };

static int ball_count(const scicos_block *block)
{
    return block->nx / BALL_STATES;
}

static double *ball(const scicos_block *block, int index)
{
    return block->x + index * BALL_STATES;
}

static double radius(const scicos_block *block, int index)
{
    return block->rpar[ball_count(block) + index];
}

static double setting(const scicos_block *block, int which)
{
    return block->rpar[2 * ball_count(block) + which];
}

static void collide(const scicos_block *block, int first_index, int second_index)
{
    double *first = ball(block, first_index), *second = ball(block, second_index);
    double first_mass = block->rpar[first_index], second_mass = block->rpar[second_index];
    double dx = second[X] - first[X], dy = second[Y] - first[Y];
    double closing = (first[X_SPEED] - second[X_SPEED]) * dx + (first[Y_SPEED] - second[Y_SPEED]) * dy;
    double impulse = 2 * closing / ((dx * dx + dy * dy) * (first_mass + second_mass));
    first[X_SPEED] -= impulse * second_mass * dx;
    first[Y_SPEED] -= impulse * second_mass * dy;
    second[X_SPEED] += impulse * first_mass * dx;
    second[Y_SPEED] += impulse * first_mass * dy;
}

/* Measures each clearance at ZeroCrossing, and otherwise handles each contact. */
static void visit_contacts(scicos_block *block, int flag)
{
    int count = ball_count(block), surface = 0;
    for (int i = 0; i < count; i++)
        for (int j = i + 1; j < count; j++, surface++) {
            double distance =
                hypot(ball(block, i)[X] - ball(block, j)[X], ball(block, i)[Y] - ball(block, j)[Y]);
            if (flag == ZeroCrossing)
                block->g[surface] = distance - radius(block, i) - radius(block, j);
            else if (block->jroot[surface] < 0)
                collide(block, i, j);
        }
    for (int i = 0; i < count; i++)
        for (int wall = LEFT; wall < WALLS; wall++, surface++) {
            double *motion = ball(block, i) + (wall < BOTTOM ? X : Y);
            double inwards = wall == LEFT || wall == BOTTOM ? 1 : -1;
            if (flag == ZeroCrossing)
                block->g[surface] = inwards * (motion[0] - setting(block, wall)) - radius(block, i);
            else if (block->jroot[surface] < 0)
                motion[1] = -motion[1];
        }
}

static void give_positions(scicos_block *block)
{
    for (int i = 0; i < ball_count(block); i++) {
        real_output(block, 0)[i] = ball(block, i)[X];
        real_output(block, 1)[i] = ball(block, i)[Y];
    }
}

static void give_derivatives(scicos_block *block)
{
    for (int i = 0; i < ball_count(block); i++) {
        double *change = block->xd + i * BALL_STATES;
        change[X] = ball(block, i)[X_SPEED];
        change[X_SPEED] = -setting(block, DRAG) * ball(block, i)[X_SPEED];
        change[Y] = ball(block, i)[Y_SPEED];
        change[Y_SPEED] = -setting(block, GRAVITY);
    }
}

static void bouncing_balls(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        give_positions(block);
    else if (flag == DerivativeState)
        give_derivatives(block);
    else if (flag == ZeroCrossing || (flag == StateUpdate && block->nevprt < 0))
        visit_contacts(block, flag);
}

static bool bouncing_balls_fit(const scicos_block *block)
{
    double count = output_count(block, 0);
    return block->nx == BALL_STATES * count && block->nrpar >= 2 * count + SETTINGS &&
           block->ng == count * (count - 1) / 2 + WALLS * count;
}

const BlockFunction ball_functions[] = {
    {"bounce_ball", bouncing_balls,
     .needs = {.outputs = 2, .real = true, .same_size = true, .fits = bouncing_balls_fit}},
    {0},
};
