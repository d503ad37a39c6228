/* The paths of source files and modules. */
#ifndef DEBUG_FINDINGS_SOURCES_H
#define DEBUG_FINDINGS_SOURCES_H

#include <stdbool.h>

enum { SOURCE_PATH_SIZE = 4096 };

/* Gives the path under which a file that the module's debug information names exists here. Where
   there is none, gives the name as it is and returns false. It needs a large stack. */
bool source_find(const char *name, const char *module, char path[SOURCE_PATH_SIZE]);

bool source_is_our_header(const char *path);

/* Whether the path is that of a header of the system, the compiler or this library. */
bool source_is_system_header(const char *path);

/* Whether a module at the path was installed with the system. */
bool source_is_system_module(const char *path);

#endif
