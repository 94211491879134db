import { testRule } from "../support/review.ts";
import { IDIOM, PASTING, USING, mapping, using } from "./idiom.ts";

const CONFIG = `${IDIOM}${mapping("ELM_SOCKETS", "ELM_SOCKETS_")}#define ELM_OS_HAIKU_ ELM_OFF\n#define ELM_CPU_MIPS_ ELM_OFF\n`;
const PASTED = PASTING + mapping("ELM_SOCKETS", "ELM_SOCKETS_S_");
const FETCHES = { "CMakeLists.txt": "FetchContent_Declare(base GIT_REPOSITORY https://example.invalid/base)\n" };
const OUTSIDE = `#include <base/switch.h>\n${mapping("ELM_NET_SOCKETS", "ELM_NET_SOCKETS_S_")}#if ELM_IS_ON(ELM_NET_SOCKETS)\n#endif\n`;
const error = (suggestion, confident = true) => ({ severity: "error", suggestion, fix: { confident } });

testRule("undefined-switch", {
  "a switch, a token and an operator": using(
    CONFIG,
    "#if ELM_IS_ON(ELM_SOCKETS_) || ELM_IS_ON(ELM_ON) || ELM_IS_ON(+)",
  ),
  "a slip": using(CONFIG, "#if ELM_IS_OFF ( «ELM_SOKCETS_» )", {
    finding: error("ELM_SOCKETS_"),
    fixed: "#if ELM_IS_OFF ( ELM_SOCKETS_ )",
  }),
  "the option, which the build sets": using(CONFIG, "#if ELM_IS_ON(«ELM_SOCKETS»)", {
    files: { Makefile: "CFLAGS += -DELM_SOCKETS=1\n" },
    finding: error("ELM_SOCKETS_"),
  }),
  "an option that may be the opposite of its switch": using(
    IDIOM + mapping("ELM_NO_DNS", "ELM_DNS_"),
    "#if ELM_IS_ON(«ELM_NO_DNS»)",
    { finding: error("ELM_DNS_", false) },
  ),
  "a suffix that the tester pastes itself": using(PASTED, "#if ELM_IS_ON(«ELM_SOCKETS_S_»)", {
    finding: error("ELM_SOCKETS"),
    fixed: "#if ELM_IS_ON(ELM_SOCKETS)",
  }),
  "a suffix that the tester does not paste": using(PASTED, "#if ELM_RAW(«ELM_SOCKETS»)", {
    finding: error("ELM_SOCKETS_S_"),
  }),
  "a slip before a pasted suffix": using(PASTED, "#if ELM_IS_DEFAULT_ON(«ELM_SOCKETTS»)", {
    finding: error("ELM_SOCKETS"),
  }),
  "a slip in a macro's body": `${USING}#define SHADOWS YES\n#define SOFT WHEN(USING(«SHADWOS»))\n#define ALSO(x) USING(x)\n`,
  "a macro that is a number": using(`${CONFIG}#define ELM_LIMIT 64\n`, "#if ELM_IS_ON(«ELM_LIMIT»)", {
    files: FETCHES,
    finding: { severity: "error", suggestion: undefined },
  }),
  "a name with no near switch": using(CONFIG, "#if ELM_IS_ON(«ELM_QUIC_»)", { finding: { severity: "error" } }),
  "a name that a fetched dependency may define": using(CONFIG, "#if ELM_IS_ON(«ELM_QUIC_»)", {
    files: FETCHES,
    finding: { severity: "note" },
  }),
  "a name that a submodule may define": using(CONFIG, "#if ELM_IS_ON(«BASE_SOCKETS_»)", {
    submodules: ["base"],
    finding: { severity: "note" },
  }),
  "a slip despite a dependency": using(CONFIG, "#if ELM_IS_ON(«ELM_SOKCETS_»)", {
    files: FETCHES,
    finding: error("ELM_SOCKETS_"),
  }),
  "the wrong group": using(CONFIG, "#if ELM_IS_ON(«ELM_OS_MIPS_»)", {
    files: FETCHES,
    finding: { severity: "warning", suggestion: "ELM_CPU_MIPS_" },
  }),
  "a dependency's tester and switches, noted once": using(
    OUTSIDE,
    "#if ELM_IS_ON(«ELM_SOCKETS») || !ELM_IS_ON(ELM_SOCKETS)",
    {
      finding: { severity: "note" },
    },
  ),
  "a slip given to a dependency's tester": using(OUTSIDE, "#if ELM_IS_ON(«ELM_NET_SOKCETS»)", {
    finding: error("ELM_NET_SOCKETS"),
  }),
  "a switch that moved to the dependency and kept its old prefix here": using(
    `${OUTSIDE}#if ELM_IS_ON(ELM_LITTLE_ENDIAN)\n#endif\n`,
    "#if ELM_IS_ON(«ELM_NET_LITTLE_ENDIAN»)",
    {
      knownMacros: (name) => name === "ELM_LITTLE_ENDIAN_S_",
      finding: { severity: "warning", suggestion: "ELM_LITTLE_ENDIAN" },
    },
  ),
  "a switch that the build defines": using(CONFIG, "#if ELM_IS_ON(ELM_QUIC_)", {
    files: { Makefile: "CFLAGS += -DELM_QUIC_=ELM_ON\n" },
  }),
  "a switch that the settings vouch for": using(CONFIG, "#if ELM_IS_ON(ELM_QUIC_)", {
    knownMacros: (name) => name === "ELM_QUIC_",
  }),
  "a switch that the user may supply": `${IDIOM}#ifdef ELM_QUIC_\n#if ELM_IS_ON(ELM_QUIC_)\n#endif\n#endif\n`,
  "a switch whose value is at fault": `${IDIOM}#define ELM_QUIC_ ELM_OM\n#if ELM_IS_ON(ELM_QUIC_)\n#endif\n`,
  "disabled code": `${IDIOM}#if 0\n#if ELM_IS_ON(ELM_QUIC_)\n#endif\n#endif\n`,
});
