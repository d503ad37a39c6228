/* A module that calls a function of the C library has its name in its table of strings. The tables
   are read once, at start-up, when no lock can be in the way. */
#include <config.h>

#include "wide_callers.h"

#include "modules.h"

#include <stdatomic.h>
#include <string.h>

static atomic_bool none_on_files, none_on_standard_streams;

bool compat_wide_call_possible(const FILE *stream)
{
    const bool standard = stream == stdout || stream == stderr;
    return !(standard ? none_on_standard_streams : none_on_files);
}

#if HAVE_GCONV_H && HAVE_DL_ITERATE_PHDR
#include <link.h>

/* Parts of the functions' names. A module that loads others may bring in any of them. */
static const char *const telling_parts[] = {"putw",  "getw",   "wprintf", "wscanf",
                                            "fwide", "dlopen", "dlmopen", "dlsym"};

struct survey {
    bool shared_c_library, wide_console;
};

static bool has_telling_name(const struct compat_module *module)
{
    uintptr_t strings = 0;
    size_t size = 0;
    for (const ElfW(Dyn) *entry = module->dynamic; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_STRTAB)
            strings = entry->d_un.d_ptr;
        else if (entry->d_tag == DT_STRSZ)
            size = entry->d_un.d_val;
    /* The loader does not relocate a table that is read-only. */
    if (strings < module->start)
        strings += module->bias;
    for (size_t i = 0; strings && i < sizeof telling_parts / sizeof *telling_parts; i++)
        if (memmem((const void *)strings, size, telling_parts[i], strlen(telling_parts[i])))
            return true;
    return false;
}

/* The C++ libraries make such calls for std::wcout and its kin only. */
static bool may_call(const struct compat_module *module, void *context)
{
    struct survey *survey = context;
    if (compat_module_is(module, "libc.so"))
        survey->shared_c_library = true;
    else if (compat_module_is(module, "libstdc++.so") || compat_module_is(module, "libc++.so"))
        survey->wide_console = true;
    else if (!compat_module_is(module, "libmsvccompat"))
        return has_telling_name(module);
    return false;
}

__attribute__((constructor)) static void survey_modules(void)
{
    struct survey survey = {0};
    none_on_files = !compat_modules_each(may_call, &survey) && survey.shared_c_library;
    none_on_standard_streams = none_on_files && !survey.wide_console;
}
#endif
