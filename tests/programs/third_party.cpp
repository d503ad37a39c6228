// A C++ library that knows nothing of msvccompat, and keeps a cache for good.
#include <map>
#include <string>

size_t third_party_repeat(size_t count);

size_t third_party_repeat(size_t count)
{
    static auto *cache = new std::map<size_t, std::string>;
    return (*cache)[count].append(count, 'x').size();
}
