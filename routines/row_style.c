#include "routines/row_style.h"

#include "routines/number_text.h"
#include "routines/prefix.h"

#include <ctype.h>
#include <string.h>

/* What spreadsheets and loggers write in the place of a number. */
static bool is_placeholder(const char *text, const char *end)
{
    static const char *const words[] = {"NA",    "N/A",    "null",   "None",    "#N/A", "#DIV/0!",
                                        "#NUM!", "#NAME?", "#NULL!", "#VALUE!", "#REF!"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        const char *after = text + strlen(words[i]);
        if (after <= end && strncasecmp(text, words[i], after - text) == 0 && strchr(" \t,;", *after))
            return true;
    }
    return false;
}

bool row_is_empty(const char *text, const char *end)
{
    while ((text = skip_blanks(text, end)) < end && (*text == ';' || *text == ',' || *text == '"'))
        text++;
    return text == end || (*text == '#' && !is_placeholder(text, end)) || starts_with(text, "//");
}

static bool starts_with_number(const char *text, const char *end)
{
    text = skip_blanks(text, end);
    text += *text == '"';
    const char *after = text;
    while (after < end && !strchr(",;\"", *after) && !blank_size(after, end))
        after++;
    double number;
    return read_decimal(text, after, '.', &number) > text || parse_real(text, after, '.', &number);
}

/* A row whose first field is faulty must be reported, not skipped as a title. */
bool row_has_data(const char *text, const char *end)
{
    text = skip_blanks(text, end);
    if (starts_with_number(text, end) || is_placeholder(text, end))
        return true;
    if (row_is_empty(text, end))
        return false;
    int numbers = 0;
    for (const char *cursor = text; (cursor = strpbrk(cursor, ",;")); numbers++) {
        if (!starts_with_number(++cursor, end))
            return false;
    }
    return numbers >= (*text == ',' || *text == ';' ? 1 : 2);
}

void row_weigh(RowEvidence *evidence, const char *text, const char *end)
{
    int commas_in_field = 0;
    bool has_comma = false;
    char previous = ',';
    for (text = skip_blanks(text, end); text < end;) {
        const char *next = skip_blanks(text, end);
        if (next > text) {
            evidence->blank |= next < end && !strchr(",;", previous) && !strchr(",;", *next);
            commas_in_field = 0;
            text = next;
            continue;
        }
        if (*text == ',') {
            bool is_inner = isdigit((unsigned char)previous) && isdigit((unsigned char)text[1]);
            evidence->inner_comma |= is_inner;
            evidence->separating_comma |= !is_inner || ++commas_in_field > 1;
            has_comma = true;
        } else if (*text == ';') {
            evidence->semicolon |= skip_blanks(text + 1, end) < end;
            commas_in_field = 0;
        }
        evidence->point |= *text == '.';
        previous = *text++;
    }
    evidence->row_without_comma |= !has_comma;
}

RowStyle row_style(const RowEvidence *evidence)
{
    bool may_be_decimal = evidence->inner_comma && !evidence->point && !evidence->separating_comma;
    bool is_decimal =
        may_be_decimal && (evidence->semicolon || evidence->blank || evidence->row_without_comma);
    /* In "1,234.5 2,345.6" the commas group thousands; leaving them in the fields makes that a fault. */
    bool commas_separate = !is_decimal && !(evidence->blank && evidence->inner_comma);
    char separator = commas_separate ? ',' : ' ';
    return (RowStyle){
        .separator = evidence->semicolon ? ';' : separator,
        .decimal_mark = is_decimal ? ',' : '.',
        .is_ambiguous = may_be_decimal && !is_decimal,
    };
}
