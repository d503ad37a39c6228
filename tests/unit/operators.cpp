// operator new and delete in every form, and the C++ parts of the headers, in either library.
#include <crtdbg.h>
#define DEBUG_NEW new (_CLIENT_BLOCK, __FILE__, __LINE__)

#include <new>
#include <stdexcept>

#include "unit.h"

namespace
{
struct alignas(256) Wide {
    char byte;
};

template <typename Base> struct Throwing : Base {
    Throwing()
    {
        throw 1;
    }
};

struct Narrow {
    char byte;
};

template <typename Exception, typename Body> bool throws(Body body)
{
    try {
        body();
    } catch (const Exception &) {
        return true;
    }
    return false;
}

size_t huge()
{
    if (watched())
        skip();
    return opaque_size(SIZE_MAX / 4 * 3);
}

int tries;
} // namespace

TEST(debug_new_records_type_file_and_line)
{
    need_tracking();
    char *file = nullptr;
    int line = 0;
    const char *text = DEBUG_NEW char[9];
    assert_true(_CrtIsMemoryBlock(text, 9, nullptr, &file, &line) && line == __LINE__ - 1);
    assert_string_equal(file, __FILE__);
    assert_int_equal(_CrtReportBlockType(text), _CLIENT_BLOCK);
    delete[] text;
}

TEST(every_form_is_aligned_counted_and_released)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    const Wide *singles[] = {new Wide, new (std::nothrow) Wide, DEBUG_NEW Wide};
    const Wide *arrays[] = {new Wide[2], new (std::nothrow) Wide[2], DEBUG_NEW Wide[2]};
    const int *numbers[] = {new int, new (std::nothrow) int, DEBUG_NEW int};
    const int *lists[] = {new int[0], new (std::nothrow) int[2], DEBUG_NEW int[2]};
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before + (tracks_malloc() ? 8 : 0));
    for (size_t i = 0; i < 3; i++) {
        assert_true(placed(singles[i], 256, 0) && placed(arrays[i], 256, 0));
        assert_true(placed(numbers[i], sizeof(int), 0) && placed(lists[i], sizeof(int), 0));
        delete singles[i];
        delete[] arrays[i];
        delete numbers[i];
        delete[] lists[i];
    }
    assert_true(live_blocks(_NORMAL_BLOCK) == before && live_blocks(_CLIENT_BLOCK) == 0);
    assert_string_equal(reports, "");
}

TEST(a_throwing_constructor_leaks_nothing)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    assert_true(throws<int>([] { opaque(DEBUG_NEW Throwing<Narrow>); }));
    assert_true(throws<int>([] { opaque(DEBUG_NEW Throwing<Narrow>[2]); }));
    assert_true(throws<int>([] { opaque(DEBUG_NEW Throwing<Wide>); }));
    assert_true(throws<int>([] { opaque(DEBUG_NEW Throwing<Wide>[2]); }));
    assert_true(throws<int>([] { opaque(new (std::nothrow) Throwing<Wide>); }));
    assert_true(live_blocks(_NORMAL_BLOCK) == before && live_blocks(_CLIENT_BLOCK) == 0);
}

TEST(failure_throws_bad_alloc_or_gives_null)
{
    const size_t size = huge();
    assert_true(throws<std::bad_alloc>([=] { opaque(new char[size]); }));
    assert_true(throws<std::bad_alloc>([=] { opaque(DEBUG_NEW char[size]); }));
    assert_true(throws<std::bad_alloc>([=] { opaque(operator new(size, std::align_val_t(64))); }));
    assert_null(opaque(new (std::nothrow) char[size]));
}

TEST(the_standard_handler_runs_until_it_gives_up)
{
    const size_t size = huge();
    tries = 0;
    std::set_new_handler([] {
        if (++tries % 3 == 0)
            throw std::bad_alloc();
    });
    assert_true(throws<std::bad_alloc>([=] { opaque(new char[size]); }));
    assert_null(opaque(new (std::nothrow) char[size]));
    std::set_new_handler(nullptr);
    assert_int_equal(tries, 6);
}

TEST(microsofts_handler_runs_until_it_returns_zero)
{
    const size_t size = huge();
    tries = 0;
    _set_new_handler([](size_t) -> int { return ++tries < 3; });
    assert_true(throws<std::bad_alloc>([=] { opaque(new char[size]); }));
    assert_int_equal(tries, 3);
    _set_new_handler(nullptr);
    assert_null(std::get_new_handler());
}

TEST(a_handler_may_throw)
{
    _set_invalid_parameter_handler([](const wchar_t *, const wchar_t *, const wchar_t *, unsigned,
                                      uintptr_t) { throw std::invalid_argument("rule"); });
    for (int i = 0; i < 200; i++)
        assert_true(throws<std::invalid_argument>([] { _aligned_malloc(1, 3); }));
}

static int descend_and_catch(int levels)
{
    char unwritten[2000];
    opaque(unwritten);
    const int caught = throws<int>([] { _aligned_malloc(1, 3); });
    return levels > 1 ? caught + descend_and_catch(levels - 1) + !opaque(unwritten) : caught;
}

TEST(a_handler_that_throws_runs_however_deep_the_calls)
{
    _set_invalid_parameter_handler(
        [](const wchar_t *, const wchar_t *, const wchar_t *, unsigned, uintptr_t) { throw 1; });
    assert_int_equal(descend_and_catch(350), 350);
}

TEST(a_handler_that_breaks_rules_and_catches_itself_comes_to_an_end)
{
    tries = 0;
    _set_invalid_parameter_handler(
        [](const wchar_t *, const wchar_t *, const wchar_t *, unsigned, uintptr_t) {
            tries++;
            descend_and_catch(2);
            throw 1;
        });
    assert_true(descend_and_catch(1) == 1 && tries == 100);
}

#ifdef _DEBUG
TEST(hooks_may_throw)
{
    _CrtSetReportHook([](int, char *, int *) -> int { throw 1; });
    for (int i = 0; i < 3; i++) {
        assert_true(throws<int>([] { _RPT0(_CRT_WARN, "x"); }));
        _CrtSetAllocHook([](int, void *, size_t size, int, long, const unsigned char *, int) {
            return size == 77 ? throw 1 : 1;
        });
        assert_true(throws<int>([] { _aligned_malloc(77, 1); }));
    }
}
#endif

TEST(the_array_overloads_know_the_size)
{
    char text[6];
    wchar_t wide[3];
    static_assert(_countof(wide) == 3, "counts elements");
    assert_true(strcpy_s(text, "ab") == 0 && strcat_s(text, "c") == 0);
    assert_int_equal(strncat_s(text, "defg", _TRUNCATE), STRUNCATE);
    assert_string_equal(text, "abcde");
    assert_fails(strncpy_s(text, "abcdefg", 6), ERANGE, ERANGE, 1);
    assert_int_equal(sprintf_s(text, "%d", 12345), 5);
    assert_int_equal(_snprintf_s(text, _TRUNCATE, "%d", 123456), -1);
    assert_fails(wcscpy_s(wide, L"abc"), ERANGE, ERANGE, 1);
    assert_int_equal(swprintf_s(wide, L"%s", L"ab"), 2);
}
