/* Circular and hyperbolic functions, and their inverses.
 *
 * On a branch cut, C picks the side from the sign of a zero. Scilab's side does not depend on that sign, so
 * the inverse functions set it first. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

/* Below the real axis on the right, above it on the left. */
static Complex beside_real_cut(Complex z)
{
    return cimag(z) == 0 ? CMPLX(creal(z), creal(z) > 1 ? -0.0 : 0.0) : z;
}

static Complex above_real_cut(Complex z)
{
    return cimag(z) == 0 ? CMPLX(creal(z), 0.0) : z;
}

/* Right of the imaginary axis at the top, left of it at the bottom. */
static Complex beside_imaginary_cut(Complex z)
{
    return creal(z) == 0 ? CMPLX(cimag(z) < -1 ? -0.0 : 0.0, cimag(z)) : z;
}

static Complex complex_asin(Complex z)
{
    return casin(beside_real_cut(z));
}

static Complex complex_acos(Complex z)
{
    return cacos(beside_real_cut(z));
}

static Complex complex_atan(Complex z)
{
    return catan(beside_imaginary_cut(z));
}

static Complex complex_asinh(Complex z)
{
    return casinh(beside_imaginary_cut(z));
}

static Complex complex_acosh(Complex z)
{
    return cacosh(above_real_cut(z));
}

static Complex complex_atanh(Complex z)
{
    return catanh(above_real_cut(z));
}

static bool is_imaginary_unit(Complex z)
{
    return z == I || z == -I;
}

static bool is_real_unit(Complex z)
{
    return z == 1 || z == -1;
}

static Value arctangent(Interpreter *vm, Call *call)
{
    return call->count == 2 ? map_real_pairs(vm, call, atan2) : map_elements(vm, call);
}

/* The sine of `degrees` plus some quarter turns. Reducing in degrees makes right angles exact. */
static double turned_sine(double degrees, int quarter_turns)
{
    if (!isfinite(degrees))
        return NAN;
    double reduced = fmod(degrees, 360);
    double quarters = round(reduced / 90);
    double radians = M_PI / 180 * (reduced - 90 * quarters);
    int quadrant = ((int)quarters + quarter_turns) & 3;
    double magnitude = quadrant % 2 ? cos(radians) : sin(radians);
    return quadrant < 2 ? magnitude + 0.0 : 0.0 - magnitude;
}

static double sine_of_degrees(double degrees)
{
    return turned_sine(degrees, 0);
}

static double cosine_of_degrees(double degrees)
{
    return turned_sine(degrees, 1);
}

static double tangent_of_degrees(double degrees)
{
    if (fabs(fmod(degrees, 90)) == 45)
        return copysign(1, sine_of_degrees(2 * degrees));
    return sine_of_degrees(degrees) / cosine_of_degrees(degrees) + 0.0;
}

static double cardinal_sine(double x)
{
    return x == 0 ? 1 : sin(x) / x;
}

static Complex complex_cardinal_sine(Complex z)
{
    return z == 0 ? 1 : csin(z) / z;
}

static const ElementRule inverse_tangent = {atan, complex_atan, .is_pole = is_imaginary_unit};
static const ElementRule inverse_hyperbolic_tangent = {atanh, complex_atanh, .is_pole = is_real_unit,
                                                       .leaves_reals = true};

const Builtin trigonometry_builtins[] = {
    ELEMENT_FUNCTION("sin", sin,
                     "y = sin(x)\n\n"
                     "The sine of each element, in radians.\n"
                     "Example:\n"
                     "sin(%pi / 2)",
                     .of_complex = csin),
    ELEMENT_FUNCTION("cos", cos,
                     "y = cos(x)\n\n"
                     "The cosine of each element, in radians.\n"
                     "Example:\n"
                     "cos(%pi)",
                     .of_complex = ccos),
    ELEMENT_FUNCTION("tan", tan,
                     "y = tan(x)\n\n"
                     "The tangent of each element, in radians.\n"
                     "Example:\n"
                     "tan(%pi / 4)",
                     .of_complex = ctan),
    ELEMENT_FUNCTION("sind", sine_of_degrees,
                     "y = sind(x)\n\n"
                     "The sine of each element, in degrees.\n"
                     "Example:\n"
                     "sind([30 180])",
                     .of_complex = NULL),
    ELEMENT_FUNCTION("cosd", cosine_of_degrees,
                     "y = cosd(x)\n\n"
                     "The cosine of each element, in degrees.\n"
                     "Example:\n"
                     "cosd([60 90])",
                     .of_complex = NULL),
    ELEMENT_FUNCTION("tand", tangent_of_degrees,
                     "y = tand(x)\n\n"
                     "The tangent of each element, in degrees.\n"
                     "Example:\n"
                     "tand(45)",
                     .of_complex = NULL),
    ELEMENT_FUNCTION("sinc", cardinal_sine,
                     "y = sinc(x)\n\n"
                     "sin(x) ./ x, and 1 where x is 0.\n"
                     "Example:\n"
                     "sinc([0 %pi / 2])",
                     .of_complex = complex_cardinal_sine),
    ELEMENT_FUNCTION("sinh", sinh,
                     "y = sinh(x)\n\n"
                     "The hyperbolic sine of each element.\n"
                     "Example:\n"
                     "sinh(1)",
                     .of_complex = csinh),
    ELEMENT_FUNCTION("cosh", cosh,
                     "y = cosh(x)\n\n"
                     "The hyperbolic cosine of each element.\n"
                     "Example:\n"
                     "cosh(1)",
                     .of_complex = ccosh),
    ELEMENT_FUNCTION("tanh", tanh,
                     "y = tanh(x)\n\n"
                     "The hyperbolic tangent of each element.\n"
                     "Example:\n"
                     "tanh(1)",
                     .of_complex = ctanh),
    ELEMENT_FUNCTION("asin", asin,
                     "y = asin(x)\n\n"
                     "The inverse sine, in radians; complex outside [-1, 1].\n"
                     "Example:\n"
                     "asin(1)",
                     .of_complex = complex_asin, .leaves_reals = true),
    ELEMENT_FUNCTION("acos", acos,
                     "y = acos(x)\n\n"
                     "The inverse cosine, in radians; complex outside [-1, 1].\n"
                     "Example:\n"
                     "acos(-1)",
                     .of_complex = complex_acos, .leaves_reals = true),
    BUILTIN("atan", arctangent, 1, 2, 1,
            "angle = atan(x)\n"
            "angle = atan(y, x)\n\n"
            "The inverse tangent, in radians. With two arguments, the angle of the point (x, y), in\n"
            "(-%pi, %pi].\n"
            "Example:\n"
            "atan(1, -1)",
            .data = &inverse_tangent, .scalar = atan),
    ELEMENT_FUNCTION("asinh", asinh,
                     "y = asinh(x)\n\n"
                     "The inverse hyperbolic sine of each element.\n"
                     "Example:\n"
                     "asinh(1)",
                     .of_complex = complex_asinh),
    ELEMENT_FUNCTION("acosh", acosh,
                     "y = acosh(x)\n\n"
                     "The inverse hyperbolic cosine; complex below 1.\n"
                     "Example:\n"
                     "acosh(2)",
                     .of_complex = complex_acosh, .leaves_reals = true),
    BUILTIN("atanh", map_elements, 1, 1, 1,
            "y = atanh(x)\n\n"
            "The inverse hyperbolic tangent; complex outside [-1, 1].\n"
            "Example:\n"
            "atanh(0.5)",
            .data = &inverse_hyperbolic_tangent),
    {0},
};
