/* _itoa and its family: integers as text in any radix. */
#include <config.h>

#include "runtime/strings/target.h"

#include <limits.h>

enum { DECIMAL = 10, MIN_RADIX = 2, MAX_RADIX = 36 };

struct integer {
    uint64_t magnitude;
    bool negative;
};

static struct integer from_unsigned(uint64_t value, int radix)
{
    (void)radix;
    return (struct integer){value, false};
}

/* Only decimal has a sign. Any other radix shows the bits. */
static struct integer from_64_bits(int64_t value, int radix)
{
    const bool negative = value < 0 && radix == DECIMAL;
    return (struct integer){negative ? -(uint64_t)value : (uint64_t)value, negative};
}

/* A long that Windows could hold shows 32 bits, which is what the caller's buffer was made for. */
static struct integer from_long(int64_t value, int radix)
{
    const bool short_form = radix != DECIMAL && value < 0 && value >= INT32_MIN;
    return from_64_bits(short_form ? (uint32_t)value : value, radix);
}

static errno_t write_integer(struct target target, struct integer integer, int radix)
{
    if (!target_usable(target))
        return EINVAL;
    if (radix < MIN_RADIX || radix > MAX_RADIX)
        return target_reject(target, L"the radix must be from 2 to 36");

    char reversed[sizeof integer.magnitude * CHAR_BIT + 1];
    size_t length = 0;
    do {
        const uint64_t digit = integer.magnitude % (unsigned)radix;
        reversed[length++] = "0123456789abcdefghijklmnopqrstuvwxyz"[digit];
        integer.magnitude /= (unsigned)radix;
    } while (integer.magnitude > 0);
    if (integer.negative)
        reversed[length++] = '-';

    if (length >= target.size)
        return target_reject(target, L"Buffer is too small");
    for (size_t i = 0; i < length; i++)
        text_store(target.units, target.width, i, (unsigned char)reversed[length - 1 - i]);
    target_end(target, length);
    return 0;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types. */
#define INTEGER_WRITER(name, type, unit, convert)                                                  \
    errno_t name##_s(type value, unit *buffer, size_t size, int radix)                             \
    {                                                                                              \
        return write_integer((struct target){L"" #name "_s", buffer, size, sizeof(unit)},          \
                             convert(value, radix), radix);                                        \
    }                                                                                              \
    unit *name(type value, unit *buffer, int radix)                                                \
    {                                                                                              \
        write_integer((struct target){L"" #name, buffer, TARGET_UNBOUNDED, sizeof(unit)},          \
                      convert(value, radix), radix);                                               \
        return buffer;                                                                             \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

INTEGER_WRITER(_itoa, int, char, from_long)
INTEGER_WRITER(_itow, int, wchar_t, from_long)
INTEGER_WRITER(_ltoa, long, char, from_long)
INTEGER_WRITER(_ltow, long, wchar_t, from_long)
INTEGER_WRITER(_ultoa, unsigned long, char, from_unsigned)
INTEGER_WRITER(_ultow, unsigned long, wchar_t, from_unsigned)
INTEGER_WRITER(_i64toa, long long, char, from_64_bits)
INTEGER_WRITER(_i64tow, long long, wchar_t, from_64_bits)
INTEGER_WRITER(_ui64toa, unsigned long long, char, from_unsigned)
INTEGER_WRITER(_ui64tow, unsigned long long, wchar_t, from_unsigned)
