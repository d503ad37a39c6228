/* The translation mode of each descriptor: one of the flags in TRANSLATION_FLAGS. */
#ifndef FULL_SYSTEM_TRANSLATION_H
#define FULL_SYSTEM_TRANSLATION_H

#include <fcntl.h>
#include <stdbool.h>

enum {
    UNICODE_FLAGS = _O_WTEXT | _O_U16TEXT | _O_U8TEXT,
    TRANSLATION_FLAGS = _O_TEXT | _O_BINARY | UNICODE_FLAGS,
};

/* The mode that a set of flags asks for: _O_TEXT for none, and 0 for two Unicode modes. */
int translation_in(int flags);

/* _O_TEXT unless another mode was set. Keeps errno. */
int translation_of(int descriptor);

/* Costs no system call for a descriptor in another mode. */
bool translation_is_unicode(int descriptor);

/* False, with errno EMFILE, for a Unicode mode on a descriptor that Windows could not have. */
bool translation_set(int descriptor, int mode);

#endif
