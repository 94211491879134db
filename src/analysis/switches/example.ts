/** The idiom, as the examples of the switch rules have it. */
export const IDIOM = "#pragma once\n#define OAK_IS_ON(s) ((1 s 1) != 0)\n#define OAK_ON +\n#define OAK_OFF -\n";

/** A config header that maps the option `OAK_TLS` to the switch `OAK_TLS_`. */
export const CONFIG = `${IDIOM}#if defined(OAK_TLS) && OAK_TLS == 0
#define OAK_TLS_ OAK_OFF
#else
#define OAK_TLS_ OAK_ON
#endif
`;

/** That header, and a source file with one conditional. */
export function withTest(directive: string): Record<string, string> {
  return { "config.h": CONFIG, "socket.c": `#include "config.h"\n${directive}\nint handshake;\n#endif\n` };
}
