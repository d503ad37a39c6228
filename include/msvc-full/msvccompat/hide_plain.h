/* Moves the system's printf and its kin out of the way while the system's headers are read. They
   come with inline bodies, assembler names and format checks that no later declaration can undo.
   plain.h removes these macros again, and puts back any that the program had. */
#pragma GCC system_header

/* clang-format off */
#define MSVCCOMPAT_PLAIN_NAMES(each) \
    each(printf) each(vprintf) each(fprintf) each(vfprintf) each(sprintf) each(vsprintf) \
    each(snprintf) each(vsnprintf) each(scanf) each(vscanf) each(fscanf) each(vfscanf) \
    each(sscanf) each(vsscanf) each(wprintf) each(vwprintf) each(fwprintf) each(vfwprintf) \
    each(swprintf) each(vswprintf) each(wscanf) each(vwscanf) each(fwscanf) each(vfwscanf) \
    each(swscanf) each(vswscanf) each(fputwc) each(putwc) each(putwchar) each(fputws) \
    each(fgetwc) each(getwc) each(getwchar) each(fgetws) each(ungetwc) \
    each(fopen) each(freopen) each(perror) each(rewind) each(getline)
/* clang-format on */

#define MSVCCOMPAT_MACRO_PRAGMA(text) _Pragma(#text)
#define MSVCCOMPAT_PUSH_MACRO(name) MSVCCOMPAT_MACRO_PRAGMA(push_macro(#name))
#define MSVCCOMPAT_POP_MACRO(name) MSVCCOMPAT_MACRO_PRAGMA(pop_macro(#name))
MSVCCOMPAT_PLAIN_NAMES(MSVCCOMPAT_PUSH_MACRO)

#define printf msvccompat_hidden_printf
#define vprintf msvccompat_hidden_vprintf
#define fprintf msvccompat_hidden_fprintf
#define vfprintf msvccompat_hidden_vfprintf
#define sprintf msvccompat_hidden_sprintf
#define vsprintf msvccompat_hidden_vsprintf
#define snprintf msvccompat_hidden_snprintf
#define vsnprintf msvccompat_hidden_vsnprintf
#define scanf msvccompat_hidden_scanf
#define vscanf msvccompat_hidden_vscanf
#define fscanf msvccompat_hidden_fscanf
#define vfscanf msvccompat_hidden_vfscanf
#define sscanf msvccompat_hidden_sscanf
#define vsscanf msvccompat_hidden_vsscanf
#define wprintf msvccompat_hidden_wprintf
#define vwprintf msvccompat_hidden_vwprintf
#define fwprintf msvccompat_hidden_fwprintf
#define vfwprintf msvccompat_hidden_vfwprintf
#define swprintf msvccompat_hidden_swprintf
#define vswprintf msvccompat_hidden_vswprintf
#define wscanf msvccompat_hidden_wscanf
#define vwscanf msvccompat_hidden_vwscanf
#define fwscanf msvccompat_hidden_fwscanf
#define vfwscanf msvccompat_hidden_vfwscanf
#define swscanf msvccompat_hidden_swscanf
#define vswscanf msvccompat_hidden_vswscanf
#define fputwc msvccompat_hidden_fputwc
#define putwc msvccompat_hidden_putwc
#define putwchar msvccompat_hidden_putwchar
#define fputws msvccompat_hidden_fputws
#define fgetwc msvccompat_hidden_fgetwc
#define getwc msvccompat_hidden_getwc
#define getwchar msvccompat_hidden_getwchar
#define fgetws msvccompat_hidden_fgetws
#define ungetwc msvccompat_hidden_ungetwc
#define fopen msvccompat_hidden_fopen
#define freopen msvccompat_hidden_freopen
#define perror msvccompat_hidden_perror
#define rewind msvccompat_hidden_rewind

/* Windows has no getline, and textbooks have C programs define one. C++ can overload it. */
#ifndef __cplusplus
#undef getline
#define getline msvccompat_hidden_getline
#endif
