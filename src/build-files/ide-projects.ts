import type { BuildFile } from "./build-file.ts";
import { readFlags } from "./flags.ts";
import { blank, splitWords } from "./text.ts";

/** Each setting's value and where it starts. The pattern's last group is the value, and ends the match. */
function* settings(text: string, pattern: RegExp): Generator<[value: string, offset: number]> {
  for (const match of text.matchAll(pattern)) {
    const value = match.at(-1) ?? "";
    yield [value, match.index + match[0].length - value.length];
  }
}

/** Visual Studio's projects and property sheets, as elements (.vcxproj) or as attributes (.vcproj). */
export function readMsBuild(file: BuildFile): void {
  const code = blank(file.text, /&quot;|&#x0[AD];/g);
  const values = (name: string): Generator<[string, number]> =>
    settings(code, new RegExp(`(?:<${name}(?: [^<>]{0,300})?>|\\s${name}=")([^<"]*)`, "g"));
  for (const [list, offset] of values("(?:NMake)?PreprocessorDefinitions")) file.defineAll(list, offset);
  for (const [flags, offset] of values("AdditionalOptions")) readFlags(file, flags, { offset });
  for (const [standard] of values("LanguageStandard")) file.useStandard(standard);
  for (const [list] of values("ForcedIncludeFiles")) for (const header of splitWords(list)) file.forceInclude(header);
  for (const [header] of values("PrecompiledHeaderFile")) file.forceInclude(header.trim(), true);
  for (const [list] of values("AdditionalIncludeDirectories")) {
    for (const path of list.split(/[;,]/)) {
      file.includeDirectory(path.trim().replace(/^\$\((?:ProjectDir|MSBuildThisFileDirectory)\)/, "./"));
    }
  }
  for (const [list] of values("DisableSpecificWarnings")) {
    for (const number of list.match(/\b\d{4}\b/g) ?? []) file.disabledWarnings.add(`C${number}`);
  }
  for (const [setting] of values("(?:CharacterSet|ConfigurationType)")) {
    if (setting === "Unicode") file.implicitFlags.add("UNICODE").add("_UNICODE");
    else if (setting === "MultiByte") file.implicitFlags.add("_MBCS");
    else if (setting === "DynamicLibrary") file.implicitFlags.add("_WINDLL");
  }
  file.targetsMsvc = /<ClCompile\b|VCCLCompilerTool/.test(code);
}

/** Xcode's projects and .xcconfig files, and CocoaPods' specifications, which hold the same settings. */
export function readXcode(file: BuildFile): void {
  const values = (name: string): Generator<[string, number]> =>
    settings(
      file.text,
      new RegExp(`\\b${name}\\w{0,40}(?:\\[[^\\]\\n]{0,80}\\])?["']? ?(?:=>?|:) ?(\\([ \\t]*\\n[^;]*|.*)`, "g"),
    );
  for (const [list, offset] of values("GCC_PREPROCESSOR_DEFINITIONS")) file.defineAll(list, offset);
  for (const [standard] of values("CLANG_CXX_LANGUAGE_STANDARD")) file.useStandard(splitWords(standard)[0] ?? "");
  for (const [header] of values("GCC_PREFIX_HEADER")) file.forceInclude(splitWords(header)[0] ?? "");
  readFlags(file, file.text, { runsElsewhere: true });
}

/** The projects of embedded IDEs: Keil, IAR, SEGGER, Eclipse CDT, MPLAB and Code::Blocks. */
export function readEmbeddedProject(file: BuildFile): void {
  const lists = [
    /<Define>([^<]*)/g,
    /<name>CCDefines<\/name>((?:\s{0,40}<state>[^<]{0,300}<\/state>){1,500})/g,
    /valueType="definedSymbols">((?:\s{0,40}<listOptionValue [^<>]{0,300}>){1,500})/g,
    /\bc_preprocessor_definitions="([^"]*)/g,
    /key="(?:preprocessor|define)-macros"\s{1,40}value="([^"]*)/g,
  ];
  for (const pattern of lists) {
    for (const [list, offset] of settings(file.text, pattern)) {
      file.defineAll(blank(list, /<\/?state>|<listOptionValue|builtIn="\w{1,5}"|value="|"\/>/g), offset);
    }
  }
  readFlags(file, file.text, { runsElsewhere: true });
}
