/* Lets std::wcout, wcerr, wclog and wcin share their streams with narrow text. The C++ library's
   own buffers call the system's wide functions, which shut narrow output out, and in the "C"
   locale know only ASCII. These call the full profile's. Follows <iostream>. */
#if !defined MSVCCOMPAT_WIDE_CONSOLE_H && !defined MSVCCOMPAT_NO_IMPLICIT &&                       \
    !defined MSVCCOMPAT_SYSTEM_STDIO
#define MSVCCOMPAT_WIDE_CONSOLE_H
#pragma GCC system_header

#include <stdio.h>

extern "C++" {
/* Has no buffer of its own, so text keeps its order. Stays in place until it is destroyed. */
class msvccompat_wide_buffer : public std::wstreambuf
{
  public:
    msvccompat_wide_buffer(std::wios &__owner, FILE *__stream, bool __wanted)
        : __user(__owner), __file(__stream), __last(WEOF), __previous(__owner.rdbuf())
    {
        if (__wanted)
            __user.rdbuf(this);
    }
    ~msvccompat_wide_buffer()
    {
        if (__user.rdbuf() == this)
            __user.rdbuf(__previous);
    }

  private:
    int_type overflow(int_type __character)
    {
        return __character == WEOF ? 0 : ::fputwc((wchar_t)__character, __file);
    }
    int sync()
    {
        return __file == stdin ? 0 : ::fflush(__file);
    }
    int_type underflow()
    {
        return ::ungetwc(::fgetwc(__file), __file);
    }
    int_type uflow()
    {
        return __last = ::fgetwc(__file);
    }
    int_type pbackfail(int_type __character)
    {
        const int_type __result = ::ungetwc(__character == WEOF ? __last : __character, __file);
        __last = WEOF;
        return __result;
    }

    std::wios &__user;
    FILE *__file;
    int_type __last;
    std::wstreambuf *__previous;
};

/* Every source file has one. The first to be made does the work, and is the last to go. */
static struct msvccompat_wide_console {
    std::ios_base::Init __standard_streams;
    bool __first;
    msvccompat_wide_buffer __wcin, __wcout, __wcerr, __wclog;

    msvccompat_wide_console()
        : __first(msvccompat_claim_console() != 0), __wcin(std::wcin, stdin, __first),
          __wcout(std::wcout, stdout, __first), __wcerr(std::wcerr, stderr, __first),
          __wclog(std::wclog, stderr, __first)
    {
    }
} msvccompat_wide_console_of_file;
}

#endif
