/* _findfirst and its patterns. */
#include <locale.h>

#include "scratch.h"

static const char *matches(const char *pattern)
{
    static char names[1024];
    size_t length = 0;
    names[0] = '\0';
    struct _finddata_t file;
    const intptr_t search = _findfirst(pattern, &file);
    for (bool more = search != -1; more; more = _findnext(search, &file) == 0)
        length += (size_t)snprintf(names + length, sizeof names - length, "%s ", file.name);
    assert_int_equal(errno, ENOENT);
    assert_int_equal(_findclose(search), search == -1 ? -1 : 0);
    return names;
}

TEST(patterns_match_as_on_windows)
{
    static const char *const names[] = {"b.TXT", "a.txt", "ab.txt.bak", "Make", "[a].c"};
    static const char *const cases[][2] = {
        {"*", ". .. a.txt ab.txt.bak b.TXT Make [a].c "},
        {"./*.*", ". .. a.txt ab.txt.bak b.TXT Make [a].c "},
        {"*.txt", "a.txt b.TXT "},
        {"*.txt.*", "a.txt ab.txt.bak b.TXT "},
        {"*.", ". .. Make "},
        {"A*", "a.txt ab.txt.bak "},
        {"make", "Make "},
        {"make.*", "Make "},
        {"??.t?t", "a.txt b.TXT "},
        {"make??", "Make "},
        {"[a].c", "[a].c "},
        {"*.tx", ""},
        {"", ""},
        {"./", ""},
        {"absent/*", ""},
        {"a.txt/*", ""},
    };
    enter_new_directory();
    for (size_t i = 0; i < _countof(names); i++)
        make_file(names[i], "");
    for (size_t i = 0; i < _countof(cases); i++)
        assert_string_equal(matches(cases[i][0]), cases[i][1]);
}

TEST(many_stars_and_long_names_are_no_trouble)
{
    char name[256] = "", pattern[400] = "";
    enter_new_directory();
    make_file(memset(name, 'a', sizeof name - 1), "");
    for (size_t i = 0; i < 200; i++)
        pattern[i] = "*a"[i % 2];
    assert_int_equal(strlen(matches(pattern)), sizeof name);
    pattern[200] = 'b';
    assert_string_equal(matches(pattern), "");
    struct _finddatai64_t file;
    assert_refused(_findfirsti64(memset(pattern, '*', sizeof pattern - 1), &file), EINVAL);
}

TEST(case_is_ignored_beyond_ascii)
{
    const locale_t letters = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    if (!letters)
        skip();
    freelocale(letters);
    enter_new_directory();
    make_file("\xC3\xA9t\xC3\xA9", "");
    struct _wfinddata_t file;
    assert_int_equal(_findclose(_wfindfirst(L"\u00C9T?", &file)), 0);
    assert_true(wcscmp(file.name, L"\u00E9t\u00E9") == 0);
}

TEST(a_file_is_described)
{
    enter_new_directory();
    make_file(".hidden", "123");
    _chmod(".hidden", _S_IREAD);
    struct _stat64 status;
    _stat64(".hidden", &status);
    const size_t blocks = live_blocks(_NORMAL_BLOCK);
    struct __finddata64_t file;
    const int search = (int)_findfirst64("*", &file);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), blocks);
    assert_true(file.attrib == _A_SUBDIR && file.size == 0);
    enter_new_directory();
    assert_int_equal(_findnext64(search, &file) | _findnext64(search, &file), 0);
    assert_int_equal(file.attrib, _A_ARCH | _A_HIDDEN | _A_RDONLY);
    assert_true(file.size == 3 && file.time_write == status.st_mtime);
    assert_refused(_findnext64(search, &file), ENOENT);
    assert_string_equal(file.name, ".hidden");

    assert_invalid(_findnext64(search, NULL), -1);
    assert_int_equal(_findclose(search), 0);
    assert_refused(_findclose(search), ENOENT);
    assert_invalid(_findnext64(search, &file), -1);
    assert_invalid(_findfirst64(NULL, &file), -1);
}
