export const IDIOM = `#define ELM_IS_ON(s) ((4 s 4) != 0)
#define ELM_IS_OFF(s) ((4 s 4) == 0)
#define ELM_ON +
#define ELM_OFF -
`;

export const PASTING = `#define ELM_RAW(s) ((2 s 2) != 0)
#define ELM_IS_ON(s) ELM_RAW(s##_S_)
#define ELM_IS_DEFAULT_ON(s) ((3 s##_S_ 3) > 3)
#define ELM_DEFAULT_ON *
#define ELM_ON &
#define ELM_OFF ^
`;

export const USING = "#define YES &&\n#define NO &&!\n#define WHEN(c) &&((c) ? 1 : 0)&&\n#define USING(s) (1 s 1)\n";

/** Maps an option to a switch, which is on unless the option is 0. */
export const mapping = (option, name) =>
  `#if defined(${option}) && !${option}\n#define ${name} ELM_OFF\n#else\n#define ${name} ELM_ON\n#endif\n`;

/** A case with a config header, and a source file that includes it and has one conditional, as written and as fixed. */
export function using(config, directive, { fixed, files, ...rest } = {}) {
  const source = (line) => `#include "config.h"\n${line}\nint x;\n#endif\n`;
  return {
    files: { "config.h": config, "main.c": source(directive), ...files },
    fixed: fixed && source(fixed),
    ...rest,
  };
}
