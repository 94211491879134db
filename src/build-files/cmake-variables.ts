import { type BuildFile, ROOT } from "./build-file.ts";
import { type CMakeArgument, type CMakeCommand, withoutGeneratorExpressions } from "./cmake-syntax.ts";
import { asIdentifier, UNKNOWN } from "./macro-words.ts";
import { tooMany, Variables } from "./variables.ts";

const LONGEST_RANGE = 64;

/** Follows the commands of a CMake file that give variables their values. */
export class CMakeVariables extends Variables {
  readonly #directory: string;
  /** Inside `if`, an assignment adds a possible value and does not replace the others. */
  #openBranches = 0;

  constructor(file: BuildFile) {
    super();
    this.#directory = file.directory;
    this.set("CMAKE_CURRENT_LIST_DIR", [file.directory]);
    if (file.name === "CMakeLists.txt") this.set("CMAKE_CURRENT_SOURCE_DIR", [file.directory]);
    this.set("CMAKE_SOURCE_DIR", [ROOT]);
    this.set("PROJECT_SOURCE_DIR", [ROOT]);
  }

  words(args: readonly CMakeArgument[]): string[] {
    return args.flatMap(({ text }) => this.expand(withoutGeneratorExpressions(text)));
  }

  follow({ name, args }: CMakeCommand): void {
    const [first = "", second = ""] = args.map(({ text }) => text);
    if (name === "if") this.#openBranches++;
    else if (name === "endif") this.#openBranches = Math.max(0, this.#openBranches - 1);
    else if (name === "set") this.#set(first, args.slice(1));
    else if (name === "foreach") this.set(first, this.#loopValues(args.slice(1)));
    else if (name === "string") this.#string(first, args.slice(1));
    else if (name === "project") this.#project(this.expand(first));
    else if (name === "list" && /^(?:APPEND|PREPEND)$/.test(first)) this.add(second, this.words(args.slice(2)));
    else if (name === "list" && first === "GET") this.#assign(args.at(-1)?.text ?? "", this.get(second));
  }

  #assign(name: string, values: readonly string[]): void {
    if (this.#openBranches > 0) this.add(name, values);
    else this.set(name, values);
  }

  #set(name: string, args: readonly CMakeArgument[]): void {
    const end = args.findIndex(({ text }) => text === "CACHE" || text === "PARENT_SCOPE");
    const values = this.words(end < 0 ? args : args.slice(0, end));
    // The user may give a cache variable any other value.
    this.#assign(name, args[end]?.text === "CACHE" ? [...values, UNKNOWN] : values);
  }

  #project(names: readonly string[]): void {
    this.set("PROJECT_NAME", names);
    this.set("PROJECT_SOURCE_DIR", [this.#directory]);
    this.set(`${names[0] ?? ""}_SOURCE_DIR`, [this.#directory]);
  }

  #loopValues(args: readonly CMakeArgument[]): string[] {
    const words = this.words(args);
    if (words[0] === "RANGE") {
      const [from = NaN, to = NaN] = words.length === 2 ? [0, Number(words[1])] : words.slice(1).map(Number);
      if (!(to >= from)) return [UNKNOWN];
      if (to - from >= LONGEST_RANGE) return tooMany();
      return Array.from({ length: to - from + 1 }, (_, index) => String(from + index));
    }
    if (words[0] !== "IN") return words;
    let section = "";
    return words.slice(1).flatMap((word) => {
      if (!/^(?:LISTS|ZIP_LISTS|ITEMS)$/.test(word)) return section === "ITEMS" ? [word] : this.get(word);
      section = word;
      return [];
    });
  }

  #string(operation: string, args: readonly CMakeArgument[]): void {
    const text = (index: number): string => args[index]?.text ?? "";
    const convert = (input: readonly CMakeArgument[], output: string, change: (word: string) => string): void => {
      this.set(output, this.words(input).map(change));
    };
    if (operation === "TOUPPER") convert(args.slice(0, 1), text(1), (word) => word.toUpperCase());
    else if (operation === "TOLOWER") convert(args.slice(0, 1), text(1), (word) => word.toLowerCase());
    else if (operation === "MAKE_C_IDENTIFIER") convert(args.slice(0, 1), text(1), asIdentifier);
    else if (operation === "REPLACE") {
      convert(args.slice(3), text(2), (word) => word.split(text(0)).join(text(1).slice(0, 40)));
    } else if (operation === "REGEX" && text(0) === "REPLACE") {
      // The file's own pattern is never run. Replacing with an underscore is the idiom for making an identifier.
      convert(args.slice(4), text(3), text(2) === "_" ? asIdentifier : () => UNKNOWN);
    }
  }
}
