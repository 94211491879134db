import { testRule } from "../support/review.ts";

const testing = (name) => `#ifdef ${name}\nint code;\n#endif\n`;

testRule("unknown-macro", {
  "the first test in each file": {
    files: { "a.c": testing("«OAK_TINY»") + testing("OAK_TINY"), "b.c": testing("«OAK_TINY»") },
    finding: { severity: "note", name: "OAK_TINY" },
  },
  "a name that three files test": {
    files: { "a.c": testing("OAK_TINY"), "b.c": testing("OAK_TINY"), "c.c": testing("OAK_TINY") },
  },
  "a name that a comment explains": `/* Set OAK_TINY on small boards. */\n${testing("OAK_TINY")}`,
  "an option that is mapped to a switch":
    "#define IS_ON(s) (1 s 1)\n#ifdef OAK_TINY\n#define OAK_TINY_ +\n#else\n#define OAK_TINY_ -\n#endif\n",
  "a system's name": testing("__NetBSD__"),
  "a well-known library's name": testing("OPENSSL_NO_JUGGLING"),
  "a typo, which has its own rule": `#define OAK_USE_SENDFILE\n${testing("OAK_USE_SENDFIEL")}`,
});
