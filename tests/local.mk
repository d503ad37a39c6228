# Each test is a script that builds its programs against a staged install, as a user would, and
# speaks TAP. "make check TESTS=tests/unit.test" runs one.

unit_tests = tests/unit.test
core_tests = $(unit_tests) tests/leaks.test tests/conformance.test tests/exports.test \
  tests/options.test tests/mixing.test
all_tests = tests/headers.test $(core_tests) tests/tools.test tests/docs.test
TESTS = $(all_tests)

# These need a git checkout and the maintainers' tools. "./dev check project" runs them.
project_tests = tests/project/lint.test tests/project/package.test tests/project/fuzz.test \
  tests/project/abi.test tests/project/layers.test

# For a cross build whose programs cannot run.
macos_tests = tests/project/macos.test

TEST_EXTENSIONS = .test
TEST_LOG_DRIVER = AM_TAP_AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/tap-driver.sh

AM_TESTS_ENVIRONMENT = export top='$(abs_srcdir)' builddir='$(abs_builddir)' \
  stage='$(abs_builddir)/stage' \
  libdir='$(abs_builddir)/stage$(libdir)' includedir='$(abs_builddir)/stage$(includedir)' \
  mandir='$(abs_builddir)/stage$(mandir)' CC='$(CC)' CXX='$(CXX)' CFLAGS='$(CFLAGS)' \
  LDFLAGS='$(LDFLAGS)' NM='$(NM)' AWK='$(AWK)' EMULATOR='$(EMULATOR)' cmocka='$(HAVE_CMOCKA)' \
  interposition='$(INTERPOSITION)'  size_t='$(MANGLED_SIZE_T)' \
  werror='$(WARN_CFLAGS)' version_script='$(VERSION_SCRIPT)';

check_DATA = stage
stage: all-am
	@rm -rf stage
	@$(MAKE) $(AM_MAKEFLAGS) install-am DESTDIR='$(abs_builddir)/stage' >stage.log 2>&1 || \
	  { cat stage.log; exit 1; }

clean-tests:
	rm -rf stage stage.log tests/run
.PHONY: stage clean-tests

EXTRA_DIST += $(TESTS) tests/conformance tests/fuzz tests/headers tests/programs tests/support \
  tests/unit
