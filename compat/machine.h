/* What the full profile asks about the machine and its threads. compat.h gives the conventions. */
#ifndef COMPAT_MACHINE_H
#define COMPAT_MACHINE_H

#include <locale.h>
#include <stdint.h>
#include <wctype.h>

#if HAVE_XLOCALE_H
#include <xlocale.h>
#endif

/* Never 0, and different in each living thread. A debugger shows the same number, where it can. */
uint32_t compat_thread_number(void);

/* The processors that this process may run on; at least 1. */
unsigned compat_processor_count(void);

enum compat_architecture { COMPAT_X86, COMPAT_X86_64, COMPAT_ARM, COMPAT_ARM64, COMPAT_OTHER };
enum compat_architecture compat_own_architecture(void);

/* A locale that knows the case of every Unicode letter, for freelocale, or 0. May call malloc. */
locale_t compat_unicode_letters(void);

#endif
