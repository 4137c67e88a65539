/* What the CSV functions take when an argument is left out. csvDefault changes it. */
#ifndef INTERP_BUILTINS_FILES_CSV_SETTINGS_H
#define INTERP_BUILTINS_FILES_CSV_SETTINGS_H

#include "interp/vm/builtin.h"

typedef enum {
    CSV_SEPARATOR,
    CSV_DECIMAL,
    CSV_CONVERSION,
    CSV_PRECISION,
    CSV_COMMENTS,
    CSV_SETTINGS
} CsvSetting;

/* The argument if it was given, and not as []; else what csvDefault holds. Either is checked. */
const char *csv_setting(Interpreter *vm, const Call *call, int position, CsvSetting setting);

#endif
