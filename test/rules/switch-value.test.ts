import { testRule } from "../support/review.ts";
import { IDIOM, PASTING, USING, mapping, using } from "./idiom.ts";

const chain = (value, idiom = IDIOM) =>
  `${idiom}#define ELM_IPV6_ ELM_ON\n#ifdef __sun\n#define ELM_PORTS_ ${value}\n#else\n#define ELM_PORTS_ ELM_OFF\n#endif\n`;
const becomes = (value, suggestion, idiom) => ({
  files: chain(`«${value}»`, idiom),
  finding: { suggestion },
  fixed: chain(suggestion, idiom),
});
const NET = `${IDIOM}#define NET ELM_ON\n`;

testRule("switch-value", {
  "a token": chain("ELM_ON"),
  "an operator": chain("*"),
  "another switch": chain("ELM_IPV6_"),
  "a macro that makes an operator": `${USING}#ifdef A\n#define FOG WHEN(defined(B) && USING(TYPO))\n#else\n#define FOG NO\n#endif\n`,
  one: becomes("1", "ELM_ON"),
  "zero in parentheses": becomes("(0)", "ELM_OFF"),
  "true, where there is a default-on token too": becomes("true", "ELM_ON", PASTING),
  "a misspelled token": becomes("ELM_OFFF", "ELM_OFF"),
  "a token with no prefix": becomes("ON", "ELM_ON"),
  "another project's token": becomes("ASH_OFF", "ELM_OFF"),
  "a misspelled switch": becomes("ELM_IVP6_", "ELM_IPV6_"),
  nothing: {
    files: chain("").replace("ELM_PORTS_ \n", "«ELM_PORTS_»\n"),
    finding: { fix: { confident: false } },
    fixed: chain("ELM_ON"),
  },
  "a token in parentheses": chain("«(ELM_ON)»"),
  "a condition": chain("«ELM_IS_ON(ELM_IPV6_)»"),
  "its own option": `${IDIOM}#ifdef ELM_DNS\n#define ELM_DNS_ «ELM_DNS»\n#else\n#define ELM_DNS_ ELM_ON\n#endif\n`,
  "the only definition, with a misspelled token": `${IDIOM}#define DNS «ELM_OF»\n#if ELM_IS_ON(DNS)\n#endif\n`,
  "the only definition, under a pasted name": `${PASTING}#define DNS_S_ «1»\n#if ELM_IS_ON(DNS)\n#endif\n`,
  "an override in a file that a tester meets": {
    files: {
      "config.h": `${IDIOM}#ifndef NET\n#define NET ELM_ON\n#endif\n`,
      "main.c": '#define NET «0»\n#include "config.h"\n',
    },
  },
  "a flag of the same name in another program": { files: { "config.h": NET, "tool.c": "#define NET 1\n" } },
  "a flag that is then turned into the switch": `${IDIOM}#define NET 1\n#ifdef NET\n#undef NET\n#define NET ELM_ON\n#endif\n`,
  "a placeholder": { files: { "config.h.in": chain("@ELM_PORTS@") } },
  "a dependency's switch": { files: chain("BASE_EVENT_QUEUE_"), submodules: ["base"] },
  "a number among a dependency's tokens": using(
    mapping("ELM_DNS", "ELM_DNS_S_") + mapping("ELM_TCP", "ELM_TCP_S_").replace("ELM_ON", "«1»"),
    "#if ELM_IS_ON(ELM_DNS) && ELM_IS_ON(ELM_TCP)",
    { finding: { suggestion: "ELM_ON" } },
  ),
  "tokens that are numbers for a shader": `${USING}#ifdef SHADER\n#define SET 1\n#else\n#define SET YES\n#endif\n#define FOG SET\n`,
  "a project with no tester": "#ifdef A\n#define OP +\n#else\n#define OP 1\n#endif\n",
});
