# The pkg-config files and the CMake package. Make fills them in, and not configure, so that they
# hold the directories that are in force when installing.

pkgconfigdir = $(libdir)/pkgconfig
release_packages = pkg/msvccompat.pc pkg/msvccompat-lean.pc pkg/msvccompat-full.pc
debug_packages = pkg/msvccompat-debug.pc pkg/msvccompat-lean-debug.pc pkg/msvccompat-full-debug.pc
pkgconfig_DATA = $(release_packages)
if DEBUG_LIBRARY
pkgconfig_DATA += $(debug_packages)
endif

cmakedir = $(libdir)/cmake/msvccompat
cmake_DATA = pkg/msvccompat-config.cmake pkg/msvccompat-config-version.cmake

# From -O1, compilers delete allocations that look unused, and stores just before free; see also
# include/msvc-debug. And glibc declares its functions "leaf", which tells GCC that they call no hook
# of the program's, so that attribute becomes a harmless one.
keep_allocations = -fno-builtin-free -fno-builtin-posix_memalign -D__leaf__=__unused__

# Both the anchor and the refusal are for the linkers that read GNU scripts.
anchor_flags =
static_refusal =
if DEBUG_LIBRARY
if HAVE_LD_VERSION_SCRIPT
anchor_flags += -Wl,-u,msvccompat_anchor -lmsvccompat-anchor
static_refusal += libmsvccompat-debug.a
lib_LIBRARIES = libmsvccompat-anchor.a
endif
endif
libmsvccompat_anchor_a_CPPFLAGS = -I$(srcdir)/include/msvc -D_DEBUG
libmsvccompat_anchor_a_CFLAGS = $(library_cflags) -fPIC
libmsvccompat_anchor_a_SOURCES = pkg/anchor.c

install-static-refusal:
	for name in $(static_refusal); do \
	  $(INSTALL_DATA) $(srcdir)/pkg/libmsvccompat-debug.ld '$(DESTDIR)$(libdir)'/$$name || exit; done
uninstall-static-refusal:
	rm -f '$(DESTDIR)$(libdir)/libmsvccompat-debug.a'
.PHONY: install-static-refusal uninstall-static-refusal

# As with MSVC, several C files may each hold "int count;". And compilers must neither fold nor
# check Microsoft's formats by ISO's rules.
full_cflags = -fcommon -fno-builtin-printf -fno-builtin-fprintf -fno-builtin-sprintf \
  -fno-builtin-snprintf -fno-builtin-vprintf -fno-builtin-vfprintf -fno-builtin-vsprintf \
  -fno-builtin-vsnprintf -fno-builtin-scanf -fno-builtin-fscanf -fno-builtin-sscanf \
  -fno-builtin-vscanf -fno-builtin-vfscanf -fno-builtin-vsscanf

package_files = $(release_packages) $(debug_packages) $(cmake_DATA)
$(package_files): package-settings
	$(AM_V_GEN)$(MKDIR_P) pkg && sed -e 's|@prefix[@]|$(prefix)|' -e 's|@libdir[@]|$(libdir)|' \
	  -e 's|@includedir[@]|$(includedir)|' -e 's|@VERSION[@]|$(VERSION)|' \
	  -e 's|@LIBS[@]|$(LIBS)|' -e 's|@KEEP_ALLOCATIONS[@]|$(keep_allocations)|' \
	  -e 's|@FULL_CFLAGS[@]|$(full_cflags)|' -e 's|@ANCHOR[@]|$(anchor_flags)|' \
	  $(srcdir)/$@.in >$@

package_templates = $(release_packages:.pc=.pc.in) $(debug_packages:.pc=.pc.in) \
  $(cmake_DATA:.cmake=.cmake.in)

# Rewritten only when something changed, so that "sudo make install" builds nothing.
package-settings: always
	@settings=$$(echo '$(prefix) $(libdir) $(includedir) $(VERSION) $(LIBS) $(anchor_flags)'; \
	  cd $(srcdir) && cat pkg/local.mk $(package_templates) | cksum); \
	test "$$settings" = "$$(cat $@ 2>/dev/null)" || echo "$$settings" >$@
always:
.PHONY: always

project_tests += tests/project/released.test tests/project/fetch.test

CLEANFILES += $(package_files) package-settings
EXTRA_DIST += $(package_templates) pkg/libmsvccompat-debug.ld
