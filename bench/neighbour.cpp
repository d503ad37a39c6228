/* A third party's C++ library, which does nothing but keep some strings for good. */
#include <string>
#include <vector>

std::vector<std::string> *neighbours_cache = new std::vector<std::string>(3, std::string(40, 'n'));
