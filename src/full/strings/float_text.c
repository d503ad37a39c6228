/* _ecvt, _fcvt and _gcvt, and their checked forms. */
#include <config.h>

#include "full/strings/result.h"
#include "full/strings/thread_results.h"

#include <ctype.h>
#include <langinfo.h>
#include <math.h>

/* No double has more significant digits than this. */
enum { EXACT_DIGITS = 767 };

enum counting { ALL_DIGITS, AFTER_POINT };

/* The value is 0.digits times ten to the power of point. */
struct decimal {
    char digits[EXACT_DIGITS + 1];
    int point;
    int64_t length; /* zeros follow where the digits run out */
};

static void expand(struct decimal *decimal, double value)
{
    *decimal = (struct decimal){.point = 1};
    if (!isfinite(value)) {
        strcpy(decimal->digits, isinf(value) ? "1#INF" : "1#QNAN");
        return;
    }
    char text[2 * EXACT_DIGITS];
    snprintf(text, sizeof text, "%.*e", EXACT_DIGITS - 1, value);
    const char *exponent = strrchr(text, 'e');
    size_t length = 0;
    for (const char *unit = text; exponent && unit < exponent; unit++)
        if (isdigit((unsigned char)*unit))
            decimal->digits[length++] = *unit;
    decimal->point = exponent && decimal->digits[0] != '0' ? atoi(exponent + 1) + 1 : 0;
}

/* A half goes away from zero. Returns whether the carry made a new first digit. */
static bool round_to(struct decimal *decimal, int64_t length)
{
    decimal->length = length < 0 ? 0 : length;
    if (length >= EXACT_DIGITS)
        return false;
    char *end = decimal->digits + decimal->length;
    const bool up = length >= 0 && isdigit((unsigned char)*end) && *end >= '5';
    while (up && end > decimal->digits && end[-1] == '9')
        end--;
    *end = '\0';
    if (up && end == decimal->digits) {
        strcpy(decimal->digits, "1");
        decimal->point++;
        return true;
    }
    if (up)
        end[-1]++;
    return false;
}

static void append_digits(struct sink *sink, const struct decimal *decimal, size_t first,
                          size_t end)
{
    const size_t known = strlen(decimal->digits);
    for (; first < end && first < known; first++)
        sink_repeat(sink, decimal->digits[first], 1);
    if (first < end)
        sink_repeat(sink, '0', end - first);
}

static errno_t write_digits(struct target target, enum on_overflow on_overflow, double value,
                            enum counting counting, int count, int *point, int *sign)
{
    if (!target_usable(target) ||
        !REQUIRE(target.function, point && sign, L"the places for the results must not be NULL"))
        return EINVAL;
    struct decimal decimal;
    expand(&decimal, value);
    const int64_t length = (int64_t)count + (counting == AFTER_POINT ? decimal.point : 0);
    if (round_to(&decimal, length) && counting == AFTER_POINT)
        decimal.length++;
    *point = decimal.point;
    *sign = signbit(value) != 0;
    struct sink sink = result_sink(target);
    append_digits(&sink, &decimal, 0, (size_t)decimal.length);
    return result_finish(target, &sink, on_overflow);
}

/* The digits from the first up to the point, and then the rest without its trailing zeros. */
static void append_plain(struct sink *sink, const struct decimal *decimal, size_t whole)
{
    append_digits(sink, decimal, 0, whole);
    if (whole == 0)
        sink_repeat(sink, '0', 1);
    if ((size_t)decimal->length > whole)
        sink_append_string(sink, narrow_text(nl_langinfo(RADIXCHAR)));
    size_t end = strlen(decimal->digits);
    while (end > whole && decimal->digits[end - 1] == '0')
        end--;
    append_digits(sink, decimal, whole, end);
}

static errno_t write_general(struct target target, double value, int count)
{
    if (!target_usable(target) ||
        !REQUIRE(target.function, count < 0 || (size_t)count < target.size,
                 L"the buffer must be larger than the number of digits"))
        return EINVAL;
    struct decimal decimal;
    expand(&decimal, value);
    round_to(&decimal, count > 0 ? count : 1);
    const bool scientific = decimal.point < 0 || decimal.point > decimal.length;

    struct sink sink = result_sink(target);
    sink_repeat(&sink, '-', signbit(value) != 0);
    append_plain(&sink, &decimal, scientific ? 1 : (size_t)decimal.point);
    if (scientific) {
        char exponent[_MAX_ITOSTR_BASE10_COUNT + 1];
        snprintf(exponent, sizeof exponent, "e%+04d", decimal.point - 1);
        sink_append_string(&sink, narrow_text(exponent));
    }
    return result_finish(target, &sink, REFUSE_OVERFLOW);
}

static char *shared_digits(const wchar_t *function, double value, enum counting counting, int count,
                           int *point, int *sign)
{
    char *digits = thread_results_get()->digits;
    const struct target target = {function, digits, _CVTBUFSIZE, NARROW};
    return write_digits(target, CUT_OVERFLOW, value, counting, count, point, sign) ? NULL : digits;
}

errno_t _ecvt_s(char *buffer, size_t size, double value, int count, int *point, int *sign)
{
    return write_digits((struct target){L"_ecvt_s", buffer, size, NARROW}, REFUSE_OVERFLOW, value,
                        ALL_DIGITS, count, point, sign);
}

errno_t _fcvt_s(char *buffer, size_t size, double value, int count, int *point, int *sign)
{
    return write_digits((struct target){L"_fcvt_s", buffer, size, NARROW}, REFUSE_OVERFLOW, value,
                        AFTER_POINT, count, point, sign);
}

errno_t _gcvt_s(char *buffer, size_t size, double value, int count)
{
    return write_general((struct target){L"_gcvt_s", buffer, size, NARROW}, value, count);
}

char *_ecvt(double value, int count, int *point, int *sign)
{
    return shared_digits(L"_ecvt", value, ALL_DIGITS, count, point, sign);
}

char *_fcvt(double value, int count, int *point, int *sign)
{
    return shared_digits(L"_fcvt", value, AFTER_POINT, count, point, sign);
}

char *_gcvt(double value, int count, char *buffer)
{
    const struct target target = {L"_gcvt", buffer, TARGET_UNBOUNDED, NARROW};
    return write_general(target, value, count) ? NULL : buffer;
}
