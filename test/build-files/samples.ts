/** A small file for each reader, with what it must give. `flag`, `generated`, `ci` and `variable` list its names. */
export const SAMPLES = {
  "lib/CMakeLists.txt": {
    text: `option(OAK_TLS "use TLS" ON)
set(CMAKE_CXX_STANDARD 17)
target_compile_definitions(oak PRIVATE OAK_A OAK_B=1
  $<$<BOOL:\${OAK_TLS}>:OAK_C>)
target_include_directories(oak PUBLIC $<BUILD_INTERFACE:\${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:x>)
target_precompile_headers(oak PRIVATE pch.h)
FetchContent_Declare(Elm GIT_TAG v1)
if(MSVC)
  add_compile_options(/Zc:__cplusplus /DOAK_D)
endif()
`,
    flag: "OAK_A OAK_B OAK_C OAK_D",
    variable: "OAK_TLS",
    cxxStandards: [2017],
    includeDirectories: ["lib/include"],
    forcedIncludes: ["pch.h"],
    dependencies: [{ name: "elm", fetched: true }],
    targetsMsvc: true,
  },
  "CMakePresets.json": {
    text: `{ "cacheVariables": {\n "OAK_TLS": "ON",\n "CMAKE_CXX_STANDARD": "20",\n "CMAKE_C_FLAGS": "-DOAK_A" } }\n`,
    flag: "OAK_A",
    variable: "OAK_TLS",
    cxxStandards: [2020],
  },
  "config.h.cmake": {
    text: "#cmakedefine OAK_A 1\n#  cmakedefine01 OAK_B\n#define OAK_C @C@\n#undef OAK_GONE\n",
    generated: "OAK_A OAK_B OAK_C",
  },
  "config.h.in": { text: "/* Define if so. */\n#undef OAK_A\n# undef OAK_B\n", generated: "OAK_A OAK_B" },
  "src/Makefile": {
    text: `PARTS = net disk
CFLAGS += -DOAK_A -D OAK_B=2 \\
  -I../include -include config.h -std=gnu++14 $(addprefix -DOAK_,$(PARTS))
# CFLAGS += -DOAK_TRACE
`,
    flag: "OAK_A OAK_B OAK_net OAK_disk",
    variable: "OAK_TRACE",
    cxxStandards: [2014],
    includeDirectories: ["include"],
    forcedIncludes: ["config.h"],
  },
  "configure.ac": {
    text: `AC_CHECK_FUNCS([poll \\
  ppoll])
AC_CHECK_HEADERS(sys/event.h)
dnl AC_DEFINE([OAK_GONE])
AC_DEFINE([OAK_A], [1], [Help, with a comma])
AX_CXX_COMPILE_STDCXX([17])
PKG_CHECK_MODULES([Z], [zlib >= 1.2])
`,
    generated: "HAVE_POLL HAVE_PPOLL HAVE_SYS_EVENT_H OAK_A HAVE_CXX17",
    cxxStandards: [2017],
    dependencies: [{ name: "zlib", fetched: false }],
  },
  configure: {
    text: `SIMD="\n  neon\n  sse2\n"\nHAVE_LIST="\n  $SIMD\n  unistd_h\n"\ntry -std=c++98\nhave=OAK_POLL . ./have\n`,
    generated: "HAVE_NEON HAVE_SSE2 HAVE_UNISTD_H",
    variable: "OAK_POLL",
  },
  "meson.build": {
    text: `project('oak', 'cpp', default_options: ['cpp_std=c++20'])
foreach h : ['sys/event.h', 'poll.h']
  conf.set('HAVE_' + h.underscorify().to_upper(), 1)
endforeach
add_project_arguments('-DOAK_A', '-include', 'config.h', language: 'cpp')
inc = include_directories('include')
`,
    generated: "HAVE_SYS_EVENT_H HAVE_POLL_H",
    flag: "OAK_A",
    cxxStandards: [2020],
    includeDirectories: ["include"],
    forcedIncludes: ["config.h"],
  },
  "subprojects/elm.wrap": { text: "[wrap-git]\n", dependencies: [{ name: "elm", fetched: true }] },
  "lib/BUILD.bazel": {
    text: `cc_library(
    defines = ["OAK_A"] + select({":opt": ["OAK_B=1"], "//conditions:default": []}),
    local_defines = ["OAK_C"],  # "OAK_GONE"
    copts = ["-DOAK_D"],
    includes = ["include"],
    srcs = ["OAK_FILE"],
)
`,
    flag: "OAK_A OAK_B OAK_C OAK_D",
    includeDirectories: ["lib/include"],
  },
  "lib/BUILD.gn": {
    text: `config("oak") {\n  defines += [\n "OAK_A",\n "OAK_B=$b" ]\n  include_dirs = [ "//include" ]\n  flags = [ "OAK_C=$c" ]\n}\n`,
    flag: "OAK_A OAK_B",
    generated: "OAK_C",
    includeDirectories: ["include"],
  },
  Kconfig: {
    text: `menuconfig OAK\n\tbool "Oak"\n\tdepends on ELM\n\nconfig OAK_NET\n\ttristate "Net"\n`,
    generated: "CONFIG_OAK CONFIG_OAK_NET CONFIG_OAK_NET_MODULE",
  },
  "prj.conf": { text: "CONFIG_OAK=y\n# CONFIG_ELM is not set\n", variable: "CONFIG_OAK CONFIG_ELM" },
  "vs/oak.vcxproj": {
    text: `<ClCompile>
<PreprocessorDefinitions Condition="'$(A)'=='b'">OAK_A;OAK_B=&quot;x&quot;;%(PreprocessorDefinitions)</PreprocessorDefinitions>
<LanguageStandard>stdcpp17</LanguageStandard>
<AdditionalIncludeDirectories>$(ProjectDir)..\\include;$(Sdk)\\x</AdditionalIncludeDirectories>
<ForcedIncludeFiles>config.h;%(ForcedIncludeFiles)</ForcedIncludeFiles>
</ClCompile>
`,
    flag: "OAK_A OAK_B",
    cxxStandards: [2017],
    includeDirectories: ["include"],
    forcedIncludes: ["config.h"],
    targetsMsvc: true,
  },
  "project.pbxproj": {
    text: `GCC_PREPROCESSOR_DEFINITIONS = (\n"OAK_A=1",\nOAK_B,\n"$(inherited)",\n);\nCLANG_CXX_LANGUAGE_STANDARD = "gnu++0x";\n`,
    flag: "OAK_A OAK_B",
    cxxStandards: [2011],
  },
  "oak.uvprojx": { text: "<Cads>\n<Define>OAK_A, OAK_B=2</Define>\n", flag: "OAK_A OAK_B" },
  "oak.ewp": { text: "<name>CCDefines</name>\n<state>OAK_A</state>\n<state>OAK_B=1</state>\n", flag: "OAK_A OAK_B" },
  "oak.emProject": { text: `<configuration\n c_preprocessor_definitions="OAK_A;OAK_B=1" />\n`, flag: "OAK_A OAK_B" },
  Jamfile: {
    text: "lib oak : a.cpp : <define>OAK_A\n <toolset>msvc:<define>OAK_B=1 <include>include <cxxstd>14 ; # <define>OAK_GONE\n",
    flag: "OAK_A OAK_B",
    cxxStandards: [2014],
    includeDirectories: ["include"],
    targetsMsvc: true,
  },
  "premake5.lua": {
    text: `cppdialect "C++17"\ndefines { "OAK_A",\n "OAK_B=1" }\n-- defines "OAK_GONE"\nincludedirs "include"\nforceincludes { "config.h" }\n`,
    flag: "OAK_A OAK_B",
    cxxStandards: [2017],
    includeDirectories: ["include"],
    forcedIncludes: ["config.h"],
  },
  "xmake.lua": {
    text: `add_requires("elm 1.x")\nset_languages("c11", "cxx20")\nadd_defines("OAK_A", "OAK_B")\nset_configvar("OAK_C", "OAK_VALUE")\n`,
    flag: "OAK_A OAK_B",
    generated: "OAK_C",
    cxxStandards: [2020],
    dependencies: [{ name: "elm", fetched: true }],
  },
  "oak.config.h.in": { text: "// Features\n${define OAK_A}\n", generated: "OAK_A" },
  SConstruct: {
    text: `env.Append(CPPDEFINES=["OAK_A", ("OAK_B", "OAK_VALUE")])\nconf.CheckFunc("poll")\n`,
    flag: "OAK_A OAK_B",
    generated: "HAVE_POLL",
  },
  "oak.pro": {
    text: "CONFIG += c++17\nwin32:DEFINES += OAK_A \\\n OAK_B=1\nINCLUDEPATH += $$PWD/include\n",
    flag: "OAK_A OAK_B",
    cxxStandards: [2017],
    includeDirectories: ["include"],
  },
  "platformio.ini": {
    text: "[env]\nbuild_flags =\n  -D OAK_A\n  -DOAK_B=1 ; why\n;  -D OAK_TRACE\n",
    flag: "OAK_A OAK_B",
    variable: "OAK_TRACE",
  },
  "build.rs": { text: `cc::Build::new()\n.define("OAK_A", "OAK_VALUE") // .define("OAK_GONE")\n`, flag: "OAK_A" },
  Doxyfile: {
    text: `# PREDEFINED = OAK_GONE\nPREDEFINED = OAK_A \\\n "OAK_B(x)=static OAK_VALUE" OAK_C:=1\n`,
    flag: "OAK_A OAK_B OAK_C",
  },
  "scripts/build.sh": {
    text: `cc -DOAK_A \\\n -DOAK_B a.c\necho "#define OAK_C 1" > c.h\ncmake -DOAK_LEVEL=3 .\n`,
    flag: "OAK_A OAK_B",
    generated: "OAK_C",
    variable: "OAK_LEVEL",
  },
  ".github/workflows/test.yml": {
    text: "os: [windows-latest]\nstd: [14, 20]\nrun: cmake -DOAK_TLS=OFF -DCMAKE_CXX_FLAGS=-DOAK_A\n",
    ci: "OAK_A",
    variable: "OAK_TLS",
    cxxStandards: [2014, 2020],
    targetsMsvc: true,
  },
  "tools/mkconfig.c": {
    text: `#define OAK_OWN 1\nint main(void) { puts("#define OAK_A 1"); }\n`,
    generated: "OAK_A",
  },
};
