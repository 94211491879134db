import { interned } from "../syntax/detached.ts";
import { RecentResults } from "../syntax/recent-results.ts";

const C_EXTENSIONS = "c|m";
const CXX_UNIT_EXTENSIONS = "cc|cpp|cxx|c\\+\\+|cp|mm|cu|hip|ino|pde|ixx|cppm|ccm|cxxm|c\\+\\+m|mpp|mxx";
const CXX_HEADER_EXTENSIONS = "hh|hpp|hxx|h\\+\\+|hp|ipp|tpp|tcc|txx|cuh";
const SHARED_EXTENSIONS = "h|inl|inc|pch";

const SOURCE = new RegExp(
  `\\.(?:${C_EXTENSIONS}|${CXX_UNIT_EXTENSIONS}|${CXX_HEADER_EXTENSIONS}|h|inl|pch|sx)(?:[._-]in|\\.cmake(?:\\.?in)?|\\.meson)?$`,
  "i",
);
const TEMPLATE = /(?:[._-]in|\.cmake(?:\.?in)?|\.meson)$/i;
const C_UNIT = new RegExp(`\\.(?:${C_EXTENSIONS})$`, "i");
const CXX_UNIT = new RegExp(`\\.(?:${CXX_UNIT_EXTENSIONS})$`, "i");
const CXX_HEADER = new RegExp(`\\.(?:${CXX_HEADER_EXTENSIONS})$`, "i");
const SHARED = new RegExp(`\\.(?:${SHARED_EXTENSIONS})$`, "i");
const TEST_OR_EXAMPLE =
  /(?:^|[/._-])(?:tests?|testing|examples?|samples?|bench(?:marks?)?|compil(?:e|ation)[_-](?:errors?|fail(?:ures?|s)?))[/._-]|[a-z]Tests?[/.]/;
const ASSEMBLY = /\.(?:s|sx|asm)$/i;
const VENDORED_FOLDER =
  /(?:^|\/)(?:(?:third|3rd)[-_]?part(?:y|ies)|_?vendor(?:ed)?|extern|externals?|_?deps|dependencies|bundled|subprojects|node_modules|pods|vcpkg_installed|managed_components|libdeps|[^/]+\.framework)\//i;
const TEST_FOLDER = /(?:^|[/_-])(?:tests?|testing|testsuite|unittests?|t|specs?)\d*[/_-]/i;

/** For each path, the answers that it has had, by the number of their question. Rules ask the same again and again. */
const answersByPath = new RecentResults<unknown[]>(interned);
let questions = 0;

const noAnswers = (): unknown[] => new Array<unknown>(questions);

function remembered<Answer>(ask: (path: string) => Answer): (path: string) => Answer {
  const question = questions++;
  return (path) => (answersByPath.get(path, noAnswers)[question] ??= ask(path)) as Answer;
}

/** Whether a path names a file that the preprocessor reads. Of assembly, only `.S` and `.sx` are preprocessed. */
export function isSourcePath(path: string): boolean {
  return SOURCE.test(path) || path.endsWith(".S");
}

/** Whether a folder's name says that the file is a copy from another project. */
export const isVendoredPath = remembered((path) => VENDORED_FOLDER.test(path));

/** Whether a file belongs to a test, an example or a benchmark, which no user of the project compiles. */
export const isTestOrExamplePath = remembered((path) => TEST_OR_EXAMPLE.test(path));

/** Whether a path says that its file is the project's own product: no copy, test or example. */
export const isOwnPath = (path: string): boolean => !isVendoredPath(path) && !isTestOrExamplePath(path);

/** A file that the build fills in, such as `config.h.in`. */
export const isTemplatePath = remembered((path) => TEMPLATE.test(path));

export function isTestPath(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** The path that a template's output would have beside it. */
export function withoutTemplateSuffix(path: string): string {
  return path.replace(TEMPLATE, "");
}

/** `either` is a header that both languages may include, and `other` a file that is a source only because one includes it. */
export const languageOf = remembered((path): "c" | "c++" | "either" | "assembly" | "other" => {
  const name = withoutTemplateSuffix(path);
  if (CXX_UNIT.test(name) || CXX_HEADER.test(name) || name.endsWith(".C")) return "c++";
  if (C_UNIT.test(name)) return "c";
  if (SHARED.test(name)) return "either";
  return ASSEMBLY.test(name) ? "assembly" : "other";
});

/** Whether the file is compiled by itself, as opposed to included. */
export const isTranslationUnit = remembered((path) => {
  const name = withoutTemplateSuffix(path);
  return C_UNIT.test(name) || CXX_UNIT.test(name) || ASSEMBLY.test(name);
});
