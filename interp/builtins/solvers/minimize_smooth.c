/* Smooth minima within bounds, on L-BFGS-B. */
#include "interp/builtins/solvers/minimize.h"
#include "routines/lazy.h"
#include "routines/prefix.h"

#include <fcntl.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TASK_LENGTH = 60, CORRECTIONS = 20 };

/* The library has no header. It returns whenever it needs something, which `task` then names. */
void setulb_(const int *size, const int *corrections, double *point, const double *lower, const double *upper,
             const int *bound_codes, double *cost, double *gradient, const double *cost_factor,
             const double *gradient_tolerance, double *work, int *integer_work, char *task,
             const int *verbosity, char *saved_text, int *saved_flags, int *saved_integers,
             double *saved_reals, size_t task_length, size_t saved_text_length);

/* Fortran's FLUSH, which the library brings in. Unit 6 is the standard output. */
void _gfortran_flush_i4(const int *unit); /* NOLINT(bugprone-reserved-identifier) */

/* When rounding spoils a direction, the library says so on the standard output, whatever its verbosity. So
 * that is switched between these two descriptors. */
typedef struct {
    int nowhere, usual;
} Outlets;

static void close_outlets(void *pointer)
{
    Outlets *outlets = pointer;
    close(outlets->nowhere);
    close(outlets->usual);
    free(outlets);
}

static const Outlets *open_outlets(const Search *search)
{
    Outlets *outlets = malloc(sizeof *outlets);
    if (!outlets)
        call_fail(search->vm, search->external->call, "there is no memory for the solver.");
    outlets->usual = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    outlets->nowhere = outlets->usual < 0 ? -1 : open("/dev/null", O_WRONLY | O_CLOEXEC);
    guard(search->vm, outlets, close_outlets);
    return outlets;
}

static void send_output_to(int descriptor)
{
    fflush(stdout);
    LAZY(LIBRARY_LBFGSB, _gfortran_flush_i4)(&(int){6});
    dup2(descriptor, STDOUT_FILENO);
}

static const int *bound_codes(const Search *search)
{
    static const int codes[2][2] = {{0, 3}, {1, 2}};
    int *result = scratch(search->vm, search->size, sizeof *result);
    for (int i = 0; i < search->size; i++)
        result[i] = codes[isfinite(search->lower[i]) != 0][isfinite(search->upper[i]) != 0];
    return result;
}

Ending search_smoothly(Search *search)
{
    Interpreter *vm = search->vm;
    size_t size = search->size, memory = CORRECTIONS;
    double *point = array_copy(vm, search->point)->reals, *gradient = scratch(vm, size, sizeof *gradient);
    double *work = scratch(vm, (2 * memory + 5) * size + 11 * memory * memory + 8 * memory, sizeof *work);
    int *integer_work = scratch(vm, 3 * size, sizeof *integer_work);
    const int *codes = bound_codes(search);
    char task[TASK_LENGTH + 1], saved_text[TASK_LENGTH];
    int saved_flags[4], saved_integers[44];
    double saved_reals[29], cost = 0, last_cost = INFINITY, decrease = INFINITY;
    /* Fortran pads its strings with spaces. */
    snprintf(task, sizeof task, "%-*s", TASK_LENGTH, "START");
    const Outlets *outlets = open_outlets(search);
    Ending ending = SEARCHING;
    while (ending == SEARCHING) {
        bool picks_direction = starts_with(task, "NEW_X") || starts_with(task, "FG_START");
        if (picks_direction)
            send_output_to(outlets->nowhere);
        LAZY(LIBRARY_LBFGSB, setulb_)
        (&search->size, &(int){CORRECTIONS}, point, search->lower, search->upper, codes, &cost, gradient,
         &(double){0}, &search->gradient_tolerance, work, integer_work, task, &(int){-1}, saved_text,
         saved_flags, saved_integers, saved_reals, TASK_LENGTH, TASK_LENGTH);
        if (picks_direction)
            send_output_to(outlets->usual);
        if (starts_with(task, "FG")) {
            ending = search_evaluate(search, point, &cost, gradient);
        } else if (starts_with(task, "NEW_X")) {
            decrease = last_cost - cost;
            last_cost = cost;
            ending = search_end_iteration(search, decrease);
        } else if (starts_with(task, "CONVERGENCE")) {
            ending = starts_with(task, "CONVERGENCE: NORM") ? SMALL_GRADIENT : COMPLETE;
        } else {
            /* A line search also fails at the minimum, once rounding hides the slope. */
            ending = decrease <= sqrt(DBL_EPSILON) * (1 + fabs(cost)) ? COMPLETE : SEARCH_FAILED;
        }
    }
    return ending;
}
