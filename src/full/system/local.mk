# The sources, headers, manual pages and tests of this part of the full profile.

dist_full_HEADERS += include/msvc-full/share.h
