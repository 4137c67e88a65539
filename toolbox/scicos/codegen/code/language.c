#include "toolbox/scicos/codegen/code/language.h"

#include "routines/words.h"

#include <ctype.h>

static const struct {
    const char *name;
    int size;
} scalars[C_SCALAR_COUNT] = {
    [C_BOOL] = {"bool", 1},     [C_INT8] = {"int8_t", 1},       [C_UINT8] = {"uint8_t", 1},
    [C_INT16] = {"int16_t", 2}, [C_UINT16] = {"uint16_t", 2},   [C_INT] = {"int32_t", 4},
    [C_UINT] = {"uint32_t", 4}, [C_LONG] = {"int64_t", 8},      [C_ULONG] = {"uint64_t", 8},
    [C_DOUBLE] = {"double", 8}, [C_TEXT] = {"const char *", 8},
};

const char *scalar_name(Scalar type)
{
    return scalars[type].name;
}

int scalar_size(Scalar type)
{
    return scalars[type].size;
}

Scalar common_scalar(Scalar left, Scalar right)
{
    Scalar wider = left > right ? left : right;
    return wider < C_INT ? C_INT : wider;
}

Precedence operator_precedence(const char *symbol)
{
    static const struct {
        char symbol[3];
        Precedence precedence;
    } operators[] = {
        {"+", PRECEDENCE_SUM},       {"-", PRECEDENCE_SUM},     {"*", PRECEDENCE_PRODUCT},
        {"/", PRECEDENCE_PRODUCT},   {"%", PRECEDENCE_PRODUCT}, {"==", PRECEDENCE_EQUALITY},
        {"!=", PRECEDENCE_EQUALITY}, {"<", PRECEDENCE_ORDER},   {">", PRECEDENCE_ORDER},
        {"<=", PRECEDENCE_ORDER},    {">=", PRECEDENCE_ORDER},  {"&&", PRECEDENCE_AND},
        {"||", PRECEDENCE_OR},       {"&", PRECEDENCE_BIT_AND}, {"|", PRECEDENCE_BIT_OR},
        {"^", PRECEDENCE_BIT_XOR},   {"<<", PRECEDENCE_SHIFT},  {">>", PRECEDENCE_SHIFT},
    };
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++)
        if (is_same_word(symbol, operators[i].symbol))
            return operators[i].precedence;
    return PRECEDENCE_NONE;
}

bool is_name_letter(char letter)
{
    return isalnum((unsigned char)letter) || letter == '_';
}

bool has_word(const char *text, const char *word)
{
    return find_word(text, text, word, is_name_letter) != NULL;
}
