// The ways of leaking a block in C++.
#include <cxxabi.h>
#include <memory>
#include <string>
#include <vector>

#include "leak.h"

namespace
{
struct alignas(256) Wide {
    char byte;
};

// An object that is never destroyed, and is not on the heap itself.
template <typename Object, typename... Arguments> Object *abandoned(Arguments... arguments)
{
    alignas(Object) static char room[sizeof(Object)];
    return new (room) Object(arguments...);
}
} // namespace

int main(int argc, char **argv)
{
    WAY(single, new int);
    WAY(array, new int[3]);
    WAY(nothrow, new (std::nothrow) int);
    WAY(nothrow_array, new (std::nothrow) int[3]);
    WAY(aligned, new Wide);
    WAY(aligned_array, new Wide[3]);
    WAY(string, abandoned<std::string>(size_t{99}, 'x')->data());
    WAY(appended_string, abandoned<std::string>()->append(99, 'x').data());
    WAY(vector, abandoned<std::vector<int>>(size_t{9})->data());
    WAY(make_unique, std::make_unique<int>().release());
    WAY(demangle, abi::__cxa_demangle("i", nullptr, nullptr, nullptr));
    return argc > 1;
}
