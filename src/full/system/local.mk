# The sources, headers, manual pages and tests of this part of the full profile.

unit_tests += tests/system.test
EXTRA_DIST += tests/full/system

# What the system offers.
runtime_sources += compat/files.c compat/files.h compat/machine.c compat/machine.h
