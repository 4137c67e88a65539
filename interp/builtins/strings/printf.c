/* Formatted output to the console and to strings. */
#include "interp/builtins/strings/format.h"
#include "interp/builtins/strings/strings.h"

#include <string.h>

static Value print_formatted(Interpreter *vm, Call *call)
{
    Text *text = format_arguments(vm, call, 0, '\n');
    console_write(vm, text->bytes, text->length);
    return UNDEFINED;
}

static Value format_strings(Interpreter *vm, Call *call)
{
    Text *text = format_arguments(vm, call, 0, '\0');
    if (strlen(text->bytes) == text->length)
        return text_value(text);
    return split_terminated(vm, text->bytes, text->length, '\0');
}

/* There are no translations, so a message is its own. */
static Value translate(Interpreter *vm, Call *call)
{
    if (call->count == 2)
        argument_text(vm, call, 0);
    return array_value(vm, argument_strings(vm, call, call->count - 1));
}

const Builtin printf_builtins[] = {
    BUILTIN("mprintf", print_formatted, 1, MANY, 1,
            "mprintf(format, a, b, ...)\n\n"
            "Prints values with a C format: %d %i %u %o %x %f %e %g %s %c, %% and the escapes \\n \\t \\r.\n"
            "The columns of the values feed the conversions, and the format is used once for each row.\n"
            "%d drops a fraction, and a complex number gives its real part.\n"
            "Example:\n"
            "mprintf(\"%d squared is %5.1f\\n\", [1; 2; 3], [1; 4; 9])"),
    BUILTIN("printf", print_formatted, 1, MANY, 1,
            "printf(format, a, b, ...)\n\n"
            "Another name for mprintf.\n"
            "Example:\n"
            "printf(\"pi is about %.3f\\n\", %pi)"),
    BUILTIN("msprintf", format_strings, 1, MANY, 1,
            "text = msprintf(format, a, b, ...)\n\n"
            "What mprintf would print, as a column of strings: each \\n of the format ends one.\n"
            "Example:\n"
            "msprintf(\"run%03d.csv\\n\", [1; 2])"),
    BUILTIN("sprintf", format_strings, 1, MANY, 1,
            "text = sprintf(format, a, b, ...)\n\n"
            "Another name for msprintf.\n"
            "Example:\n"
            "sprintf(\"%s = %g\", \"R\", 4700)"),
    BUILTIN("gettext", translate, 1, 2, 1,
            "text = gettext(message)\ntext = gettext(domain, message)\n\n"
            "A message in the user's language. Scilet speaks English only, so this is the message itself.\n"
            "Example:\n"
            "gettext(\"Wrong size\")"),
    BUILTIN("_", translate, 1, 2, 1,
            "text = _(message)\n\n"
            "A short name for gettext.\n"
            "Example:\n"
            "_(\"Wrong size\")"),
    {0},
};
