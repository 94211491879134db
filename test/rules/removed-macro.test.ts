import { testRule } from "../support/review.ts";

const config = (name) => `#pragma once\n#ifdef __linux__\n#define ${name}\n#endif\n`;
const user = (name) => `#include "config.h"\n#ifdef ${name}\nint fast;\n#endif\n`;
const base = { "config.h": config("OAK_FAST_COPY"), "copy.c": user("OAK_FAST_COPY") };
const marked = { "copy.c": user("«OAK_FAST_COPY»") };
const emptied = { "config.h": "#pragma once\n" };

testRule("removed-macro", {
  "a deleted definition": {
    base,
    files: { ...emptied, ...marked },
    finding: { severity: "error", suggestion: undefined },
  },
  "a renamed one": {
    base,
    files: { "config.h": config("OAK_SENDFILE"), ...marked },
    finding: { suggestion: "OAK_SENDFILE" },
    fixed: user("OAK_SENDFILE"),
  },
  "a flag that the build no longer passes": {
    base: { ...base, ...emptied, Makefile: "CFLAGS += -DOAK_FAST_COPY\n" },
    files: { Makefile: "CFLAGS += -O2\n", ...marked },
  },
  "a deleted header that is no longer included": {
    base,
    files: { "config.h": null, "copy.c": "#ifdef «OAK_FAST_COPY»\nint fast;\n#endif\n" },
  },
  "a deleted default, which users can still set": {
    base: { "copy.c": "#ifndef OAK_BLOCKS\n#define OAK_BLOCKS 4\n#endif\n#if OAK_BLOCKS > 2\n#endif\n" },
    files: { "copy.c": "#if «OAK_BLOCKS» > 2\n#endif\n" },
    finding: { severity: "warning" },
  },
  "a warning for a header's option that the build no longer passes": {
    base: { "oak.h": "#ifdef OAK_FAST_COPY\n#endif\n", Makefile: "CFLAGS += -DOAK_FAST_COPY\n" },
    files: { "oak.h": "#ifdef «OAK_FAST_COPY»\n#endif\n", Makefile: "CFLAGS += -O2\n" },
    finding: { severity: "warning" },
  },
  "a warning for a hook that its last includer no longer sets": {
    base: {
      "copy.h": "#ifndef OAK_OWN_COPY\nint copy;\n#endif\n",
      "sse.c": '#define OAK_OWN_COPY\n#include "copy.h"\n',
    },
    files: { "copy.h": "#ifndef «OAK_OWN_COPY»\nint copy;\n#endif\n", "sse.c": '#include "copy.h"\n' },
    finding: { severity: "warning" },
  },
  "a name that the manual only describes": {
    base: { ...base, "README.md": "The library defines `OAK_FAST_COPY` on Linux.\n" },
    files: { ...emptied, ...marked },
    finding: { severity: "error" },
  },
  "a Kconfig symbol, under a tester in a condition and in code": {
    base: {
      Kconfig: 'config OAK_GLOW\n\ttristate "Light"\n',
      "a.c": "#if IS_ENABLED(CONFIG_OAK_GLOW)\n#endif\nint a = IS_ENABLED(CONFIG_OAK_GLOW);\n",
    },
    files: {
      Kconfig: 'config OAK_LAMP\n\ttristate "Light"\n',
      "a.c": "#if IS_ENABLED(«CONFIG_OAK_GLOW»)\n#endif\nint a = IS_ENABLED(«CONFIG_OAK_GLOW»);\n",
    },
    finding: { severity: "error", suggestion: "CONFIG_OAK_LAMP" },
    fixed: "#if IS_ENABLED(CONFIG_OAK_LAMP)\n#endif\nint a = IS_ENABLED(CONFIG_OAK_LAMP);\n",
  },
  "a commented-out option that is renamed": {
    base: { ...base, "config.h": "#pragma once\n//#define OAK_FAST_COPY\n" },
    files: { "config.h": "#pragma once\n//#define OAK_SENDFILE\n", ...marked },
    finding: { severity: "error", suggestion: "OAK_SENDFILE" },
  },
  "a commented-out line that is tidied out of a source file": {
    base: { "a.c": "//#define OAK_TRACE\n#ifdef OAK_TRACE\nint a;\n#endif\n" },
    files: { "a.c": "#ifdef OAK_TRACE\nint a;\n#endif\n" },
  },
  "one that is tidied out of an ordinary header": {
    base: { ...base, "config.h": "#pragma once\n", "copy.h": "// #define OAK_FAST_COPY 1\n" },
    files: { "copy.h": "" },
  },
  "a setting that is no longer offered": {
    base: { ...base, "config.h": "#pragma once\n//#define OAK_FAST_COPY\n" },
    files: { "config.h": "#pragma once\n", ...marked },
    finding: { severity: "warning" },
  },
  "one definition of two": { base: { ...base, "other.h": config("OAK_FAST_COPY") }, files: emptied },
  "a name that the manual still offers": {
    base,
    files: { ...emptied, "README.md": "Define `OAK_FAST_COPY` to use it.\n" },
  },
  "a name that only the changelog recalls": {
    base,
    files: { ...emptied, ...marked, "CHANGELOG.md": "- Removed `OAK_FAST_COPY`.\n" },
  },
  "a definition that was commented out": { base, files: { "config.h": "#pragma once\n// #define OAK_FAST_COPY\n" } },
  "a header that moved to a dependency": { base, files: { "config.h": null } },
  "a test that refuses the retired name": {
    base,
    files: { ...emptied, "copy.c": "#ifdef OAK_FAST_COPY\n#error no longer supported\n#endif\n" },
  },
  "an option that only a benchmark had passed": {
    base: { ...base, ...emptied, "benchmark/Makefile": "CFLAGS += -DOAK_FAST_COPY\n" },
    files: { "benchmark/Makefile": null },
  },
  "an option that only a deleted test had defined": {
    base: { "oak.h": "#ifdef OAK_FAST_COPY\n#endif\n", "test/fast.c": '#define OAK_FAST_COPY\n#include "oak.h"\n' },
    files: { "test/fast.c": null },
  },
  "a definition that another source kept to itself": {
    base: { ...base, ...emptied, "demo.c": "#define OAK_FAST_COPY\n" },
    files: { "demo.c": "int demo;\n" },
  },
});
