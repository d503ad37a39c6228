/* _fpclass, _isnan and _finite. They read the bits, since arithmetic quiets a signalling NaN. */
#include <config.h>

#include <float.h>
#include <limits.h>
#include <stdbool.h>
#include <string.h>

enum {
    NOT_A_NUMBER = _FPCLASS_SNAN | _FPCLASS_QNAN,
    NOT_FINITE = NOT_A_NUMBER | _FPCLASS_NINF | _FPCLASS_PINF,
};

static int classify(uint64_t bits, size_t size, unsigned precision)
{
    const uint64_t sign = UINT64_C(1) << (size * CHAR_BIT - 1);
    const uint64_t smallest_normal = UINT64_C(1) << (precision - 1);
    const uint64_t infinity = sign - smallest_normal;
    const uint64_t magnitude = bits & ~sign;
    const bool negative = bits & sign;
    if (magnitude > infinity)
        return bits & smallest_normal / 2 ? _FPCLASS_QNAN : _FPCLASS_SNAN;
    if (magnitude == infinity)
        return negative ? _FPCLASS_NINF : _FPCLASS_PINF;
    if (magnitude >= smallest_normal)
        return negative ? _FPCLASS_NN : _FPCLASS_PN;
    if (magnitude > 0)
        return negative ? _FPCLASS_ND : _FPCLASS_PD;
    return negative ? _FPCLASS_NZ : _FPCLASS_PZ;
}

int _fpclass(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return classify(bits, sizeof bits, DBL_MANT_DIG);
}

int _isnan(double value)
{
    return (_fpclass(value) & NOT_A_NUMBER) != 0;
}

int _finite(double value)
{
    return (_fpclass(value) & NOT_FINITE) == 0;
}

int _fpclassf(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return classify(bits, sizeof bits, FLT_MANT_DIG);
}

int _isnanf(float value)
{
    return (_fpclassf(value) & NOT_A_NUMBER) != 0;
}

int _finitef(float value)
{
    return (_fpclassf(value) & NOT_FINITE) == 0;
}
