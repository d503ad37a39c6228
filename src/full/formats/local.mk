# The sources, headers, manual pages and tests of this part of the full profile.
dist_full_HEADERS += include/msvc-full/stdio.h
dist_fullparts_HEADERS += include/msvc-full/msvccompat/fortify.h \
  include/msvc-full/msvccompat/hide_plain.h include/msvc-full/msvccompat/plain.h \
  include/msvc-full/msvccompat/scanning.h include/msvc-full/msvccompat/stream_names.h
full_sources += src/full/formats/plain_print.c src/full/formats/posix.c src/full/formats/posix.h
dist_man3_MANS += man/_snprintf.3
full_sources += src/full/formats/characters.c src/full/formats/input.c src/full/formats/input.h
dist_fullparts_HEADERS += include/msvc-full/msvccompat/wide_console.h
dist_man3_MANS += man/gets_s.3
full_sources += src/full/formats/scan.c src/full/formats/scan.h \
  src/full/formats/scan_directive.c src/full/formats/scan_directive.h \
  src/full/formats/scan_entry.c src/full/formats/scan_number.c src/full/formats/scan_number.h
dist_man3_MANS += man/scanf_s.3
full_sources += src/full/formats/opening.c src/full/formats/stream_names.c \
  src/full/formats/temporary.c
dist_man3_MANS += man/_wfopen.3 man/tmpnam_s.3 man/_fseeki64.3
unit_tests += tests/formats.test
EXTRA_DIST += tests/full/formats
all_tests += tests/plain_names.test
