/* Installed as libmsvccompat-debug.a, which a static link finds. The linker stops at a missing
   input before anything else, and prints its name. */
INPUT("a static msvccompat-debug: the debug heap replaces malloc through the dynamic loader, so link without -static, or use the release library")
