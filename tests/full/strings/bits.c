/* Rotations, byte swaps, classes of numbers, and the other small functions. */
#include "unit.h"

#include <float.h>
#include <math.h>
#include <pthread.h>

TEST(rotations_take_any_count)
{
    assert_true(_rotl(0x80000001U, 1) == 3 && _rotr(3, 1) == 0x80000001U);
    assert_true(_rotl(5, 0) == 5 && _rotl(5, 32) == 5 && _rotl(6, -1) == 3);
    assert_true(_lrotl(0x80000000UL, 1) == 1 && _lrotr(1, 1) == 0x80000000UL);
    assert_true(_rotl64(1ULL << 63, 65) == 1 && _rotr64(1, 1) == 1ULL << 63);
}

TEST(swaps_have_the_widths_of_windows)
{
    assert_true(_byteswap_ushort(0x0102) == 0x0201 && _byteswap_ulong(0x01020304) == 0x04030201);
    assert_true(_byteswap_uint64(0x0102030405060708) == 0x0807060504030201);
    char text[] = "abcde";
    _swab(text, text, 5);
    assert_string_equal(text, "badce");
    assert_invalid((_swab(text, text, -1), 0), 0);
}

TEST(every_class_of_number_is_told_apart)
{
    assert_true(_fpclass(-HUGE_VAL) == _FPCLASS_NINF && _fpclass(HUGE_VAL) == _FPCLASS_PINF);
    assert_true(_fpclass(-DBL_MIN) == _FPCLASS_NN && _fpclass(DBL_MAX) == _FPCLASS_PN);
    assert_true(_fpclass(-DBL_MIN / 2) == _FPCLASS_ND && _fpclassf(FLT_MIN / 2) == _FPCLASS_PD);
    assert_true(_fpclass(-0.0) == _FPCLASS_NZ && _fpclass(0) == _FPCLASS_PZ);
    assert_true(_fpclass(NAN) == _FPCLASS_QNAN);
    assert_true(_isnan(NAN) && _isnanf(NAN) && !_isnan(HUGE_VAL));
    assert_true(_finite(DBL_MAX) && !_finite(NAN) && !_finitef(HUGE_VALF));
}

TEST(arithmetic_has_its_microsoft_names)
{
    assert_true(_copysign(2, -0.0) == -2 && _chgsign(-2) == 2 && _hypot(3, 4) == 5);
    assert_true(_scalb(3, 2) == 12 && _logb(8) == 3 && _nextafter(1, 2) == 1 + DBL_EPSILON);
    assert_true(_abs64(-_I64_MAX) == _I64_MAX && __min(1, 2) == 1 && __max(1.5, 1) == 1.5);
}

TEST(rand_s_sets_every_bit_sooner_or_later)
{
    unsigned seen = 0, value = 0;
    for (int i = 0; i < 128; i++, seen |= value)
        assert_int_equal(rand_s(&value), 0);
    assert_true(seen == UINT_MAX);
    assert_invalid(rand_s(NULL), EINVAL);
}

static void *draw(void *result)
{
    int (*volatile by_address)(void) = rand;
    *(int *)result = by_address();
    return NULL;
}

TEST(rand_has_the_sequence_of_windows_in_each_thread)
{
    int first = 0;
    pthread_t thread;
    assert_int_equal(RAND_MAX + 1, 32768);
    srand(12345);
    assert_int_equal(rand(), 7584);
    assert_int_equal(pthread_create(&thread, NULL, draw, &first), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    assert_int_equal(first, 41);
    assert_int_equal(rand(), 19164);
    assert_int_equal(rand(), 25795);
}
