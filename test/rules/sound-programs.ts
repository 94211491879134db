// Correct code, and the slips that people make in it. A rule with a new kind of confident fix adds a block or a slip.

/** A block announces that it is taken, and declares something so that it matters. */
const taken = (name) => `#pragma message "taken-${name}"\nint ${name};`;

const HEADERS = {
  "oak_config.h": `#ifndef OAK_CONFIG_H
#define OAK_CONFIG_H
#define HAVE_MBSTOWCS 1
#define HAVE_WCSTOMBS 1
#define HAVE_WCSRTOMBS 1
#define OAK_USE_THREADS
#ifndef OAK_LEVEL
#define OAK_LEVEL 1
#endif
#ifndef OAK_TRACE
#define OAK_TRACE 1
#endif
#ifdef __linux__
#define OAK_HAS_EPOLL 1
#define OAK_HAS_KQUEUE 0
#else
#define OAK_HAS_EPOLL 0
#define OAK_HAS_KQUEUE 1
#endif
#define OAK_IS_ON(s) ((1 s 1) != 0)
#define OAK_IS_OFF(s) ((1 s 1) == 0)
#define OAK_ON +
#define OAK_OFF -
#ifdef OAK_SMALL
#define OAK_SMALL_I_ OAK_ON
#else
#define OAK_SMALL_I_ OAK_OFF
#endif
#endif
`,
  "oak_compat.h": `#ifndef OAK_COMPAT_H
#define OAK_COMPAT_H
#ifdef __has_attribute
#define OAK_HAS_ATTRIBUTE(x) __has_attribute(x)
#else
#define OAK_HAS_ATTRIBUTE(x) 0
#endif
#ifdef _MSVC_LANG
#define OAK_CPLUSPLUS _MSVC_LANG
#else
#define OAK_CPLUSPLUS __cplusplus
#endif
#if defined(__GNUC__) && !defined(__clang__)
#define OAK_REAL_GCC 1
#endif
#if OAK_CPLUSPLUS >= 201103L
struct oak_compat {};
#endif
#endif
`,
  "oak_queue.h": "#ifndef OAK_QUEUE_H\n#define OAK_QUEUE_H\nstruct oak_queue {};\n#endif\n",
  "oak_stack.h": "#ifndef OAK_STACK_H\n#define OAK_STACK_H\nstruct oak_stack {};\n#endif\n",
};

export const BLOCKS = [
  `#ifdef OAK_USE_THREADS\n${taken("threads")}\n#endif`,
  `#if defined(OAK_USE_THREADS) && defined(__linux__)\n${taken("futex")}\n#endif`,
  `#if OAK_HAS_KQUEUE\nkevent queue;\n#elif OAK_HAS_EPOLL\n${taken("epoll")}\n#else\n#error no backend\n#endif`,
  `#if defined(_WIN32) && OAK_LEVEL > 1\nHANDLE handle;\n#elif defined(__APPLE__)\nmach_port_t handle;\n#else\n${taken("handle")}\n#endif\nint *first = &handle;`,
  `#if OAK_LEVEL >= 3\n${taken("most")}\n#elif OAK_LEVEL == 1\n${taken("least")}\n#endif`,
  `#if OAK_TRACE\n${taken("trace")}\n#endif`,
  `#if !defined(OAK_SMALL) && OAK_TRACE\n${taken("history")}\n#endif`,
  `#ifdef _WIN32\n#ifdef _WIN64\nDWORD64 word;\n#else\nDWORD word;\n#endif\n#endif`,
  `#if OAK_IS_ON(OAK_SMALL_I_)\n${taken("tiny")}\n#endif\n#if OAK_IS_OFF(OAK_SMALL_I_)\n${taken("roomy")}\n#endif`,
  `#include <stdlib.h>\n#if HAVE_WCSRTOMBS\n${taken("restartable")}\n#endif\nauto narrow = wcstombs;`,
  `#if __cplusplus >= 201703L\n${taken("modern")}\ninline int shared;\n#endif`,
  `#if __cplusplus >= 202002L\n${taken("newest")}\nconsteval int one() { return 1; }\n#endif`,
  `#if __GNUC__ > 4 || (__GNUC__ == 4 && __GNUC_MINOR__ >= 8)\n${taken("recent")}\n#endif`,
  `#ifdef __has_attribute\n#if __has_attribute(noinline)\n${taken("outlined")}\n#endif\n#endif`,
  `#if defined(__has_attribute) && __has_attribute(cold)\n${taken("chilly")}\n#endif`,
  `#ifdef __has_builtin\n#if __has_builtin(__builtin_expect)\n${taken("likely")}\n#endif\n#endif`,
  `#if __has_include(<initializer_list>)\n#include <initializer_list>\n${taken("lists")}\n#endif`,
  `#if __has_include(<version>)\n#include <version>\n#endif\n#ifdef __cpp_lib_source_location\n#include <source_location>\n${taken("located")}\nstd::source_location where;\n#endif`,
  `#include <limits.h>\n#if INT_MAX > 40000\n${taken("wide")}\n#endif`,
  `#if defined(OAK_SMALL) || defined(OAK_USE_THREADS)\n#define OAK_POOLED 1\n#else\n#define OAK_POOLED 0\n#endif\n#if OAK_POOLED\n${taken("pooled")}\n#endif`,
  `#include "oak_queue.h"\n#include "oak_stack.h"\n#include "oak_queue.h"\noak_queue work;`,
];

/** The header with the wrappers comes after the blocks, where a fix must not count on it. */
export const projectWith = (blocks) => ({
  ...HEADERS,
  "main.cpp": `#include "oak_config.h"\n${blocks.join("\n")}\n#include "oak_compat.h"\n`,
  "CMakeLists.txt": `project(oak CXX)
set(CMAKE_CXX_STANDARD 11)
option(OAK_SMALL "Save space" OFF)
add_library(oak main.cpp)
if(OAK_SMALL)
  target_compile_definitions(oak PUBLIC OAK_SMALL)
endif()
if(MSVC)
  target_compile_options(oak PRIVATE /W4)
endif()
`,
});

/** Swaps, drops or doubles a letter. */
function mistype(word, choice) {
  const at = 1 + (choice % (word.length - 2));
  const middle = [word[at + 1] + word[at], word[at + 1], word[at] + word[at] + word[at + 1]][(choice >> 4) % 3];
  return word.slice(0, at) + middle + word.slice(at + 2);
}

/** A pattern, and what becomes of one of its matches. */
export const SLIPS = [
  [/(?<=^#(?:if|elif|define).*)\b\w*[A-Z_]\w{4,}/, mistype],
  [/(?<=^#(?:el)?if.*[(<])\w{4,}/, mistype],
  [/(?<=^#)(?:ifdef|ifndef|elif|else|endif|define|include)/, mistype],
  [/(?<=^#(?:el)?if.*)defined/, mistype],
  [/20\d{4}L/, (date, choice) => [date.slice(0, 4), `${date.slice(0, 4)}00L`, date.slice(2, 4)][choice % 3]],
  [/^#if (?=\w)/, "#ifdef "],
  [/^#ifdef /, "#if "],
  [/^#if !defined\((\w+)\)/, "#ifndef $1"],
  [/^#if defined\((\w+)\) (..) defined\((\w+)\)/, "#ifdef $1 $2 $3"],
  [/^#ifdef (\w+)/, "#ifdef $1 > 0"],
  [/^#elif /, "#else if "],
  [/^#elif /, "#elseif "],
  [/^#elif .*/, "#elif"],
  [/^#else$/, "#elif"],
  [/ [=>]= /, " = "],
  [/OAK_IS_O[NF]+\((\w+)\)/, "defined($1)"],
  [/OAK_IS_ON\((\w+)_I_\)/, "defined($1)"],
  [/^#include .*\n/, ""],
  [/^#ifdef __has_\w+\n(.*\n.*\n.*\n.*\n)#endif/, "$1"],
  [/^#if __has_include.*\n(#include <version>\n)#endif\n/, "$1"],
  [/^#if __has_include.*\n#include <version>\n#endif\n/, ""],
  [/^#ifdef __cpp_lib_(\w+)/, "#if __has_include(<$1>)"],
  [/^#ifdef __cpp_lib_\w+/, "#if __cplusplus >= 202002L"],
  [/__GNUC__ > 4 \|\| \(__GNUC__ == 4 (.*)\)/, "__GNUC__ >= 4 $1"],
  [/__GNUC__ > 4 .*/, "__clang__ > 4"],
  [/\b_+(WIN32|linux)_*/, "$1"],
  [/^#if (.*)\n#define (\w+) 1\n#else\n.*\n#endif/, "#define $2 ($1)"],
  [/OAK_STACK_H\n#define OAK_STACK_H/, "OAK_QUEUE_H\n#define OAK_QUEUE_H"],
  [/^#ifndef OAK_STACK_H/, "#ifndef OAK_QUEUE_H"],
];
