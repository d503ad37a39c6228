# The sources, headers, manual pages and tests of this part of the full profile.

unit_tests += tests/system.test
EXTRA_DIST += tests/full/system

# What the system offers.
runtime_sources += compat/files.c compat/files.h compat/machine.c compat/machine.h

# The headers for files.
dist_full_HEADERS += include/msvc-full/direct.h include/msvc-full/fcntl.h include/msvc-full/io.h \
  include/msvc-full/share.h
dist_fullparts_HEADERS += include/msvc-full/msvccompat/file_names.h \
  include/msvc-full/msvccompat/find.h include/msvc-full/msvccompat/posix_name.h \
  include/msvc-full/msvccompat/time_member.h
fullsysdir = $(fulldir)/sys
dist_fullsys_HEADERS = include/msvc-full/sys/locking.h include/msvc-full/sys/stat.h \
  include/msvc-full/sys/timeb.h include/msvc-full/sys/types.h include/msvc-full/sys/utime.h

# Files by name.
full_sources += src/full/system/directories.c src/full/system/file.c src/full/system/file.h \
  src/full/system/names.c src/full/system/unused_name.c
dist_man3_MANS += man/_access.3

# Share modes.
full_sources += src/full/system/sharing.c src/full/system/sharing.h

# Reading and writing.
full_sources += src/full/system/positions.c src/full/system/transfer.c \
  src/full/system/translation.c src/full/system/translation.h
dist_man3_MANS += man/_read.3

# Opening and closing.
full_sources += src/full/system/descriptors.c src/full/system/opening.c
dist_man3_MANS += man/_open.3

# Status and times.
full_sources += src/full/system/file_times.c src/full/system/present.c src/full/system/status.c
dist_man3_MANS += man/_stat.3

# Searches.
full_sources += src/full/system/find.c src/full/system/listing.c src/full/system/listing.h \
  src/full/system/pattern.c src/full/system/pattern.h
dist_man3_MANS += man/_findfirst.3

# The terminal.
full_sources += src/full/system/keyboard.c src/full/system/keyboard.h src/full/system/keys.c \
  src/full/system/keys.h src/full/system/terminal.c src/full/system/terminal.h

# <conio.h>.
full_sources += src/full/system/console_input.c src/full/system/console_output.c \
  src/full/system/console_scan.c
dist_full_HEADERS += include/msvc-full/conio.h
dist_man3_MANS += man/_getch.3

# Threads and processes.
full_sources += src/full/system/command.c src/full/system/threads.c
dist_full_HEADERS += include/msvc-full/process.h
dist_fullparts_HEADERS += include/msvc-full/msvccompat/command.h
dist_man3_MANS += man/_beginthread.3

# The parts of <windows.h>.
dist_fullparts_HEADERS += include/msvc-full/msvccompat/interlocked.h \
  include/msvc-full/msvccompat/min_max.h include/msvc-full/msvccompat/windows_types.h

# <windows.h>.
full_sources += src/full/system/channel.h src/full/system/clocks.c \
  src/full/system/critical_section.c src/full/system/debugger.c src/full/system/identity.c
dist_full_HEADERS += include/msvc-full/windows.h
dist_man3_MANS += man/OutputDebugString.3
release_sources += src/full/system/channel_release.c
debug_sources += src/debug/crtdbg/channel.c

# Where the file system ignores case, the second spelling is there once the first is. It is no
# link, because Clang would warn that the spelling differs from the file's.
install-data-local: install-second-spelling
install-second-spelling: install-dist_fullHEADERS
	cd '$(DESTDIR)$(fulldir)' && \
	  { test -e Windows.h || { echo '#include <windows.h>' >Windows.h && chmod 644 Windows.h; }; }

uninstall-local: uninstall-second-spelling
uninstall-second-spelling:
	rm -f '$(DESTDIR)$(fulldir)/Windows.h'
.PHONY: install-second-spelling uninstall-second-spelling
