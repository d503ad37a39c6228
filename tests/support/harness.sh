# shellcheck shell=sh
# What every test script starts with: a directory of its own, the staged install, and TAP output.
# tests/local.mk supplies the lower-case variables.

set -u
work=$PWD/tests/run/$(basename "$0" .test)
rm -rf "$work" && mkdir -p "$work" && cd "$work" || exit 99
unset MSVCCOMPAT_OPTIONS MAKEFLAGS MFLAGS MAKELEVEL
export LC_ALL=C
# shellcheck disable=SC3045
ulimit -c 0

count=0
trap 'echo "1..$count"' EXIT

result() {
    count=$((count + 1))
    printf '%s %d - %s\n' "$1" "$count" "$2"
}

skip() {
    result ok "$1 # SKIP $2"
}

# check DESCRIPTION COMMAND...: passes if the command does, and shows its output if not.
check() {
    description=$1
    shift
    if ("$@") >check.out 2>&1; then
        result ok "$description"
    else
        result 'not ok' "$description"
        $AWK -v all="$(wc -l <check.out)" 'NR <= 50 || NR > all - 50 { print "# " $0 }' check.out
    fi
}

# slow DESCRIPTION COMMAND...: a check that keeps the compiler busy. "./dev check" skips these.
slow() {
    ! needs "$1" patience || check "$@"
}

# needs DESCRIPTION FEATURE...: true if all are here, and otherwise records a skip.
needs() {
    description=$1
    shift
    for feature; do
        has "$feature" || {
            skip "$description" "needs $feature"
            return 1
        }
    done
}

# has FEATURE: one of the words below, a macro of config.h, or the name of a command.
has() {
    case $1 in
    debug) [ -f "$libdir/pkgconfig/msvccompat-debug.pc" ] ;;
    unwatched) case "$CFLAGS $EMULATOR" in *=address* | *=thread* | *valgrind*) false ;; esac ;;
    tracking) has debug && has unwatched && [ "$interposition" = yes ] ;;
    lines) has BACKTRACE_HEADER ;;
    stacks) has HAVE_UNWIND_BACKTRACE ;;
    [A-Z]*) grep -q "^#define $1 " "$builddir/config.h" ;;
    c++) [ "$CXX" != false ] ;;
    glibc) printf '#include <stdio.h>\n__GLIBC__\n' | $CC -E - | tail -n 1 | grep -q '^[0-9]' ;;
    unsanitized) [ "${CFLAGS#*-fsanitize}" = "$CFLAGS" ] ;;
    patience) [ -z "${SKIP_SLOW_CHECKS-}" ] ;;
    direct) [ -z "$EMULATOR" ] ;;
    # The programs run directly, beside the system's own libraries and tools.
    native) has direct && has unsanitized && has glibc && has c++ ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

has unwatched || export WATCHED=1

# libraries [PROFILE]: the packages of a profile that this build has, by the names that flags takes.
libraries() {
    echo "${1-release}"
    ! has debug || echo "${1+$1-}debug"
}

# flags release|debug|PROFILE|PROFILE-debug OPTION...: what pkg-config says.
flags() {
    [ "$1" = release ] && package=msvccompat || package=msvccompat-$1
    shift
    PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$libdir/pkgconfig PKG_CONFIG_SYSROOT_DIR=$stage \
        PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 pkg-config "$@" $package
}

# build OUTPUT release|debug|none ARGUMENT...: compiles and links, as C++ if a source is.
build() {
    output=$1 library=$2
    shift 2
    case $* in *.cpp*) compiler="$CXX -std=c++17" ;; *) compiler=$CC ;; esac
    [ "$library" = none ] || set -- "$@" $(flags "$library" --cflags --libs)
    $compiler $CFLAGS -g -pthread -D_GNU_SOURCE -Wall -Wextra ${werror:+-Werror} \
        -I"$top/tests/support" -o "$output" "$@" $LDFLAGS -Wl,-rpath,"$libdir"
}

# run STATUS [NAME=VALUE...] ./PROGRAM ARGUMENT...: runs a program that was built here into the
# files out and err, and checks its status. The limit only turns a deadlock into a failure.
run() {
    expected=$1
    shift
    (
        while [ "${1#[A-Z]*=}" != "$1" ]; do
            export "${1?}"
            shift
        done
        exec timeout 600 $EMULATOR "$@"
    ) >out 2>err
    status=$?
    cat out err
    echo "status $status"
    [ "$status" -eq "$expected" ]
}

# lines FILE COUNT PATTERN: that many lines match the extended regular expression.
lines() {
    found=$(grep -c -a -E -e "$3" "$1")
    [ "$found" -eq "$2" ] || {
        echo "$1: $found lines match $3, not $2"
        false
    }
}

# line_of FILE WORD: the number of the source line that is marked with the comment /* WORD */.
line_of() {
    grep -n -F "/* $2 */" "$1" | cut -d: -f1
}

# suite release|debug SOURCE ARGUMENT...: builds a cmocka program, and relays its results.
# The script may name a function in suite_runner, which then makes each run.
suite() {
    library=$1 source=$2
    shift 2
    name=$(basename "${source%.*}").$library
    if [ "$cmocka" = yes ]; then
        set -- "$@" -lcmocka
    else
        set -- "$@" -I"$top/tests/support/standalone"
    fi
    : >out
    check "$name runs to its end" ${suite_runner-} run_suite "$@"
    while read -r line; do
        case $line in
        'not ok '*'# SKIP'* | 'ok '*'# SKIP'*) skip "$name: ${line#*SKIP }" 'not in this build' ;;
        'ok '*) result ok "$name: ${line#* - }" ;;
        'not ok '*) result 'not ok' "$name: ${line#* - }" ;;
        esac
    done <out
}

# The program must give as many results as it announced; a skip is a result.
run_suite() {
    build "$name" "$library" "$source" "$@" && run 0 CMOCKA_MESSAGE_OUTPUT=TAP "./$name" &&
        lines out 1 "^1\.\.$(grep -c -a -E '^(not )?ok ' out)\$"
}

# listed GROUPS: the names that build-aux/exports.txt has in those groups, sorted.
listed() {
    $AWK -v groups="$1" -v size_t="$size_t" -f "$top/build-aux/exports.awk" \
        "$top/build-aux/exports.txt" | sort
}
