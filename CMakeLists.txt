# For FetchContent and add_subdirectory. While CMake configures, this builds and installs the
# libraries in the build folder with ./configure and make, and then loads the installed package.
# So the targets are those of find_package(msvccompat CONFIG).
cmake_minimum_required(VERSION 3.14)
project(msvccompat LANGUAGES C)

set(MSVCCOMPAT_CONFIGURE_ARGUMENTS "" CACHE STRING "More arguments for msvccompat's configure")
find_program(MSVCCOMPAT_MAKE NAMES gmake make)
set(build "${PROJECT_BINARY_DIR}/build")
set(prefix "${PROJECT_BINARY_DIR}/install")

function(msvccompat_run folder)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${folder}"
    RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(NOT status EQUAL 0)
    list(JOIN ARGN " " command)
    message(FATAL_ERROR "msvccompat: ${command} failed (${status}):\n${output}")
  endif()
endfunction()

set(arguments "--prefix=${prefix}" "--libdir=${prefix}/lib" "CC=${CMAKE_C_COMPILER}")
if(CMAKE_CXX_COMPILER)
  list(APPEND arguments "CXX=${CMAKE_CXX_COMPILER}")
endif()
list(APPEND arguments ${MSVCCOMPAT_CONFIGURE_ARGUMENTS})

# A git clone has no configure. A tarball needs no autotools, whatever unpacking did to its times.
if(NOT EXISTS "${PROJECT_SOURCE_DIR}/configure")
  message(STATUS "Running msvccompat's bootstrap")
  msvccompat_run("${PROJECT_SOURCE_DIR}" sh ./bootstrap)
endif()
if(NOT EXISTS "${PROJECT_SOURCE_DIR}/.git")
  set(without_autotools ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=:)
endif()

if(NOT EXISTS "${build}/Makefile" OR NOT "${arguments}" STREQUAL "${MSVCCOMPAT_CONFIGURED_WITH}")
  message(STATUS "Building msvccompat")
  file(REMOVE_RECURSE "${build}" "${prefix}")
  file(MAKE_DIRECTORY "${build}")
  msvccompat_run("${build}" sh "${PROJECT_SOURCE_DIR}/configure" ${arguments})
  set(MSVCCOMPAT_CONFIGURED_WITH "${arguments}" CACHE INTERNAL "")
endif()

# Installing with -C keeps the times of unchanged headers, so that nothing is compiled again.
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
msvccompat_run("${build}" "${MSVCCOMPAT_MAKE}" -j${jobs} ${without_autotools})
msvccompat_run("${build}" "${MSVCCOMPAT_MAKE}" ${without_autotools} install DESTDIR=
  "INSTALL=/bin/sh ${PROJECT_SOURCE_DIR}/build-aux/install-sh -C")

set(_msvccompat_scope GLOBAL)
include("${prefix}/lib/cmake/msvccompat/msvccompat-config.cmake")
