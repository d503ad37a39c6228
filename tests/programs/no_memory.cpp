// A failed new, in a program or a plugin, with any C++ runtime. PLAIN leaves out all that would
// link the parts of a static runtime that throw std::bad_alloc and keep the new handler.
#include <exception>
#include <new.h>
#include <stdio.h>
#include <string.h>
#include <typeinfo>

#include "bytes.h"

#define EXPECT(condition) (void)((condition) || (failures++, printf("line %d\n", __LINE__)))

namespace
{
int failures;

size_t huge()
{
    return opaque_size(SIZE_MAX / 4 * 3);
}

template <typename Exception> bool new_throws()
{
    try {
        delete[] opaque(new char[huge()]);
    } catch (const Exception &exception) {
        return strcmp(exception.what(), "std::bad_alloc") == 0 &&
               strcmp(typeid(exception).name(), "St9bad_alloc") == 0;
    }
    return false;
}

#ifndef PLAIN
int microsoft_calls, standard_calls, cleanups;

struct Cleanup {
    ~Cleanup()
    {
        cleanups++;
    }
};

int microsoft(size_t)
{
    return ++microsoft_calls % 2;
}

void standard()
{
    const Cleanup cleanup;
    standard_calls++;
    throw std::bad_alloc();
}

// Each form fails once, and these handlers run meanwhile.
bool handlers_run(int microsoft_count, int standard_count)
{
    microsoft_calls = standard_calls = cleanups = 0;
    return new_throws<std::bad_alloc>() && !opaque(new (std::nothrow) char[huge()]) &&
           !opaque(operator new(huge(), std::nothrow)) && microsoft_calls == 3 * microsoft_count &&
           standard_calls == 3 * standard_count && cleanups == standard_calls;
}

void check_handlers()
{
    EXPECT(handlers_run(0, 0));
    _set_new_handler(microsoft);
    EXPECT(handlers_run(2, 0));
    std::set_new_handler(standard);
    EXPECT(handlers_run(0, 1));
    _set_new_handler(microsoft);
    EXPECT(handlers_run(2, 0));
    _set_new_handler(nullptr);
    EXPECT(handlers_run(0, 1));
    _set_new_handler(microsoft);
    std::set_new_handler(nullptr);
    EXPECT(handlers_run(0, 0));
    _set_new_handler(nullptr);
}
#endif
} // namespace

extern "C" __attribute__((visibility("default"))) int run_out_of_memory()
{
    EXPECT(new_throws<std::exception>());
    EXPECT(!opaque(new (std::nothrow) char[huge()]));
#ifndef PLAIN
    check_handlers();
#endif
#ifndef STRIPPED
    EXPECT(std::uncaught_exceptions() == 0);
#endif
    return failures;
}

#ifndef PLUGIN
int main()
{
    return run_out_of_memory();
}
#endif
