# The pkg-config files and the CMake package. Make fills them in, and not configure, so that they
# hold the directories that are in force when installing.

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = pkg/msvccompat.pc pkg/msvccompat-full.pc
if DEBUG_LIBRARY
pkgconfig_DATA += pkg/msvccompat-debug.pc pkg/msvccompat-full-debug.pc
endif

cmakedir = $(libdir)/cmake/msvccompat
cmake_DATA = pkg/msvccompat-config.cmake pkg/msvccompat-config-version.cmake

# From -O1, compilers delete allocations that look unused, and stores just before free.
keep_allocations = -fno-builtin-malloc -fno-builtin-calloc -fno-builtin-realloc \
  -fno-builtin-free -fno-builtin-strdup -fno-builtin-strndup -fno-builtin-aligned_alloc \
  -fno-builtin-posix_memalign

package_files = pkg/msvccompat.pc pkg/msvccompat-debug.pc pkg/msvccompat-full.pc \
  pkg/msvccompat-full-debug.pc $(cmake_DATA)
$(package_files): package-settings
	$(AM_V_GEN)$(MKDIR_P) pkg && sed -e 's|@prefix[@]|$(prefix)|' -e 's|@libdir[@]|$(libdir)|' \
	  -e 's|@includedir[@]|$(includedir)|' -e 's|@VERSION[@]|$(VERSION)|' \
	  -e 's|@LIBS[@]|$(LIBS)|' -e 's|@KEEP_ALLOCATIONS[@]|$(keep_allocations)|' \
	  $(srcdir)/$@.in >$@

package_templates = pkg/msvccompat.pc.in pkg/msvccompat-debug.pc.in \
  pkg/msvccompat-full.pc.in pkg/msvccompat-full-debug.pc.in \
  pkg/msvccompat-config.cmake.in pkg/msvccompat-config-version.cmake.in

# Rewritten only when something changed, so that "sudo make install" builds nothing.
package-settings: always
	@settings=$$(echo '$(prefix) $(libdir) $(includedir) $(VERSION) $(LIBS) $(keep_allocations)'; \
	  cd $(srcdir) && cat $(package_templates) | cksum); \
	test "$$settings" = "$$(cat $@ 2>/dev/null)" || echo "$$settings" >$@
always:
.PHONY: always

CLEANFILES += $(package_files) package-settings
EXTRA_DIST += $(package_templates)
