import { testRule } from "../support/review.ts";
import { IDIOM, PASTING, mapping, using } from "./idiom.ts";

const CONFIG = IDIOM + mapping("ELM_DNS", "ELM_DNS_");
const NEGATIVE = `${IDIOM}#ifdef ELM_NO_DNS\n#define ELM_DNS_ ELM_OFF\n#else\n#define ELM_DNS_ ELM_ON\n#endif\n`;

testRule("raw-option-check", {
  "#ifdef": using(CONFIG, "#ifdef «ELM_DNS»", { fixed: "#if ELM_IS_ON(ELM_DNS_)" }),
  "both halves of a test": using(CONFIG, "#if A || !defined(«ELM_DNS») || ELM_DNS == 0", {
    fixed: "#if A || ELM_IS_OFF(ELM_DNS_)",
  }),
  "an option that turns its switch off": using(NEGATIVE, "#ifndef «ELM_NO_DNS»", { fixed: "#if ELM_IS_ON(ELM_DNS_)" }),
  "a pasting tester": using(PASTING + mapping("ELM_DNS", "ELM_DNS_S_"), "#if «ELM_DNS»", {
    fixed: "#if ELM_IS_ON(ELM_DNS)",
  }),
  "a test in two steps, once and with no fix": using(CONFIG, "#ifdef «ELM_DNS»\n#if ELM_DNS\n#endif", {
    finding: { fix: undefined },
  }),
  "a warning where the default makes the two differ": using(CONFIG, "#if «ELM_DNS»", {
    finding: { severity: "warning" },
  }),
  "a note where they always agree": using(NEGATIVE, "#ifdef «ELM_NO_DNS»", { finding: { severity: "note" } }),
  "further down the config header": `${CONFIG}#if «ELM_DNS»\nint resolver;\n#endif\n`,
  "a header whose includer has the config": {
    files: { "config.h": CONFIG, "dns.h": "#if «ELM_DNS»\n#endif\n", "a.c": '#include "config.h"\n#include "dns.h"\n' },
  },
  "a header that nothing includes": {
    files: { "config.h": CONFIG, "dns.h": "#if «ELM_DNS»\n#endif\n" },
    finding: { fix: { confident: false } },
  },
  "the option as a tester's argument": using(PASTING + mapping("ELM_DNS", "ELM_DNS_S_"), "#if ELM_IS_ON(ELM_DNS)"),
  "the mapping of another switch": `${CONFIG}#if ELM_DNS\n#define ELM_CACHE_ ELM_ON\n#else\n#define ELM_CACHE_ ELM_OFF\n#endif\n`,
  "a default": using(CONFIG, "#ifndef ELM_DNS\n#define ELM_DNS 1"),
  "a sanity check": using(CONFIG, "#if defined(ELM_DNS) && defined(__wasi__)\n#error no DNS here"),
  "a level": using(CONFIG, "#if defined(ELM_DNS) && ELM_DNS > 2"),
  "a test above the mapping": `#ifdef ELM_DNS\n#include <netdb.h>\n#endif\n${CONFIG}`,
  "a header that the config includes first": {
    files: { "config.h": `#include "user.h"\n${CONFIG}`, "user.h": "#ifdef ELM_DNS\n#include <netdb.h>\n#endif\n" },
  },
  "a system macro": using(IDIOM + mapping("NDEBUG", "ELM_NDEBUG_"), "#ifdef NDEBUG"),
  "a macro that decides more than the switch": using(
    `${IDIOM}#ifdef ELM_SHADER\n#define ELM_DNS_ ELM_OFF\n#define ELM_API\n#else\n#define ELM_DNS_ ELM_ON\n#endif\n`,
    "#ifdef ELM_SHADER",
  ),
  "a project with no switches": using(
    "#ifdef ELM_DNS\n#define ELM_DNS_ 1\n#else\n#define ELM_DNS_ 0\n#endif\n",
    "#ifdef ELM_DNS",
  ),
});
