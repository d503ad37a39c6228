/* Translation modes, and _setmode.

   close and fclose do not tell this file that a number is free again. So a mode is stored with a
   hash of the file's identity, and counts only while the descriptor still leads to that file. */
#include <config.h>

#include "full/system/translation.h"

#include "full/system/file.h"
#include "runtime/hash.h"

#include <io.h>
#include <stdatomic.h>

/* Windows has no more descriptors than this. */
enum { MAX_DESCRIPTORS = 8192 };

/* The mode's flag, and the hash in the other bits. 0 stands for _O_TEXT. */
static atomic_uint entries[MAX_DESCRIPTORS];

static unsigned identity_of(int descriptor)
{
    const int saved = errno;
    struct stat status;
    const bool known = fstat(descriptor, &status) == 0;
    errno = saved;
    const size_t hash = known ? hash_mix(hash_mix(0, status.st_dev), status.st_ino) : 0;
    return (unsigned)hash & ~(unsigned)TRANSLATION_FLAGS;
}

int translation_in(int flags)
{
    const int unicode = flags & UNICODE_FLAGS;
    if (unicode & (unicode - 1))
        return 0;
    if (flags & _O_BINARY)
        return _O_BINARY;
    return unicode ? unicode : _O_TEXT;
}

static unsigned entry_of(int descriptor)
{
    return descriptor >= 0 && descriptor < MAX_DESCRIPTORS ? entries[descriptor] : 0;
}

int translation_of(int descriptor)
{
    const unsigned entry = entry_of(descriptor);
    const unsigned mode = entry & TRANSLATION_FLAGS;
    return mode && (entry ^ mode) == identity_of(descriptor) ? (int)mode : _O_TEXT;
}

bool translation_is_unicode(int descriptor)
{
    return (entry_of(descriptor) & UNICODE_FLAGS) && (translation_of(descriptor) & UNICODE_FLAGS);
}

bool translation_set(int descriptor, int mode)
{
    if (descriptor >= 0 && descriptor < MAX_DESCRIPTORS) {
        entries[descriptor] = mode == _O_TEXT ? 0 : (unsigned)mode | identity_of(descriptor);
    } else if (mode & UNICODE_FLAGS) {
        errno = EMFILE;
        return false;
    }
    return true;
}

int _setmode(int descriptor, int mode)
{
    /* A program that defined O_BINARY as 0 before it included <fcntl.h> passes that. */
    if (mode == 0)
        mode = _O_BINARY;
    if (!REQUIRE(L"_setmode", translation_in(mode) == mode,
                 L"the mode must be _O_TEXT, _O_BINARY, _O_WTEXT, _O_U16TEXT or _O_U8TEXT") ||
        !file_is_open(L"_setmode", descriptor))
        return -1;
    const int previous = translation_of(descriptor);
    return translation_set(descriptor, mode) ? previous : -1;
}
