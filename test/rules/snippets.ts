/** A file from its lines. */
export const lines = (...all) => `${all.join("\n")}\n`;

export const VERSION = [
  "#ifdef __has_include",
  "#if __has_include(<version>)",
  "#include <version>",
  "#endif",
  "#endif",
].join("\n");

export const WRAPPER = [
  "#ifdef __has_include",
  "#define OAK_FINDS(h) __has_include(h)",
  "#else",
  "#define OAK_FINDS(h) 0",
  "#endif",
].join("\n");

export const LANGUAGE = [
  "#ifdef _MSVC_LANG",
  "#define OAK_LANG _MSVC_LANG",
  "#else",
  "#define OAK_LANG __cplusplus",
  "#endif",
].join("\n");

export const SHORT_VERSION = ["#if __has_include(<version>)", "#include <version>", "#endif"].join("\n");

/** A case that is judged on these toolchains alone. */
export const on = (toolchains, files, more = {}) => ({ files, settings: { toolchains: [toolchains].flat() }, ...more });

/** A workflow that builds on these runners with their own compilers. */
export const ciOn = (...runners) => ({
  ".github/workflows/ci.yml": `jobs:\n${runners.map((runner, at) => `  j${at}:\n    runs-on: ${runner}\n    steps:\n      - run: cmake --build b\n`).join("")}`,
});
