/* Makes the one mistake that its argument names. Windows lets each of them pass. */
#include <cstdlib>
#include <cstring>
#include <map>
#include <memory>
#include <string>
#include <thread>

#include "bytes.h"

struct Base {
    int first;
};

struct Derived : Base {
    int second;
};

template <typename Type> static Type *hide(Type *pointer)
{
    return reinterpret_cast<Type *>(opaque(pointer));
}

static void write_after_free(size_t size)
{
    unsigned char *stale = opaque(calloc(1, size)); /* made */
    free(opaque(stale));                            /* freed */
    stale[40] = 1;
}

static void churn(size_t size, size_t count)
{
    void **blocks = new void *[count];
    for (int round = 0; round < 2; round++) {
        for (size_t i = 0; i < count; i++)
            blocks[i] = opaque(calloc(1, size)); /* reused */
        for (size_t i = 0; i < count; i++)
            free(blocks[i]);
    }
    delete[] blocks;
}

static void correct()
{
    struct alignas(128) Wide {
        char bytes[128];
    };
    std::thread other(churn, 64, 3000);
    std::map<std::string, std::unique_ptr<std::string[]>> table;
    for (int i = 0; i < 1000; i++)
        table[std::to_string(i % 77)] = std::make_unique<std::string[]>(i % 5);
    delete hide(new Wide());
    delete[] hide(new Wide[3]());
    free(realloc(strdup("text"), 70000));
    churn(200000, 50);
    other.join();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*make)();
    } mistakes[] = {
        {"array_as_single", [] { delete hide(new int[4]()); }},
        {"single_as_array", [] { delete[] hide(new int()); }},
        {"new_as_malloc", [] { free(hide(new int())); }},
        {"new_resized", [] { free(realloc(hide(new char[4]()), 9)); }},
        {"malloc_as_new", [] { delete static_cast<int *>(hide(calloc(1, sizeof(int)))); }},
        {"base_deleted", [] { delete hide<Base>(new Derived()); }},
        {"stale_at_exit", [] { write_after_free(64); }},
        {"large_stale_at_exit", [] { write_after_free(600000); }},
        {"stale_then_reused", [] { churn(32, 100), write_after_free(64), churn(64, 3000); }},
        {"stale_then_outgrown", [] { write_after_free(600000), churn(300000, 100); }},
        {"overrun_never_freed", [] { opaque(calloc(1, 5))[5] = 0; }},
        {"correct", correct},
    };
    for (const auto &mistake : mistakes)
        if (argc == 2 && strcmp(argv[1], mistake.name) == 0)
            return mistake.make(), 0;
    return 2;
}
