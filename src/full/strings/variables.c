/* getenv_s, _putenv and their kin. */
#include <config.h>

#include "full/strings/variables.h"

#include "full/strings/result.h"
#include "runtime/malloc_h/heap.h"

const char *variable_value(struct text name)
{
    if (name.width == NARROW)
        return getenv(name.units);
    char *narrow_name = duplicate_text(name, NARROW, TEMPORARY);
    const char *value = narrow_name ? getenv(narrow_name) : NULL;
    compat_free(narrow_name);
    return value;
}

static errno_t read_variable(struct target target, size_t *needed, const void *name)
{
    if (!REQUIRE(target.function, needed, L"the place for the size must not be NULL"))
        return EINVAL;
    *needed = 0;
    /* A buffer of size 0 is a way to ask for the size. */
    target.units = target.size > 0 ? target.units : NULL;
    if (!result_optional(target))
        return EINVAL;
    if (!name)
        return target_reject(target, L"the name must not be NULL");
    const char *value = variable_value((struct text){name, target.width});
    if (value)
        return result_offer(target, narrow_text(value), needed);
    if (target.units)
        target_end(target, 0);
    return 0;
}

/* An empty value removes the variable. The system copies both strings, and checks the name. */
static errno_t assign(const char *name, const char *value)
{
    return (*value ? setenv(name, value, true) : unsetenv(name)) == 0 ? 0 : errno;
}

static errno_t write_variable(const wchar_t *function, struct text name, struct text value)
{
    if (!REQUIRE(function, name.units && value.units, L"the name and the value must not be NULL"))
        return EINVAL;
    char *narrow_name = duplicate_text(name, NARROW, TEMPORARY);
    char *narrow_value = narrow_name ? duplicate_text(value, NARROW, TEMPORARY) : NULL;
    const errno_t error = narrow_value ? assign(narrow_name, narrow_value) : errno;
    compat_free(narrow_name);
    compat_free(narrow_value);
    return error;
}

static int write_assignment(const wchar_t *function, struct text assignment)
{
    if (!REQUIRE(function, assignment.units, L"the assignment must not be NULL"))
        return -1;
    char *name = duplicate_text(assignment, NARROW, TEMPORARY);
    if (!name)
        return -1;
    char *sign = strchr(name, '=');
    if (sign)
        *sign = '\0';
    const errno_t error = sign ? assign(name, sign + 1) : (errno = EINVAL);
    compat_free(name);
    return error ? -1 : 0;
}

errno_t getenv_s(size_t *needed, char *buffer, size_t size, const char *name)
{
    return read_variable((struct target){L"getenv_s", buffer, size, NARROW}, needed, name);
}

errno_t _putenv_s(const char *name, const char *value)
{
    return write_variable(L"_putenv_s", narrow_text(name), narrow_text(value));
}

int _putenv(const char *assignment)
{
    return write_assignment(L"_putenv", narrow_text(assignment));
}

errno_t _wgetenv_s(size_t *needed, wchar_t *buffer, size_t size, const wchar_t *name)
{
    return read_variable((struct target){L"_wgetenv_s", buffer, size, WIDE}, needed, name);
}

errno_t _wputenv_s(const wchar_t *name, const wchar_t *value)
{
    return write_variable(L"_wputenv_s", wide_text(name), wide_text(value));
}

int _wputenv(const wchar_t *assignment)
{
    return write_assignment(L"_wputenv", wide_text(assignment));
}
