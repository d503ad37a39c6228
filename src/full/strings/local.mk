# The sources, headers, manual pages and tests of this part of the full profile.
full_sources += src/full/strings/alter.c src/full/strings/calendar.c src/full/strings/classify.c \
  src/full/strings/collate.c src/full/strings/errors.c src/full/strings/float_text.c \
  src/full/strings/integer_text.c src/full/strings/multibyte.c src/full/strings/old_names.c \
  src/full/strings/path_parts.c src/full/strings/read_number.c src/full/strings/renamed.c \
  src/full/strings/result.c src/full/strings/result.h src/full/strings/search_path.c \
  src/full/strings/sorting.c src/full/strings/thread_results.c src/full/strings/thread_results.h \
  src/full/strings/time_text.c src/full/strings/time_zone.c \
  src/full/strings/variables.c src/full/strings/variables.h src/full/strings/wide_copies.c \
  src/full/strings/wide_main.c src/full/strings/random.c
dist_full_HEADERS += include/msvc-full/ctype.h include/msvc-full/float.h \
  include/msvc-full/ia32intrin.h include/msvc-full/limits.h include/msvc-full/locale.h \
  include/msvc-full/math.h include/msvc-full/memory.h include/msvc-full/search.h \
  include/msvc-full/stdlib.h include/msvc-full/string.h include/msvc-full/tchar.h \
  include/msvc-full/time.h include/msvc-full/wchar.h
dist_fullparts_HEADERS += include/msvc-full/msvccompat/floats.h \
  include/msvc-full/msvccompat/forms.h include/msvc-full/msvccompat/generic_names.h \
  include/msvc-full/msvccompat/letters.h include/msvc-full/msvccompat/multibyte.h \
  include/msvc-full/msvccompat/numbers.h include/msvc-full/msvccompat/path_parts.h \
  include/msvc-full/msvccompat/rotations.h include/msvc-full/msvccompat/sorting.h \
  include/msvc-full/msvccompat/time_text.h include/msvc-full/msvccompat/time_types.h \
  include/msvc-full/msvccompat/variables.h include/msvc-full/msvccompat/wide_main.h \
  include/msvc-full/msvccompat/hide_posix.h include/msvc-full/msvccompat/random.h \
  include/msvc-full/msvccompat/show_posix.h include/msvc-full/msvccompat/time_32.h
dist_man3_MANS += man/_fpclass.3 man/_gcvt_s.3 man/_itoa_s.3 man/_rotl.3 man/_splitpath_s.3 \
  man/_strlwr_s.3 man/_strtoi64.3 man/getenv_s.3 man/localtime_s.3 man/mbstowcs_s.3 man/qsort_s.3 \
  man/rand_s.3 man/strerror_s.3 man/wmain.3
unit_tests += tests/full_strings.test
core_tests += tests/generic_text.test
EXTRA_DIST += tests/full/strings
all_tests += tests/full_names.test
