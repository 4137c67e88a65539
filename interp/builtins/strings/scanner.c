#include "interp/builtins/strings/scanner.h"

#include "interp/builtins/strings/format.h"
#include "interp/builtins/strings/strings.h"
#include "routines/number_text.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMBER = 400 };

typedef struct {
    Interpreter *vm;
    const Call *call;
    ScanInput *input;
    const char *cursor; /* in the format */
    size_t start;       /* of this pass in the input */
} Scanner;

typedef struct {
    bool is_skipped;
    bool is_long;
    int width;
    char letter;
    bool accepted[UCHAR_MAX + 1]; /* the bytes of a string */
} Directive;

/* The input. The GNU C library takes back any number of bytes. */

static int take_byte(ScanInput *input)
{
    int byte = input->file ? getc(input->file) : (unsigned char)input->text[input->consumed];
    if (byte == EOF || (byte == 0 && !input->file))
        return EOF;
    input->consumed++;
    return byte;
}

static void give_back(ScanInput *input, int byte)
{
    if (byte == EOF)
        return;
    input->consumed--;
    if (input->file)
        ungetc(byte, input->file);
}

static int peek_byte(ScanInput *input)
{
    int byte = take_byte(input);
    give_back(input, byte);
    return byte;
}

static bool take_blank(ScanInput *input)
{
    int byte = take_byte(input);
    if (isspace(byte))
        return true;
    if (byte == 0xC2 && peek_byte(input) == 0xA0)
        return take_byte(input);
    give_back(input, byte);
    return false;
}

static void skip_space(ScanInput *input)
{
    while (take_blank(input))
        continue;
}

/* The format. */

static char take_format_character(Scanner *scanner)
{
    char character = *scanner->cursor++;
    if (character == '\\' && *scanner->cursor && strchr("ntr\\", *scanner->cursor))
        return escaped_character(*scanner->cursor++);
    return character;
}

static void read_set(Scanner *scanner, Directive *directive)
{
    bool is_negated = *scanner->cursor == '^';
    scanner->cursor += is_negated;
    memset(directive->accepted, is_negated, sizeof directive->accepted);
    do {
        if (!*scanner->cursor)
            call_fail(scanner->vm, scanner->call, "a %%[ in the format is not closed.");
        unsigned char first = take_format_character(scanner), last = first;
        if (scanner->cursor[0] == '-' && scanner->cursor[1] && scanner->cursor[1] != ']') {
            scanner->cursor++;
            last = take_format_character(scanner);
        }
        for (int byte = first; byte <= last; byte++)
            directive->accepted[byte] = !is_negated;
    } while (*scanner->cursor != ']');
    scanner->cursor++;
}

static void read_directive(Scanner *scanner, Directive *directive)
{
    const char *start = scanner->cursor;
    directive->is_skipped = *scanner->cursor == '*';
    scanner->cursor += directive->is_skipped;
    long width = isdigit((unsigned char)*scanner->cursor) ? strtol(scanner->cursor, NULL, 10) : 0;
    scanner->cursor += strspn(scanner->cursor, "0123456789");
    directive->is_long = *scanner->cursor == 'l' || *scanner->cursor == 'L';
    scanner->cursor += strspn(scanner->cursor, "lLh");
    directive->letter = *scanner->cursor;
    if (!directive->letter || !strchr("diuoxXeEfgGsc[n", directive->letter))
        call_fail(scanner->vm, scanner->call, "the format has no valid conversion at \"%%%s\".", start);
    scanner->cursor++;
    directive->width = width > 0 && width < INT_MAX ? (int)width : directive->letter == 'c' ? 1 : INT_MAX;
    if (directive->letter == '[')
        read_set(scanner, directive);
    else
        memset(directive->accepted, true, sizeof directive->accepted);
}

/* Conversions. Each gives UNDEFINED when the input does not match. */

static Value scan_string(Scanner *scanner, const Directive *directive)
{
    Text *text = text_new(scanner->vm);
    int characters = 0;
    for (int byte; (byte = take_byte(scanner->input)) != EOF;) {
        bool starts_character = (byte & 0xC0) != 0x80 || characters == 0;
        bool ends_word = directive->letter == 's' && isspace(byte);
        if (!directive->accepted[byte] || ends_word || (starts_character && characters == directive->width)) {
            give_back(scanner->input, byte);
            break;
        }
        characters += starts_character;
        text_add_char(text, (char)byte);
    }
    return characters ? string_from_bytes(scanner->vm, text->bytes, text->length) : UNDEFINED;
}

static const char *convert_integer(const char *text, char letter, double *number)
{
    int base = letter == 'i' ? 0 : letter == 'o' ? 8 : tolower(letter) == 'x' ? 16 : 10;
    char *end;
    *number = text[0] == '-' ? (double)strtoll(text, &end, base) : (double)strtoull(text, &end, base);
    return end;
}

static const char *convert_real(const Scanner *scanner, const char *text, double *number)
{
    char *end;
    *number = strtod(text, &end);
    /* A D that the format itself expects next is no exponent. */
    if (tolower((unsigned char)*end) == 'd' && *scanner->cursor != *end && !strpbrk(text, "xXnN"))
        return read_decimal(text, text + strlen(text), '.', number);
    return end;
}

/* Takes all that could belong to a number, and gives back what did not. */
static Value scan_number(Scanner *scanner, const Directive *directive)
{
    char text[LONGEST_NUMBER + 1];
    int length = 0;
    while (length < directive->width && length < LONGEST_NUMBER) {
        int byte = peek_byte(scanner->input);
        if (!isalnum(byte) && byte != '+' && byte != '-' && byte != '.')
            break;
        text[length++] = (char)take_byte(scanner->input);
    }
    text[length] = '\0';
    bool is_real = strchr("eEfgG", directive->letter);
    double number;
    const char *end =
        is_real ? convert_real(scanner, text, &number) : convert_integer(text, directive->letter, &number);
    while (text + length > end)
        give_back(scanner->input, text[--length]);
    if (length == 0)
        return UNDEFINED;
    return number_value(is_real && !directive->is_long ? (float)number : number);
}

static Value scan_value(Scanner *scanner, const Directive *directive)
{
    if (directive->letter == 'n')
        return number_value(scanner->input->consumed - scanner->start);
    if (directive->letter != 'c' && directive->letter != '[')
        skip_space(scanner->input);
    return strchr("sc[", directive->letter) ? scan_string(scanner, directive)
                                            : scan_number(scanner, directive);
}

static bool match_character(Scanner *scanner, unsigned char character)
{
    if (isspace(character) || character == '%')
        skip_space(scanner->input);
    if (isspace(character))
        return true;
    return peek_byte(scanner->input) == character && take_byte(scanner->input);
}

static bool scan_step(Scanner *scanner, List *values, int *assigned)
{
    char character = take_format_character(scanner);
    if (character != '%')
        return match_character(scanner, character);
    if (*scanner->cursor == '%')
        return match_character(scanner, *scanner->cursor++);
    Directive directive;
    read_directive(scanner, &directive);
    Value value = scan_value(scanner, &directive);
    if (is_defined(value) && !directive.is_skipped) {
        list_append(scanner->vm, values, value);
        *assigned += directive.letter != 'n';
    }
    return is_defined(value);
}

ScanOutcome scan_format(Interpreter *vm, const Call *call, ScanInput *input, const char *format, List *values)
{
    Scanner scanner = {vm, call, input, format, input->consumed};
    ScanOutcome outcome = {.is_complete = true};
    while (*scanner.cursor && outcome.is_complete)
        outcome.is_complete = scan_step(&scanner, values, &outcome.assigned);
    outcome.met_end = !outcome.is_complete && peek_byte(input) == EOF;
    return outcome;
}
