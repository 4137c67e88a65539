#include "toolbox/scicos/modelica/translation.h"

enum { DEEPEST_RECURSION = 1000, GREATEST_EFFORT = 20000000 };

void translation_fail(Translation *translation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(translation->arena, format, arguments);
    va_end(arguments);
    Origin origin = translation->origin;
    if (origin.file)
        message = arena_printf(translation->arena, "%s, line %d: %s", origin.file, origin.line, message);
    report_fault(translation->workspace, SEVERITY_ERROR, origin.place, "%s", message);
    longjmp(translation->escape, 1);
}

void translation_refuse(Translation *translation, const char *feature)
{
    translation_fail(translation, "Scilet's Modelica does not have %s.", feature);
}

void translation_enter(Translation *translation)
{
    if (++translation->depth > DEEPEST_RECURSION)
        translation_fail(translation, "the model is nested too deeply, or is defined by itself.");
}

void translation_spend(Translation *translation, long effort)
{
    translation->effort += effort;
    if (translation->effort > GREATEST_EFFORT)
        translation_fail(translation, "the model is too large to compile.");
}
