# The feature tests behind compat/. Each has a cache variable, so its answer can be forced.

AC_DEFUN([MSVCCOMPAT_SYSTEM], [
  AC_SEARCH_LIBS([pthread_atfork], [pthread])
  AC_SEARCH_LIBS([pthread_key_create], [pthread])
  AC_SEARCH_LIBS([dlsym], [dl])
  AC_CHECK_HEADERS([execinfo.h malloc.h malloc_np.h malloc/malloc.h stdio_ext.h
                    sys/single_threaded.h])
  AC_CHECK_FUNCS([posix_memalign malloc_usable_size malloc_size malloc_trim pipe2 secure_getenv
                  backtrace issetugid dl_iterate_phdr __libc_malloc _IO_list_lock __register_atfork])
  AC_CHECK_DECLS([environ, MREMAP_MAYMOVE], [], [], [#include <sys/mman.h>
                                                    #include <unistd.h>])
  AC_CHECK_MEMBERS([struct kinfo_proc.kp_proc], [], [], [#include <sys/types.h>
                                                        #include <sys/sysctl.h>])

  AC_CACHE_CHECK([for weak references], [msvccompat_cv_weak_references],
    [AC_LINK_IFELSE([AC_LANG_PROGRAM([[extern void absent(void) __attribute__((weak));]],
                                     [[return absent != 0;]])],
                    [msvccompat_cv_weak_references=yes], [msvccompat_cv_weak_references=no])])
  AS_IF([test "$msvccompat_cv_weak_references" = yes],
        [AC_DEFINE([HAVE_WEAK_REFERENCES], [1], [Define if a weak symbol may stay undefined.])])

  AC_CACHE_CHECK([how C++ symbols spell size_t], [msvccompat_cv_mangled_size_t],
    [AC_COMPILE_IFELSE(
      [AC_LANG_PROGRAM([[#include <stddef.h>
                         extern size_t same; extern unsigned int same;]])],
      [msvccompat_cv_mangled_size_t=j], [msvccompat_cv_mangled_size_t=m])])
  AC_DEFINE_UNQUOTED([MANGLED_SIZE_T], ["$msvccompat_cv_mangled_size_t"],
                     [How C++ symbols spell size_t.])
  AC_SUBST([MANGLED_SIZE_T], [$msvccompat_cv_mangled_size_t])
])

AC_DEFUN([MSVCCOMPAT_INTERPOSITION], [
  AC_CACHE_CHECK([whether a library can replace malloc], [msvccompat_cv_interposition],
    [AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#ifndef __ELF__
                                          #error not ELF
                                          #endif]])],
                       [msvccompat_cv_interposition=$ac_cv_func_dl_iterate_phdr],
                       [msvccompat_cv_interposition=no])])
  AM_CONDITIONAL([INTERPOSE], [test "$msvccompat_cv_interposition" = yes])
  AM_CONDITIONAL([INTERPOSE_GNU],
                 [test "$msvccompat_cv_interposition$ac_cv_func___register_atfork" = yesyes])
])
