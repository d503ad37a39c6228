/* The helpers that allocate strings, through _CRTDBG_MAP_ALLOC in a debug build. */
#define _CRTDBG_MAP_ALLOC
#include <unistd.h>

#include "unit.h"

/* Checks a result, and that the debug heap has it as this file's, and frees it. */
static void take(void *result, const void *expected, size_t size)
{
    assert_non_null(result);
    assert_memory_equal(result, expected, size);
    char *file = NULL;
    if (tracks_malloc()) {
        assert_true(_CrtIsMemoryBlock(result, (unsigned)size, NULL, &file, NULL));
        assert_true(file && strcmp(file, __FILE__) == 0);
    }
    free(result);
}
#define TAKE(result, expected) take(result, expected, sizeof(expected))

TEST(strdup_copies_and_passes_null_through)
{
    TAKE(_strdup("100%s"), "100%s");
    TAKE(_wcsdup(L"caf\u00E9"), L"caf\u00E9");
    assert_null(_strdup(NULL));
    assert_null(_wcsdup(NULL));
}

TEST(dupenv_gives_a_copy_and_its_size)
{
    char *value;
    wchar_t *wide;
    size_t count;
    setenv("PLACE", "caf\xC3\xA9", true);
    assert_int_equal(_dupenv_s(&value, &count, "PLACE"), 0);
    assert_int_equal(count, 6);
    TAKE(value, "caf\xC3\xA9");
    assert_int_equal(_wdupenv_s(&wide, &count, L"PLACE"), 0);
    assert_int_equal(count, 5);
    TAKE(wide, L"caf\u00E9");

    assert_int_equal(_dupenv_s(&value, &count, "NO_SUCH_VARIABLE"), 0);
    assert_true(!value && count == 0);
    assert_invalid(_dupenv_s(NULL, &count, "PLACE"), EINVAL);
    assert_invalid(_wdupenv_s(&wide, NULL, NULL), EINVAL);
    setenv("PLACE", "caf\xE9", true);
    assert_fails(_wdupenv_s(&wide, NULL, L"PLACE"), EILSEQ, EILSEQ, 0);
}

TEST(getcwd_fills_or_allocates)
{
    char buffer[5] = "old";
    assert_int_equal(chdir("/dev"), 0);
    TAKE(_getcwd(NULL, 0), "/dev");
    TAKE(_wgetcwd(NULL, 2), L"/dev");
    char *roomy = _getcwd(NULL, 500);
    assert_true(!tracks_malloc() || _msize(roomy) == 500);
    free(roomy);
    assert_fails(_getcwd(buffer, 4), NULL, ERANGE, 0);
    assert_invalid(_getcwd(buffer, 0), NULL);
    assert_invalid(_getcwd(NULL, -1), NULL);
    assert_string_equal(buffer, "old");
    assert_string_equal(_getcwd(buffer, 5), "/dev");
}

TEST(fullpath_works_on_spelling_alone)
{
    char buffer[7];
    assert_int_equal(chdir("/dev"), 0);
    TAKE(_fullpath(NULL, "no/./such//../file", 0), "/dev/no/file");
    TAKE(_fullpath(NULL, "../../..", 0), "/");
    TAKE(_fullpath(NULL, "/a/b/", 0), "/a/b/");
    TAKE(_fullpath(NULL, "", 0), "/dev");
    TAKE(_fullpath(NULL, NULL, 0), "/dev");
    TAKE(_wfullpath(NULL, L"\u4E16", 0), L"/dev/\u4E16");
    assert_string_equal(_fullpath(buffer, "a", sizeof buffer), "/dev/a");
    assert_fails(_fullpath(buffer, "ab", sizeof buffer), NULL, ERANGE, 0);
}
