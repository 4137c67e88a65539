#include "toolbox/scicos/formats/number_text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void add_exact_number(Text *text, double number, const char *infinity, const char *nan)
{
    if (!isfinite(number)) {
        text_printf(text, "%s%s", number < 0 ? "-" : "", isnan(number) ? nan : infinity);
        return;
    }
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number)
            break;
    }
    text_add(text, digits);
}
