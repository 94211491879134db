import { testRule } from "../support/review.ts";

testRule("expansion-to-defined", {
  "an object-like macro, once for all its uses": {
    files:
      "#  define OAK_BSD «defined»(__FreeBSD__) || defined __NetBSD__ // kqueue\n#if OAK_BSD\n#elif !OAK_BSD\n#endif\n",
    finding: { name: "OAK_BSD", fix: { confident: true } },
    fixed:
      "#  if defined(__FreeBSD__) || defined __NetBSD__\n#  define OAK_BSD 1\n#  else\n#  define OAK_BSD 0\n#  endif // kqueue\n" +
      "#if OAK_BSD\n#elif !OAK_BSD\n#endif\n",
  },
  "a function-like macro, which has no fix": {
    files: "#define OAK_GCC(n) («defined»(__GNUC__) && __GNUC__ >= (n))\n#if OAK_GCC(5)\n#endif\n",
    finding: { fix: undefined },
  },
  "through another macro, from another file": {
    files: {
      "os.h": "#define OAK_MAC «defined»(__APPLE__)\n#define OAK_UNIX (OAK_MAC || __linux__)\n",
      "io.c": '#include "os.h"\n#if OAK_UNIX\n#endif\n',
    },
  },
  "an operand that is defined later makes the fix a guess": {
    files: "#define OAK_FAST «defined»(OAK_SIMD)\n#define OAK_SIMD\n#if OAK_FAST\n#endif\n",
    finding: { fix: { confident: false } },
  },

  "a macro that only #ifdef reads": "#define OAK_MAC defined(__APPLE__)\n#ifdef OAK_MAC\n#endif\n",
  "a macro that nothing reads": "#define OAK_MAC defined(__APPLE__)\n",
  "the word in a string": '#define OAK_WHY "not defined"\n#if OAK_WHY\n#endif\n',
  "disabled code": "#if 0\n#define OAK_MAC defined(__APPLE__)\n#endif\n#if OAK_MAC\n#endif\n",
});

testRule("expansion-to-defined", {
  "a note where nothing speaks of a compiler that objects": {
    files: "#define OAK_PWM «defined»(OAK_PWM_PIN)\n#if OAK_PWM\n#endif\n",
    finding: { severity: "note" },
  },
  "a warning with a witness where MSVC goes the other way": {
    files: "#define OAK_VC «defined»(_MSC_VER)\n#if OAK_VC\n#endif\n",
    finding: { severity: "warning", witness: { outcome: "silently-off" } },
  },
  "a note where none of the toolchains gets the definition": {
    files: "#ifdef _WIN32\n#define OAK_WIDE «defined»(_M_X64)\n#endif\n#if OAK_WIDE\n#endif\n",
    settings: { toolchains: ["clang-16"] },
    finding: { severity: "note" },
  },
});
