/* The basic types of <windows.h>. Each has the width that it has on Windows, except WCHAR, which
   must hold what L"" makes. */
#ifndef MSVCCOMPAT_WINDOWS_TYPES_H
#define MSVCCOMPAT_WINDOWS_TYPES_H
#pragma GCC system_header

#include <msvccompat/full.h>

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef MAX_PATH
#define MAX_PATH 260
#endif
#define WINAPI
#define VOID void
#define CONST const

typedef char CHAR, *PCHAR, *PSTR, *LPSTR;
typedef wchar_t WCHAR, *PWCHAR, *PWSTR, *LPWSTR;
typedef const char *PCSTR, *LPCSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef void *PVOID, *LPVOID, *HANDLE, **PHANDLE, **LPHANDLE;
typedef const void *LPCVOID;
typedef float FLOAT, *PFLOAT;
typedef double DOUBLE;

typedef signed char INT8, *PINT8;
typedef unsigned char BYTE, *PBYTE, *LPBYTE, UCHAR, *PUCHAR, UINT8, *PUINT8, BOOLEAN, *PBOOLEAN;
typedef short SHORT, *PSHORT, INT16, *PINT16;
typedef unsigned short WORD, *PWORD, *LPWORD, USHORT, *PUSHORT, UINT16, *PUINT16;
typedef int BOOL, *PBOOL, *LPBOOL, INT, *PINT, *LPINT, INT32, *PINT32;
typedef int LONG, *PLONG, *LPLONG, LONG32, *PLONG32, HRESULT;
typedef unsigned int UINT, *PUINT, UINT32, *PUINT32, ULONG, *PULONG, ULONG32, *PULONG32;
typedef unsigned int DWORD, *PDWORD, *LPDWORD, DWORD32, *PDWORD32;
typedef long long LONGLONG, *PLONGLONG, LONG64, *PLONG64, INT64, *PINT64;
typedef unsigned long long ULONGLONG, *PULONGLONG, ULONG64, *PULONG64, UINT64, *PUINT64;
typedef unsigned long long DWORDLONG, *PDWORDLONG, DWORD64, *PDWORD64;

typedef intptr_t INT_PTR, *PINT_PTR, LONG_PTR, *PLONG_PTR, SSIZE_T, *PSSIZE_T;
typedef uintptr_t UINT_PTR, *PUINT_PTR, ULONG_PTR, *PULONG_PTR, DWORD_PTR, *PDWORD_PTR;
typedef size_t SIZE_T, *PSIZE_T;

#ifdef UNICODE
#define __TEXT(text) L##text
#define MSVCCOMPAT_TEXT_UNIT wchar_t
#define MSVCCOMPAT_TEXT_BYTE wchar_t
#else
#define __TEXT(text) text
#define MSVCCOMPAT_TEXT_UNIT char
#define MSVCCOMPAT_TEXT_BYTE unsigned char
#endif
#define TEXT(text) __TEXT(text)

typedef MSVCCOMPAT_TEXT_UNIT *PTSTR, *LPTSTR;
typedef const MSVCCOMPAT_TEXT_UNIT *PCTSTR, *LPCTSTR;
#ifndef _TCHAR_DEFINED
#define _TCHAR_DEFINED
typedef MSVCCOMPAT_TEXT_UNIT TCHAR, *PTCHAR;
typedef MSVCCOMPAT_TEXT_BYTE TBYTE, *PTBYTE;
#endif

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define MSVCCOMPAT_HALVES(high)                                                                    \
    high HighPart;                                                                                 \
    DWORD LowPart
#else
#define MSVCCOMPAT_HALVES(high)                                                                    \
    DWORD LowPart;                                                                                 \
    high HighPart
#endif

#define MSVCCOMPAT_LARGE(name, high, whole)                                                        \
    typedef union _##name {                                                                        \
        __extension__ struct {                                                                     \
            MSVCCOMPAT_HALVES(high);                                                               \
        };                                                                                         \
        struct {                                                                                   \
            MSVCCOMPAT_HALVES(high);                                                               \
        } u;                                                                                       \
        whole QuadPart;                                                                            \
    } name, *P##name

MSVCCOMPAT_LARGE(LARGE_INTEGER, LONG, LONGLONG);
MSVCCOMPAT_LARGE(ULARGE_INTEGER, DWORD, ULONGLONG);

#endif
