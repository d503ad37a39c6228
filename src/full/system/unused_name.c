/* _mktemp and _mktemp_s, narrow and wide. */
#include <config.h>

#include "full/system/file.h"
#include "machine.h"
#include "runtime/strings/target.h"

#include <io.h>

/* A letter, and then five digits of the thread's number. */
enum { PLACES = 6 };

static bool is_template(struct text name, size_t length)
{
    for (size_t i = 1; i <= PLACES; i++)
        if (i > length || text_unit(name, length - i) != 'X')
            return false;
    return true;
}

/* 0 for a name that nothing has, EEXIST for one that is taken, or another error. */
static int look_for(const wchar_t *function, struct text name)
{
    char *path = file_path(function, name);
    if (!path)
        return errno;
    struct stat status;
    return file_path_done(path, lstat(path, &status)) == 0 ? EEXIST : 0;
}

static int fill_places(struct target name, size_t length)
{
    uint32_t number = compat_thread_number();
    for (size_t i = 1; i < PLACES; i++, number /= 10)
        text_store(name.units, name.width, length - i, '0' + number % 10);
    int error = EEXIST;
    for (uint32_t letter = 'a'; letter <= 'z' && error == EEXIST; letter++) {
        text_store(name.units, name.width, length - PLACES, letter);
        error = look_for(name.function, (struct text){name.units, name.width});
    }
    return error;
}

static errno_t make_name(struct target name)
{
    if (!target_usable(name))
        return EINVAL;
    const struct text text = {name.units, name.width};
    const size_t length = text_length(text, name.size);
    if (length == name.size || !is_template(text, length)) {
        target_end(name, 0);
        return REJECT(name.function, L"the name must be terminated, and end in XXXXXX", EINVAL);
    }
    const int saved = errno;
    const int error = fill_places(name, length);
    target_end(name, error ? 0 : length);
    errno = error ? error : saved;
    return error;
}

errno_t _mktemp_s(char *name, size_t size)
{
    return make_name((struct target){L"_mktemp_s", name, size, NARROW});
}

errno_t _wmktemp_s(wchar_t *name, size_t size)
{
    return make_name((struct target){L"_wmktemp_s", name, size, WIDE});
}

char *_mktemp(char *name)
{
    return make_name((struct target){L"_mktemp", name, SIZE_MAX, NARROW}) == 0 ? name : NULL;
}

wchar_t *_wmktemp(wchar_t *name)
{
    return make_name((struct target){L"_wmktemp", name, SIZE_MAX, WIDE}) == 0 ? name : NULL;
}
