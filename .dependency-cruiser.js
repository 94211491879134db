// A folder may import only from the rows above its own. docs/architecture.md says what each one does.
const LAYERS = [
  ["knowledge", "source", "syntax"],
  ["build-files"],
  ["index"],
  ["diagnostics"],
  ["analysis"],
  ["rules"],
  ["settings"],
  ["scan", "header"],
  ["diff"],
  ["report"],
  ["github"],
  ["action", "app"],
  ["cli"],
];
const PURE = ["knowledge", "syntax", "build-files", "index", "diagnostics", "analysis", "rules"];

const inFolders = (folders) => `^src/(${folders.join("|")})/`;

const importDirection = LAYERS.flatMap((row, depth) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-from-above`,
    from: { path: inFolders([folder]) },
    to: { path: inFolders(LAYERS.slice(depth).flat()), pathNot: inFolders([folder]) },
  })),
);

export default {
  forbidden: [
    ...importDirection,
    { name: "no-circles", from: {}, to: { circular: true } },
    { name: "rules-share-through-analysis", from: { path: "^src/rules/" }, to: { path: "^src/rules/" } },
    {
      name: "pure-folders-do-no-io",
      from: { path: inFolders(PURE) },
      to: { path: "^(fs|child_process|net|https?)(/|$)" },
    },
    { name: "unused-file", from: { orphan: true, pathNot: "\\.d\\.ts$" }, to: {} },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: { tsPreCompilationDeps: true, exclude: "node_modules" },
};
