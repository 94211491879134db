#if __cplusplus >= 202002L
#include <format>
std::string kite_status(int jobs) { return std::format("{} queued", jobs); }
#else
#include <string>
std::string kite_status(int jobs) { return std::to_string(jobs) + " queued"; }
#endif
