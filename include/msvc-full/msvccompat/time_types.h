/* The time types of fixed width. */
#ifndef MSVCCOMPAT_FULL_TIME_TYPES_H
#define MSVCCOMPAT_FULL_TIME_TYPES_H
#pragma GCC system_header

typedef int __time32_t;

/* Programs mix pointers to this and to time_t, so where time_t is a 64-bit long this is too. */
#ifdef __LP64__
typedef long __time64_t;
#else
typedef long long __time64_t;
#endif

#endif
