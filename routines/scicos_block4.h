/* Accessors for the fields of scicos_block, under the names that the Scicos manual documents.
 *
 * Ports, object states and object parameters are numbered from 1. A number out of range gives 0 or NULL. */
#ifndef SCICOS_BLOCK4_H
#define SCICOS_BLOCK4_H

#include "scicos_block.h"

/* The bytes in one element of a type; a complex element counts both its parts. */
static inline size_t scicos_type_size(int type)
{
    switch (type) {
    case SCSINT8_N:
    case SCSUINT8_N:
        return 1;
    case SCSINT16_N:
    case SCSUINT16_N:
        return 2;
    case SCSINT_N:
    case SCSUINT_N:
    case SCSINT32_N:
    case SCSUINT32_N:
        return 4;
    case SCSCOMPLEX_N:
        return 2 * sizeof(double);
    default:
        return sizeof(double);
    }
}

/* Entry `number` in column `column` of a table that has `count` rows. */
static inline int scicos_table_entry(const int *table, int count, int number, int column)
{
    return number >= 1 && number <= count ? table[(column - 1) * count + number - 1] : 0;
}

static inline void *scicos_item(void **items, int count, int number)
{
    return number >= 1 && number <= count ? items[number - 1] : NULL;
}

static inline double *scicos_imaginary_part(void **items, const int *sizes, int count, int number)
{
    if (number < 1 || number > count)
        return NULL;
    return (double *)items[number - 1] + sizes[number - 1] * sizes[count + number - 1];
}

/* Inputs */
#define GetNin(block) ((block)->nin)
#define GetInPortSize(block, number, dimension)                                                              \
    scicos_table_entry((block)->insz, (block)->nin, number, dimension)
#define GetInPortRows(block, number) GetInPortSize(block, number, 1)
#define GetInPortCols(block, number) GetInPortSize(block, number, 2)
#define GetInType(block, number) GetInPortSize(block, number, 3)
#define GetSizeOfIn(block, number) scicos_type_size(GetInType(block, number))
#define GetInPortPtrs(block, number) scicos_item((block)->inptr, (block)->nin, number)
#define GetRealInPortPtrs(block, number) ((double *)GetInPortPtrs(block, number))
#define GetImagInPortPtrs(block, number)                                                                     \
    scicos_imaginary_part((block)->inptr, (block)->insz, (block)->nin, number)
#define Getint8InPortPtrs(block, number) ((int8_t *)GetInPortPtrs(block, number))
#define Getint16InPortPtrs(block, number) ((int16_t *)GetInPortPtrs(block, number))
#define Getint32InPortPtrs(block, number) ((int32_t *)GetInPortPtrs(block, number))
#define Getuint8InPortPtrs(block, number) ((uint8_t *)GetInPortPtrs(block, number))
#define Getuint16InPortPtrs(block, number) ((uint16_t *)GetInPortPtrs(block, number))
#define Getuint32InPortPtrs(block, number) ((uint32_t *)GetInPortPtrs(block, number))

/* Outputs */
#define GetNout(block) ((block)->nout)
#define GetOutPortSize(block, number, dimension)                                                             \
    scicos_table_entry((block)->outsz, (block)->nout, number, dimension)
#define GetOutPortRows(block, number) GetOutPortSize(block, number, 1)
#define GetOutPortCols(block, number) GetOutPortSize(block, number, 2)
#define GetOutType(block, number) GetOutPortSize(block, number, 3)
#define GetSizeOfOut(block, number) scicos_type_size(GetOutType(block, number))
#define GetOutPortPtrs(block, number) scicos_item((block)->outptr, (block)->nout, number)
#define GetRealOutPortPtrs(block, number) ((double *)GetOutPortPtrs(block, number))
#define GetImagOutPortPtrs(block, number)                                                                    \
    scicos_imaginary_part((block)->outptr, (block)->outsz, (block)->nout, number)
#define Getint8OutPortPtrs(block, number) ((int8_t *)GetOutPortPtrs(block, number))
#define Getint16OutPortPtrs(block, number) ((int16_t *)GetOutPortPtrs(block, number))
#define Getint32OutPortPtrs(block, number) ((int32_t *)GetOutPortPtrs(block, number))
#define Getuint8OutPortPtrs(block, number) ((uint8_t *)GetOutPortPtrs(block, number))
#define Getuint16OutPortPtrs(block, number) ((uint16_t *)GetOutPortPtrs(block, number))
#define Getuint32OutPortPtrs(block, number) ((uint32_t *)GetOutPortPtrs(block, number))

/* Object parameters */
#define GetNopar(block) ((block)->nopar)
#define GetOparSize(block, number, dimension)                                                                \
    scicos_table_entry((block)->oparsz, (block)->nopar, number, dimension)
#define GetOparType(block, number) scicos_table_entry((block)->opartyp, (block)->nopar, number, 1)
#define GetSizeOfOpar(block, number) scicos_type_size(GetOparType(block, number))
#define GetOparPtrs(block, number) scicos_item((block)->oparptr, (block)->nopar, number)
#define GetRealOparPtrs(block, number) ((double *)GetOparPtrs(block, number))
#define GetImagOparPtrs(block, number)                                                                       \
    scicos_imaginary_part((block)->oparptr, (block)->oparsz, (block)->nopar, number)
#define Getint8OparPtrs(block, number) ((int8_t *)GetOparPtrs(block, number))
#define Getint16OparPtrs(block, number) ((int16_t *)GetOparPtrs(block, number))
#define Getint32OparPtrs(block, number) ((int32_t *)GetOparPtrs(block, number))
#define Getuint8OparPtrs(block, number) ((uint8_t *)GetOparPtrs(block, number))
#define Getuint16OparPtrs(block, number) ((uint16_t *)GetOparPtrs(block, number))
#define Getuint32OparPtrs(block, number) ((uint32_t *)GetOparPtrs(block, number))

/* Object states */
#define GetNoz(block) ((block)->noz)
#define GetOzSize(block, number, dimension) scicos_table_entry((block)->ozsz, (block)->noz, number, dimension)
#define GetOzType(block, number) scicos_table_entry((block)->oztyp, (block)->noz, number, 1)
#define GetSizeOfOz(block, number) scicos_type_size(GetOzType(block, number))
#define GetOzPtrs(block, number) scicos_item((block)->ozptr, (block)->noz, number)
#define GetRealOzPtrs(block, number) ((double *)GetOzPtrs(block, number))
#define GetImagOzPtrs(block, number)                                                                         \
    scicos_imaginary_part((block)->ozptr, (block)->ozsz, (block)->noz, number)
#define Getint8OzPtrs(block, number) ((int8_t *)GetOzPtrs(block, number))
#define Getint16OzPtrs(block, number) ((int16_t *)GetOzPtrs(block, number))
#define Getint32OzPtrs(block, number) ((int32_t *)GetOzPtrs(block, number))
#define Getuint8OzPtrs(block, number) ((uint8_t *)GetOzPtrs(block, number))
#define Getuint16OzPtrs(block, number) ((uint16_t *)GetOzPtrs(block, number))
#define Getuint32OzPtrs(block, number) ((uint32_t *)GetOzPtrs(block, number))

/* Events */
#define GetNevIn(block) ((block)->nevprt)
#define GetNevOut(block) ((block)->nevout)
#define GetNevOutPtrs(block) ((block)->evout)

/* Parameters */
#define GetNipar(block) ((block)->nipar)
#define GetIparPtrs(block) ((block)->ipar)
#define GetNrpar(block) ((block)->nrpar)
#define GetRparPtrs(block) ((block)->rpar)
#define GetLabelPtrs(block) ((block)->label)

/* States */
#define GetNstate(block) ((block)->nx)
#define GetState(block) ((block)->x)
#define GetDerState(block) ((block)->xd)
#define GetResState(block) ((block)->res)
#define GetXpropPtrs(block) ((block)->xprop)
#define GetNdstate(block) ((block)->nz)
#define GetDstate(block) ((block)->z)
#define GetWorkPtrs(block) (*(block)->work)

/* Surfaces and modes */
#define GetNg(block) ((block)->ng)
#define GetGPtrs(block) ((block)->g)
#define GetJrootPtrs(block) ((block)->jroot)
#define GetNmode(block) ((block)->nmode)
#define GetModePtrs(block) ((block)->mode)
#define areModesFixed(block) ((void)(block), get_phase_simulation() == 2)

#endif
