# Compiler and linker flags.
AC_DEFUN([MSVCCOMPAT_FLAGS], [
  # Handlers and hooks may throw through the library's frames.
  gl_WARN_ADD([-fexceptions], [LIBRARY_CFLAGS])
  gl_WARN_ADD([-fasynchronous-unwind-tables], [LIBRARY_CFLAGS])
  # The library defines malloc, and clears a header just before free.
  for function in malloc calloc realloc free posix_memalign aligned_alloc strdup strndup; do
    gl_WARN_ADD([-fno-builtin-$function], [LIBRARY_CFLAGS])
  done
  # A call to an exported name must reach whichever definition the loader chose.
  gl_WARN_ADD([-fsemantic-interposition], [LIBRARY_CFLAGS])
  gl_WARN_ADD([-fno-plt], [LIBRARY_CFLAGS])
  # Merging the loads of fields that were just stored one by one stalls the processor.
  gl_WARN_ADD([-fno-tree-slp-vectorize], [LIBRARY_CFLAGS])
  gl_WARN_ADD([-fno-lto], [LIBRARY_CFLAGS])
  MSVCCOMPAT_LINK_FLAG([-Wl,--dynamic-list=$srcdir/build-aux/replaceable.list], [dynamic_list])
  # Thread-exit and process-exit handlers outlive dlclose.
  MSVCCOMPAT_LINK_FLAG([-Wl,-z,nodelete], [nodelete])
  # Lazy binding inside malloc needs more stack than a small thread has.
  MSVCCOMPAT_LINK_FLAG([-Wl,-z,now], [now])
  MSVCCOMPAT_LINK_FLAG([-Wl,--exclude-libs,libbacktrace.a], [exclude_libs])
  AC_SUBST([LIBRARY_LDFLAGS])

  AC_ARG_ENABLE([werror],
    [AS_HELP_STRING([--enable-werror], [turn on many warnings, as errors (for development)])])
  AS_IF([test "$enable_werror" = yes], [
    gl_MANYWARN_ALL_GCC([all_warnings])
    # Left out: advice on optimisation, and what system headers or the analyser get wrong.
    unwanted="-Winline -Wsystem-headers -fanalyzer -Wstack-protector -Wbad-function-cast"
    for attribute in cold const format malloc noreturn pure; do
      unwanted="$unwanted -Wsuggest-attribute=$attribute"
    done
    gl_MANYWARN_COMPLEMENT([warnings], [$all_warnings], [$unwanted])
    for warning in $warnings -Wno-missing-field-initializers -Werror; do
      gl_WARN_ADD([$warning])
    done])
  AC_SUBST([WARN_CFLAGS])
])

# Adds a flag to LIBRARY_LDFLAGS if the linker takes it. The second argument names the cache variable.
AC_DEFUN([MSVCCOMPAT_LINK_FLAG], [
  AS_VAR_PUSHDEF([accepted], [msvccompat_cv_link_$2])
  AC_CACHE_CHECK([whether the linker accepts $1], [accepted], [
    saved_LDFLAGS=$LDFLAGS
    LDFLAGS="$LDFLAGS $1"
    AC_LINK_IFELSE([AC_LANG_PROGRAM], [AS_VAR_SET([accepted], [yes])],
                   [AS_VAR_SET([accepted], [no])])
    LDFLAGS=$saved_LDFLAGS])
  AS_VAR_IF([accepted], [yes], [LIBRARY_LDFLAGS="$LIBRARY_LDFLAGS $1"])
  AS_VAR_POPDEF([accepted])
])
