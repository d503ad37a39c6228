/* What is done to files and directories by name, and their times. */
#include <sys/timeb.h>
#include <sys/utime.h>
#include <time.h>

#include "scratch.h"

TEST(read_only_binds_every_user)
{
    enter_new_directory();
    make_file("a", "");
    chmod("a", 0774);
    assert_int_equal(_access("a", 6), 0);
    assert_int_equal(_wchmod(L"a", _S_IREAD), 0);
    assert_int_equal(permissions_of("a"), 0554);
    assert_int_equal(_waccess(L"a", 4), 0);
    assert_fails(_access_s("a", 2), EACCES, EACCES, 0);
    assert_refused(_unlink("a"), EACCES);
    assert_int_equal(_chmod("a", _S_IWRITE), 0);
    assert_int_equal(_wunlink(L"a"), 0);
    assert_refused(_unlink("a"), ENOENT);
    assert_invalid(_access("a", 1), -1);
    assert_invalid(_waccess_s(NULL, 0), EINVAL);
}

TEST(umask_can_be_put_back)
{
    enter_new_directory();
    int previous = -1;
    assert_int_equal(_umask_s(WRITABLE, &previous), 0);
    assert_int_equal(previous, 0);
    make_file("a", "");
    assert_int_equal(_umask(previous), WRITABLE);
    assert_int_equal(permissions_of("a"), 0444);
    assert_int_equal(umask(022), 022);
    assert_invalid(_umask_s(022, &previous), EINVAL);
}

TEST(directories_are_made_entered_and_removed)
{
    enter_new_directory();
    assert_int_equal(_wmkdir(L"d"), 0);
    assert_refused(mkdir("d"), EEXIST);
    assert_int_equal(mkdir("d/e", 0700), 0);
    assert_refused(_mkdir("x/y"), ENOENT);
    assert_refused(_rmdir("d"), ENOTEMPTY);
    assert_refused(_unlink("d"), EACCES);
    assert_int_equal(_wchdir(L"d/e"), 0);
    assert_refused(_rmdir("../e"), EACCES);
    assert_int_equal(_chdir(".."), 0);
    assert_int_equal(_wrmdir(L"e"), 0);
    assert_invalid(_chdir(NULL), -1);
}

TEST(wrename_replaces_nothing)
{
    enter_new_directory();
    make_file("a", "one");
    make_file("b", "two");
    assert_refused(_wrename(L"a", L"b"), EACCES);
    assert_int_equal(_wremove(L"b"), 0);
    assert_int_equal(_wrename(L"a", L"b"), 0);
    assert_holds("b", "one");
}

TEST(mktemp_has_twenty_six_names)
{
    enter_new_directory();
    for (int letter = 'a'; letter <= 'z'; letter++) {
        char name[] = "fnXXXXXX";
        assert_int_equal(_mktemp_s(name, sizeof name), 0);
        assert_int_equal(name[2], letter);
        assert_int_equal(strspn(name + 3, "0123456789"), 5);
        make_file(name, "");
    }
    wchar_t wide[] = L"fnXXXXXX";
    assert_fails(_wmktemp(wide), NULL, EEXIST, 0);
    assert_int_equal(wide[0], 0);
    char few[] = "XXXXX", unterminated[] = "XXXXXXXX";
    assert_invalid(_mktemp_s(few, sizeof few), EINVAL);
    assert_invalid(_mktemp_s(unterminated, 7), EINVAL);
    assert_int_equal(few[0] | unterminated[0], 0);
    assert_int_equal(unterminated[7], 'X');
}

TEST(stat_reports_what_utime_set)
{
    enter_new_directory();
    make_file("a", "12345");
    assert_int_equal(_utime("a", &(struct _utimbuf){1000, 2000}), 0);
    struct _stat plain;
    assert_int_equal(_stat("a", &plain), 0);
    const time_t *written = &plain.st_mtime;
    assert_true(plain.st_size == 5 && plain.st_atime == 1000 && *written == 2000);
    assert_true(plain.st_ctime > 2000 && plain.st_nlink == 1);
    assert_int_equal(plain.st_mode & (_S_IFMT | WRITABLE | _S_IEXEC), _S_IFREG | WRITABLE);

    struct __stat64 large;
    const int file = _open("a", _O_RDWR);
    assert_int_equal(_chsize_s(file, 1LL << 32), 0);
    assert_int_equal(_futime(file, NULL), 0);
    assert_int_equal(_fstat64(file, &large), 0);
    assert_true(large.st_size == 1LL << 32 && large.st_mtime > 2000);
    assert_int_equal(_fstat(file, &plain), sizeof(long) == 4 ? -1 : 0);
    _close(file);
    _unlink("a");

    struct _stati64 middle;
    assert_int_equal(_wstati64(L".", &middle), 0);
    assert_true(middle.st_mode & _S_IFDIR);
    assert_refused(_stat("a", &plain), ENOENT);
    assert_invalid(_stat(NULL, &plain), -1);
    assert_invalid(_stat(".", NULL), -1);
    assert_bad_descriptor(_fstat(CLOSED, &plain));
    assert_refused(_wutime(L".", NULL), EACCES);
    assert_invalid(_utime64("a", (&(struct __utimbuf64){-1, 0})), -1);
}

TEST(ftime_gives_the_zone_without_daylight_saving)
{
    /* At any date, at least one of the two is saving daylight. */
    static const char *const zones[] = {"AAA5BBB,M3.1.0,M11.1.0", "AAA5BBB,M10.1.0,M4.1.0"};
    int saving = 0;
    for (size_t i = 0; i < _countof(zones); i++) {
        setenv("TZ", zones[i], 1);
        const time_t before = time(NULL);
        struct _timeb now;
        assert_int_equal(_ftime_s(&now), 0);
        assert_true(now.time >= before && now.millitm < 1000);
        assert_int_equal(now.timezone, 300);
        saving += now.dstflag;
    }
    assert_true(saving > 0);
    assert_invalid(_ftime64_s(NULL), EINVAL);
}
