// Leaks from deep inside the standard library's templates.
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "bytes.h"

namespace shop
{
template <class Item> struct Shelf {
    std::map<int, std::vector<Item>> rows;

    void operator<<(int row)
    {
        rows[row].emplace_back(); /* row */
    }
};
} // namespace shop

int main()
{
    auto *shelf = new shop::Shelf<long>; /* shelf */
    const std::function<void(int)> fill = [shelf](int row) { *shelf << row; };
    for (int row = 0; row < 3; row++)
        fill(row);
    return opaque(shelf) == nullptr;
}
