# The sources, headers, manual pages and tests of this part of the full profile.
