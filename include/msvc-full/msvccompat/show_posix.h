/* Undoes hide_posix.h. */
#pragma GCC system_header

#pragma pop_macro("gamma")
#pragma pop_macro("random")
