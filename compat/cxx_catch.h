/* What the debug library's operator new needs, and a static C++ runtime may not have. */
#ifndef COMPAT_CXX_CATCH_H
#define COMPAT_CXX_CATCH_H

#include "compat.h"

#if defined __ELF__ && defined __GCC_HAVE_DWARF2_CFI_ASM && !defined __ARM_EABI__
#define COMPAT_CXX_CAN_CATCH 1
#else
#define COMPAT_CXX_CAN_CATCH 0
#endif

/* try { return function(context); } catch (...) { return NULL; }, where COMPAT_CXX_CAN_CATCH.
   Elsewhere it only calls the function. A thread's cancellation passes through. */
void *compat_cxx_catch(void *(*function)(void *context), void *context);

/* Loads a shared runtime for good. The last resort, when a static one is stripped of its names. */
void compat_cxx_load_runtime(void);

#endif
