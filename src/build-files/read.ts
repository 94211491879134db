import { readAutoconf } from "./autoconf.ts";
import { BuildFile } from "./build-file.ts";
import { readCMake } from "./cmake.ts";
import { readCompileDatabase } from "./compile-database.ts";
import { readForeignBuild, readGn, readLuaBuild, readPython, readStarlark } from "./dialects.ts";
import type { BuildFacts } from "./facts.ts";
import { readEmbeddedProject, readMsBuild, readXcode } from "./ide-projects.ts";
import { readKconfig, readKconfigValues } from "./kconfig.ts";
import { readBoardSettings, readDoxyfile, readJam, readQmake } from "./line-formats.ts";
import { readMake } from "./make.ts";
import { readMeson, readMesonOptions, readMesonWrap } from "./meson.ts";
import { readCiFile, readCMakePresets, readConfigureScript, readGeneratorProgram, readScript } from "./scripts.ts";
import { readTemplate } from "./templates.ts";
import { baseName } from "./text.ts";

type Reader = (file: BuildFile) => void;

/** Some projects give this name to a Kconfig file, and others to the template of config.h. */
function readConfigIn(file: BuildFile): void {
  if (/^(?:menu)?config[ \t]/m.test(file.text)) readKconfig(file);
  else readTemplate(file);
}

const readOnlyMentions: Reader = () => undefined;

/** The first pattern that matches a file's name picks its reader. */
const BY_NAME: readonly (readonly [RegExp, Reader])[] = [
  [
    /[._](?:h|hh|hpp|hxx)[._-](?:c?in|cmake|cmakein|cmake_in|meson|template|tmpl|j2|jinja2?)(?:\.in)?$|\.h-?in$/i,
    readTemplate,
  ],
  // A ready-made header that the user or the build copies into place.
  [
    /\.(?:h|hh|hpp|hxx)[._-](?:default|dist|example|generic|prebuilt|sample|msvc|vc|w(?:in)?32|mingw|vms)(?:\.in)?$/i,
    readTemplate,
  ],
  [/[._-](?:in|cmake)\.(?:h|hpp)$|^acconfig\.h$/, readTemplate],
  [/^CMakeLists\.txt|\.cmake(?:\.in)?$/i, readCMake],
  [/^compile_commands\.json$/, readCompileDatabase],
  [/^CMake(?:UserPresets|Presets|Settings)\.json$/, readCMakePresets],
  [/^Kconfig(?!.*\.(?:rst|md|txt|py)$)|\.[kK]config$/, readKconfig],
  [/^config\.(?:in|src)$/i, readConfigIn],
  // It often still names symbols that no Kconfig file has any more.
  [/defconfig$/, readOnlyMentions],
  [/^prj.*\.conf$|^sdkconfig|^app\.config/, readKconfigValues],
  [
    /^(?:GNU|BSD|N)?makefile(?!.*\.(?:rst|md|html)$)|^Make(?:vars|rules|conf(?:ig)?|\.(?:inc|defs|rules))\b|^Kbuild(?:\.include)?$|\.(?:mk|mak|make|makefile|am|gmk|nmake)(?:\.in)?$/i,
    readMake,
  ],
  [/^configure\.(?:ac|in)$|\.m4$/, readAutoconf],
  [/^meson\.build$/, readMeson],
  [/^meson(?:\.options|_options\.txt)$/, readMesonOptions],
  [/\.wrap$/, readMesonWrap],
  [/^(?:BUILD|BUCK|TARGETS|WORKSPACE)$|\.(?:bazel|bzl|BUILD)$/, readStarlark],
  [/\.(?:gni?|gypi?)$/, readGn],
  [/\.(?:vcx?proj|vcxitems|props|vsprops|targets)$/i, readMsBuild],
  [/\.(?:pbxproj|xcconfig|podspec|podspec\.json)$/, readXcode],
  [/\.(?:uvprojx?|ewp|cbp|emProject)$|^\.cproject$|^configurations\.xml$/, readEmbeddedProject],
  [/^Jam(?:file|root|rules)|\.jam$/i, readJam],
  [/^(?:premake\d?|xmake|genie)\.lua$|\.rockspec$/, readLuaBuild],
  [/^(?:SConstruct|SConscript|SCsub|wscript(?:_build)?)$|\.py$/, readPython],
  [/\.pr[oif]$/, readQmake],
  [/^platformio.*\.ini(?:\.\w+)?$|^(?:platform|boards)\.txt$|^library\.json$/, readBoardSettings],
  [/^(?:build\.zig|build\.rs|Package(?:@.*)?\.swift)$/, readForeignBuild],
  [/doxyfile|\.doxy(?:conf|cfg)?(?:\.in)?$|^doxygen\.(?:cfg|conf|config)/i, readDoxyfile],
  [
    /\.(?:sh|bash|zsh|bat|cmd|ps1|pl|pm|rb|awk|tcl|gradle|nix|spec|pc|bp|dsp|ninja|bazelrc|jsonnet|star)(?:\.in)?$/i,
    readScript,
  ],
  [
    /^(?:Configure|configure\.js|Jenkinsfile|Dockerfile.*|Rakefile|[Jj]ustfile|Tupfile|PKGBUILD|config\.w32|pyproject\.toml)$/,
    readScript,
  ],
  [/^configure$/, readConfigureScript],
  [/^(?:\.clangd|compile_flags\.txt)$/, readScript],
];

/** For files that only their folder tells from data. */
const BY_PATH: readonly (readonly [RegExp, Reader])[] = [
  [
    /(?:^|\/)(?:\.github\/(?:workflows|actions)\/|\.?(?:ci|circleci|gitlab|azure|buildkite|cirrus|drone|travis|appveyor|woodpecker|builds)[/._-]).*ya?ml$/,
    readCiFile,
  ],
  [/(?:[._-]ci|pipelines?|(?:^|\/)(?:testcase|sample))\.ya?ml$/, readCiFile],
  [
    /(?:^|\/)(?:(?:scripts?|\.?ci|\.github|build-aux)\/[a-z][\w-]*|debian\/rules|project\.ya?ml)$|^(?:build|bootstrap|compile|config|auto\/[\w/-]+)$/,
    readScript,
  ],
  [/(?:^|\/)(?:scripts|build|premake|xmake)\/[^/]*\.lua$/, readLuaBuild],
  [/(?:^|\/)ini\/[^/]*\.ini$/, readBoardSettings],
];

const SOURCE_OR_DATA = /\.(?:[chS]|cc|[ch]pp|rst|md|png|svg|dtsi?)$/;
const TEMPLATE_OF_SOURCE = /(?:in|cmake|acconfig)\.h(?:pp)?$/;
/** By its name, a program that the build runs to write a header. */
const GENERATOR_PROGRAM = /^(?:(?:mk|make|gen(?!er[ai][cl]))[\w-]*|[\w-]*[_-]gen|confdata)\.(?:c|cc|cpp)$/;

function readerFor(path: string): Reader | undefined {
  const name = baseName(path);
  // Most of a large tree ends here.
  if (SOURCE_OR_DATA.test(name) && !TEMPLATE_OF_SOURCE.test(name)) {
    return GENERATOR_PROGRAM.test(name) ? readGeneratorProgram : undefined;
  }
  return (BY_NAME.find(([pattern]) => pattern.test(name)) ?? BY_PATH.find(([pattern]) => pattern.test(path)))?.[1];
}

/** Whether the path names a build file, a script, a CI file, a Doxyfile or a config template. */
export function isBuildFile(path: string): boolean {
  return readerFor(path) !== undefined;
}

/** What the file states. Nothing in it is executed. Only a malformed compilation database makes this throw, with a LimitError. */
export function readBuildFile(path: string, text: string): BuildFacts {
  const file = new BuildFile(path, text);
  readerFor(path)?.(file);
  return file.facts();
}
