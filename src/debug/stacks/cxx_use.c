/* Reads as much of a mangled name as shows its namespace and class. What follows can hold the
   names of any types, as template arguments. */
#include <config.h>

#include "debug/stacks/cxx_use.h"

#include <stdbool.h>
#include <string.h>

/* In both tables, the first that matches decides. */
struct pattern {
    const char *start, *later;
    enum cxx_use use;
};

static const struct pattern outside_std[] = {
    {"_Znw", "", CXX_GIVES},
    {"_Zna", "", CXX_GIVES},
    {"__cxa_demangle", "", CXX_GIVES},
    {"__cxa_", "", CXX_KEEPS},
    {"_ZN10__cxxabiv1", "", CXX_KEEPS},
    {"_GLOBAL__sub_I_eh_alloc.cc", "", CXX_KEEPS}, /* the pool for exceptions */
    {"_ZNSs", "", CXX_STRING},
    {"_ZNSb", "", CXX_STRING},
    {NULL, NULL, CXX_NONE},
};

static const struct pattern inside_std[] = {
    {"12basic_string", "", CXX_STRING},
    {"15basic_stringbuf", "", CXX_STRING},
    {"6locale4name", "", CXX_STRING},
    {"6locale5_ImplC", "ERKS0_", CXX_COPIES},
    {"6locale14__install_ctor", "", CXX_INSTALLS},
    {"6locale", "", CXX_KEEPS},
    {"8numpunctI", "_M_initialize_", CXX_KEEPS},
    {"10moneypunctI", "_M_initialize_", CXX_KEEPS},
    {"15numpunct_bynameI", "init", CXX_KEEPS},
    {"17moneypunct_bynameI", "init", CXX_KEEPS},
    {"11__timepunctI", "", CXX_KEEPS},
    {"18__time_get_storageI", "", CXX_KEEPS},
    {"11__use_cacheI", "", CXX_KEEPS},
    {"16__numpunct_cacheI", "", CXX_KEEPS},
    {"18__moneypunct_cacheI", "", CXX_KEEPS},
    {"8ios_base7failure", "", CXX_OTHER},
    {"8ios_base", "", CXX_BUFFERS},
    {"13basic_filebufI", "", CXX_BUFFERS},
    {"7num_getI", "", CXX_BUFFERS},
    {"7num_putI", "", CXX_BUFFERS},
    {"9money_getI", "", CXX_BUFFERS},
    {"9money_putI", "", CXX_BUFFERS},
    {"8messagesI", "", CXX_BUFFERS},
    {"8Catalogs", "", CXX_KEEPS},
    {"6chrono9tzdb_list", "", CXX_KEEPS},
    {"6chrono8get_tzdb", "", CXX_KEEPS},
    {"6chrono13get_tzdb_list", "", CXX_KEEPS},
    {"6chrono11reload_tzdb", "", CXX_KEEPS},
    {"6chrono9time_zone", "", CXX_BUFFERS},
    {NULL, NULL, CXX_OTHER},
};

static bool skip(const char **name, const char *prefix)
{
    const bool found = strncmp(*name, prefix, strlen(prefix)) == 0;
    *name += found ? strlen(prefix) : 0;
    return found;
}

static enum cxx_use look_up(const struct pattern *pattern, const char *name)
{
    for (const char *rest = name; pattern->start; pattern++, rest = name)
        if (skip(&rest, pattern->start) && strstr(rest, pattern->later))
            break;
    return pattern->use;
}

enum cxx_use cxx_use_of(const char *name)
{
    static const char *const inline_namespaces[] = {"7__cxx11", "3__1", "3__2", "6__ndk1"};
    const enum cxx_use use = name ? look_up(outside_std, name) : CXX_NONE;
    if (!name || use != CXX_NONE || !skip(&name, "_Z"))
        return use;

    skip(&name, "Z"); /* something local to a function */
    if (skip(&name, "N"))
        name += strspn(name, "KVRO");
    if (!skip(&name, "St")) {
        const bool is_abbreviated = name[0] == 'S' && name[1] && strchr("absiod", name[1]);
        return is_abbreviated || skip(&name, "9__gnu_cxx") ? CXX_OTHER : CXX_NONE;
    }
    for (size_t i = 0; i < sizeof inline_namespaces / sizeof *inline_namespaces; i++)
        skip(&name, inline_namespaces[i]);
    return look_up(inside_std, name);
}

enum cxx_use cxx_use_in_libc(const char *name)
{
    static const char *const givers[] = {"tempnam", "strdup", "__strdup"};
    for (size_t i = 0; name && i < sizeof givers / sizeof *givers; i++)
        if (strcmp(name, givers[i]) == 0)
            return CXX_GIVES;
    return CXX_NONE;
}
