/* The debug packages link this object, so that the linker's --as-needed keeps the debug library
   even where the program names none of its symbols. Asking for a symbol of the library itself with
   -u is not enough, and build systems reorder --no-as-needed away from the library it was for. */
#include <crtdbg.h>

extern const void *(*const msvccompat_anchor)(void);
const void *(*const msvccompat_anchor)(void) = msvccompat_debug_runtime;
