/* The names that Xcos's XML gives to numbers and to kinds of block. */
#include "toolbox/scicos/formats/sketch.h"
#include "toolbox/scicos/formats/xcos.h"

#include <string.h>

const XcosWord xcos_function_types[] = {
    {"ESELECT", -2},       {"IFTHENELSE", -1},
    {"DEFAULT", 0},        {"TYPE_1", 1},
    {"TYPE_2", 2},         {"TYPE_3", 3},
    {"C_OR_FORTRAN", 4},   {"SCILAB", 5},
    {"DEBUG", 99},         {"DYNAMIC_FORTRAN_1", 1001},
    {"DYNAMIC_C_1", 2001}, {"DYNAMIC_EXPLICIT_4", 2004},
    {"OLDBLOCKS", 10001},  {"IMPLICIT_C_OR_FORTRAN", 10004},
    {"MODELICA", 30004},   {0},
};

const XcosWord xcos_data_types[] = {
    {"REAL_MATRIX", 1},   {"COMPLEX_MATRIX", 2}, {"INT32_MATRIX", 3},
    {"INT16_MATRIX", 4},  {"INT8_MATRIX", 5},    {"UINT32_MATRIX", 6},
    {"UINT16_MATRIX", 7}, {"UINT8_MATRIX", 8},   {0},
};

const XcosWord xcos_model_fields[] = {
    {"realParameters", MODEL_RPAR},
    {"integerParameters", MODEL_IPAR},
    {"objectsParameters", MODEL_OPAR},
    {"nbZerosCrossing", MODEL_NZCROSS},
    {"nmode", MODEL_NMODE},
    {"state", MODEL_STATE},
    {"dState", MODEL_DSTATE},
    {"oDState", MODEL_ODSTATE},
    {"equations", MODEL_EQUATIONS},
    {0},
};

const XcosWord xcos_tolerances[] = {
    {"integratorAbsoluteTolerance", 0},
    {"integratorRelativeTolerance", 1},
    {"toleranceOnTime", 2},
    {"maxIntegrationTimeInterval", 3},
    {"realTimeScaling", 4},
    {"solver", 5},
    {"maximumStepSize", 6},
    {0},
};

const XcosWord xcos_link_kinds[] = {
    {"ExplicitLink", 1}, {"CommandControlLink", -1}, {"ImplicitLink", 2}, {0}};

const XcosWord xcos_port_kinds[] = {
    {"ExplicitInputPort", SIDE_INPUT},
    {"ExplicitOutputPort", SIDE_OUTPUT},
    {"ControlPort", SIDE_EVENT_INPUT},
    {"CommandPort", SIDE_EVENT_OUTPUT},
    {"ImplicitInputPort", SIDE_INPUT + XCOS_IMPLICIT},
    {"ImplicitOutputPort", SIDE_OUTPUT + XCOS_IMPLICIT},
    {0},
};

/* The first entry of an element gives its default interfacing function. */
static const struct {
    const char *element;
    const char *gui;
} block_elements[] = {
    {"BasicBlock", ""},
    {"SuperBlock", "SUPER_f"},
    {"TextBlock", "TEXT_f"},
    {"SplitBlock", "SPLIT_f"},
    {"SplitBlock", "CLKSPLIT_f"},
    {"SplitBlock", "IMPSPLIT_f"},
    {"ExplicitInBlock", "IN_f"},
    {"ExplicitOutBlock", "OUT_f"},
    {"ImplicitInBlock", "INIMPL_f"},
    {"ImplicitOutBlock", "OUTIMPL_f"},
    {"EventInBlock", "CLKINV_f"},
    {"EventInBlock", "CLKIN_f"},
    {"EventOutBlock", "CLKOUTV_f"},
    {"EventOutBlock", "CLKOUT_f"},
    {"RoundBlock", "CLKSOMV_f"},
    {"RoundBlock", "SUM_f"},
    {"RoundBlock", "PROD_f"},
    {"BigSom", "BIGSOM_f"},
    {"Summation", "SUMMATION"},
    {"Product", "PRODUCT"},
    {"AfficheBlock", "AFFICH_m"},
    {"GroundBlock", "Ground"},
    {"VoltageSensorBlock", "VoltageSensor"},
    {"BasicBlock", "CONST_m"},
    {"ConstBlock", "CONST_m"},
    {"BasicBlock", "GAINBLK_f"},
    {"GainBlock", "GAINBLK_f"},
    {0},
};

int xcos_number_of(const XcosWord *words, const char *name, int otherwise)
{
    for (; words->name; words++) {
        if (strcmp(words->name, name) == 0)
            return words->number;
    }
    return otherwise;
}

const char *xcos_name_of(const XcosWord *words, double number, const char *otherwise)
{
    for (; words->name; words++) {
        if (words->number == number)
            return words->name;
    }
    return otherwise;
}

const char *xcos_gui_of_element(const char *element)
{
    for (int i = 0; block_elements[i].element; i++) {
        if (strcmp(block_elements[i].element, element) == 0)
            return block_elements[i].gui;
    }
    return NULL;
}

const char *xcos_gui_of_style(const char *element, const char *style)
{
    size_t length = strcspn(style, ";");
    for (int i = 0; block_elements[i].element; i++) {
        const char *gui = block_elements[i].gui;
        if (strcmp(block_elements[i].element, element) == 0 && strlen(gui) == length &&
            strncmp(gui, style, length) == 0)
            return gui;
    }
    return xcos_gui_of_element(element);
}

const char *xcos_element_of_gui(const char *gui)
{
    for (int i = 0; block_elements[i].element; i++) {
        if (strcmp(block_elements[i].gui, gui) == 0)
            return block_elements[i].element;
    }
    return "BasicBlock";
}
