/* Leaks in the way that the argument names, for the options to check at exit. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include <crtdbg.h>

#include "bytes.h"

#define SCENE __attribute__((noinline)) static void

SCENE small_blocks(void)
{
    for (int i = 0; i < 1000; i++)
        opaque(malloc(24)); /* small */
}

SCENE large_block(void)
{
    opaque(malloc(100000)); /* large */
}

SCENE two_sites(void)
{
    small_blocks();
    large_block(); /* caller */
}

SCENE damaged(void)
{
    small_blocks();
    unsigned char *block = opaque(malloc(5));
    block[5] = 1;
}

/* More stacks than a summary has room for at first, and deeper ones than it shows. */
SCENE branch(unsigned levels, unsigned path)
{
    if (levels == 0)
        opaque(malloc(path % 512 + 1)); /* leaf */
    else if (path >> (levels - 1) & 1)
        branch(levels - 1, path); /* NOLINT(bugprone-branch-clone) */
    else
        branch(levels - 1, path);
}

SCENE many_stacks(void)
{
    for (unsigned path = 0; path < 512; path++)
        branch(9, path);
}

SCENE deep(void)
{
    for (int i = 0; i < 5; i++)
        branch(26, 0x1555555);
}

static int announce(int type, char *message, int *result)
{
    (void)type, (void)result;
    if (message[0] == '{')
        fprintf(stderr, "hook\n");
    return 0;
}

static void dump_client(void *block, size_t size)
{
    (void)block;
    fprintf(stderr, "client %zu\n", size);
}

SCENE with_client(void)
{
    _CrtSetDumpClient(dump_client);
    for (size_t size = 1; size <= 2; size++)
        opaque(_malloc_dbg(size, _CLIENT_BLOCK, "client.c", 1));
}

SCENE with_hook(void)
{
    _CrtSetReportHook(announce);
    large_block();
    large_block();
}

SCENE to_file(void)
{
    _CrtSetReportMode(_CRT_WARN, _CRTDBG_MODE_FILE);
    _CrtSetReportFile(_CRT_WARN, _CRTDBG_FILE_STDOUT);
    two_sites();
}

SCENE to_both(void)
{
    to_file();
    _CrtSetReportMode(_CRT_WARN, _CRTDBG_MODE_FILE | _CRTDBG_MODE_DEBUG);
    printf("earlier\n");
}

SCENE asked(void)
{
    large_block();
    printf("%d\n", _CrtDumpMemoryLeaks());
}

/* The parent has a finding first, which is none of the child's. */
SCENE forked(void)
{
    void *block = opaque(malloc(3));
    _CrtDumpMemoryLeaks();
    free(block);
    if (fork() == 0)
        exit(0);
    int status;
    wait(&status);
    printf("child %d\n", status);
}

SCENE overrun(void)
{
    unsigned char *block = opaque(malloc(5));
    block[5] = 1;
    free(block); /* guilty */
}

SCENE clean(void)
{
}

SCENE odd_name(void);

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } scenes[] = {{"two_sites", two_sites}, {"damaged", damaged},    {"many_stacks", many_stacks},
                  {"deep", deep},           {"client", with_client}, {"hook", with_hook},
                  {"to_file", to_file},     {"to_both", to_both},    {"asked", asked},
                  {"forked", forked},       {"overrun", overrun},    {"clean", clean},
                  {"odd_name", odd_name}};
    for (size_t i = 0; argc > 1 && i < sizeof scenes / sizeof *scenes; i++)
        if (strcmp(argv[1], scenes[i].name) == 0)
            return scenes[i].run(), chdir("/"); /* main */
    return 2;
}

SCENE odd_name(void)
{
#line 7 "/odd/a \"b\"\\%#?\t\303\251.c"
    opaque(malloc(1));
}
