// Frames in and through the C++ library.
#include <map>
#include <ostream>
#include <thread>

#include "probe.h"

namespace
{
struct Buffer : std::streambuf {
    int overflow(int character) override
    {
        probe("streambuf", 0);
        return character;
    }
};

struct Key {
    int value;
    bool operator<(const Key &other) const
    {
        probe("map", 0);
        return value < other.value;
    }
};

struct Guard {
    ~Guard()
    {
        probe("unwinding", 0);
        AFTERWARDS();
    }
};

FRAME void fail()
{
    const Guard guard;
    throw 1;
}

void everything()
{
    Buffer buffer;
    std::ostream(&buffer) << 1.5 << 1234 << "text";
    std::map<Key, int> map;
    for (int i = 0; i < 9; i++)
        map[Key{i}] = i;
    try {
        fail();
    } catch (int) {
        probe("catch", 0);
    }
}
} // namespace

int main()
{
    everything();
    std::thread(everything).join();
}
