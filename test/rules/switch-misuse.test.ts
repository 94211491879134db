import { testRule } from "../support/review.ts";
import { IDIOM, PASTING, USING, mapping, using } from "./idiom.ts";

const CONFIG = IDIOM + mapping("ELM_DNS", "ELM_DNS_");
const becomes = (written, fixed, config = CONFIG) => using(config, written, { finding: { severity: "error" }, fixed });

testRule("switch-misuse", {
  "#ifdef": becomes("#ifdef «ELM_DNS_» // lookups", "#if ELM_IS_ON(ELM_DNS_) // lookups"),
  "#ifndef": becomes("#  ifndef «ELM_DNS_»", "#  if ELM_IS_OFF(ELM_DNS_)"),
  "#ifndef with no off tester": becomes("#ifndef «FOG»", "#if !USING(FOG)", `${USING}#define FOG NO\n`),
  "defined among others": becomes("#if A && !defined «ELM_DNS_» && B", "#if A && ELM_IS_OFF(ELM_DNS_) && B"),
  "a bare name": becomes("#if(«ELM_DNS_»)", "#if ELM_IS_ON(ELM_DNS_)"),
  "both halves of a test": becomes("#if A && defined(«ELM_DNS_») && ELM_DNS_", "#if A && ELM_IS_ON(ELM_DNS_)"),
  "a comparison with zero": becomes("#if «ELM_DNS_» == 0", "#if ELM_IS_OFF(ELM_DNS_)"),
  "a comparison with a token": becomes("#if «ELM_DNS_» != ELM_OFF", "#if ELM_IS_ON(ELM_DNS_)"),
  "a pasted name": becomes("#ifdef «ELM_DNS_S_»", "#if ELM_IS_ON(ELM_DNS)", PASTING + mapping("ELM_DNS", "ELM_DNS_S_")),
  "the name that only testers know": using(`${PASTING}#define ELM_DNS_S_ ELM_ON\n`, "#if «ELM_DNS»", {
    finding: { severity: "warning" },
    fixed: "#if ELM_IS_ON(ELM_DNS)",
  }),
  "the switch where its option was meant": {
    files: CONFIG.replace("!ELM_DNS", "!«ELM_DNS_»"),
    finding: { suggestion: "ELM_DNS" },
    fixed: CONFIG,
  },
  "a header that does not include the config itself": {
    files: { "config.h": CONFIG, "dns.h": "#ifdef «ELM_DNS_»\n#endif\n" },
  },
  "a default": `${IDIOM}#ifndef NET\n#define NET ELM_OFF\n#endif\n`,
  "a default in the #else": `${IDIOM}#if defined(NET)\n#else\n#define NET ELM_OFF\n#endif\n`,
  "an #error": using(CONFIG, "#ifndef ELM_DNS_\n#error include config.h"),
  "an #undef": using(CONFIG, "#ifdef ELM_DNS_\n#undef ELM_DNS_"),
  "an include of its header": {
    files: { "config.h": CONFIG, "a.c": '#ifndef ELM_DNS_\n#include "config.h"\n#endif\n' },
  },
  "a check before a tester reads it": using(CONFIG, "#ifdef ELM_DNS_\n#if ELM_IS_ON(ELM_DNS_)\n#endif"),
  "a token": using(CONFIG, "#ifdef ELM_ON"),
  "a flag that becomes the switch": `${IDIOM}#if NET\n#undef NET\n#define NET ELM_ON\n#else\n#undef NET\n#define NET ELM_OFF\n#endif\n`,
  "a flag of the same name in another program": {
    files: { "config.h": `${IDIOM}#define NET ELM_ON\n`, "tool.c": "#define NET 1\n#if NET\n#endif\n" },
  },
  "a branch where it is a number": `${USING}#if SHADER\n#define FOG 1\n#else\n#define FOG YES\n#endif\n#if SHADER\n#if FOG\n#endif\n#endif\n`,
});
