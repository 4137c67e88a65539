/* Three workloads of diagrams.sce written by hand in C: the time a perfect compiler would take. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>
#include <time.h>

enum { SAMPLES = 101 };
static int count;
static double rate[150];

static int lags(double t, N_Vector state, N_Vector slope, void *unused)
{
    (void)unused;
    double *x = N_VGetArrayPointer(state), *xd = N_VGetArrayPointer(slope), in = sin(t);
    for (int i = 0; i < count; i++) {
        xd[i] = rate[i] * (in - x[i]);
        in = x[i];
    }
    return 0;
}

static double integrate(int stiff, double tf)
{
    count = stiff ? 150 : 30;
    for (int i = 0; i < count; i++)
        rate[i] = stiff ? 100 * pow(10, (i + 1) % 4) : 10;
    SUNContext context;
    SUNContext_Create(NULL, &context);
    N_Vector x = N_VNew_Serial(count, context);
    N_VConst(0, x);
    void *solver = CVodeCreate(stiff ? CV_BDF : CV_ADAMS, context);
    CVodeInit(solver, lags, 0, x);
    CVodeSStolerances(solver, 1e-8, 1e-8);
    CVodeSetMaxNumSteps(solver, -1);
    if (stiff) {
        SUNMatrix band = SUNBandMatrix(count, 0, 1, context);
        CVodeSetLinearSolver(solver, SUNLinSol_Band(x, band, context), band);
    } else {
        CVodeSetNonlinearSolver(solver, SUNNonlinSol_FixedPoint(x, 0, context));
    }
    double sum = SAMPLES, t;
    for (int k = 1; k < SAMPLES; k++) {
        CVode(solver, k * tf / 100.4321, x, &t, CV_NORMAL);
        sum += pow(N_VGetArrayPointer(x)[count - 1], 2);
    }
    return sum;
}

static double events(void)
{
    double z[30] = {0}, sum = SAMPLES, y = 0;
    for (int tick = 0, k = 1; tick < 1000000; tick++) {
        if (tick * 0.001 > k * 1000 / 100.4321) {
            sum += y * y;
            k++;
        }
        y = sin(tick * 0.001);
        for (int i = 0; i < 30; i++)
            y = z[i] = (y + z[i]) / 2;
    }
    return sum;
}

int main(void)
{
    const char *name = getenv("BENCH");
    clock_t start = clock();
    double sum;
    if (name && strcmp(name, "events") == 0) {
        sum = events();
    } else if (name && strcmp(name, "stiff") == 0) {
        sum = integrate(1, 1000);
    } else if (name && strcmp(name, "continuous") == 0) {
        sum = integrate(0, 20000);
    } else {
        fputs("Set BENCH to events, stiff or continuous.\n", stderr);
        return EXIT_FAILURE;
    }
    printf("@ %.6f %.9g\n", (double)(clock() - start) / CLOCKS_PER_SEC, sum);
}
