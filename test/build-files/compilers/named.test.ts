import { describe as group, expect, it } from "vitest";
import { describe } from "../../../src/analysis/toolchains/nearest-toolchains.ts";
import { readCompilerFacts } from "../../../src/build-files/compilers/read.ts";
import { projectOf } from "../../support/review.ts";

const namedIn = (files) => [
  ...new Set(projectOf(files).compilers.named.map((one) => describe(one) + (one.role === "extra" ? " (extra)" : ""))),
];
const WORKFLOW = ".github/workflows/ci.yml";
const job = (text) => ({ [WORKFLOW]: `on: push\njobs:\n  build:\n${text.replace(/^/gm, "    ")}\n` });
const run = (runner, ...commands) =>
  job(
    `runs-on: ${runner}\nsteps:\n${commands.map((one) => `  - ${one.startsWith("{") ? one : `run: ${one}`}`).join("\n")}`,
  );

group("GitHub Actions", () => {
  it.each([
    ["a runner's default", run("ubuntu-22.04", "cmake -B b"), ["GCC 11"]],
    ["Windows", run("windows-2019", "cmake -B b"), ["MSVC 2019"]],
    ["a toolset", run("windows-2022", "cmake -B b -T v141"), ["MSVC 2017"]],
    ["clang-cl", run("windows-2022", "cmake -B b -T ClangCL"), ["clang-cl"]],
    ["gcc on macOS", run("macos-14", "CC=gcc make"), ["Apple Clang 15"]],
    [
      "a chosen Xcode",
      run("macos-14", "sudo xcode-select -s /Applications/Xcode_16.2.app", "make"),
      ["Apple Clang 16"],
    ],
    ["an ARM runner", run("ubuntu-24.04-arm", "make"), ["GCC 13 on aarch64"]],
    ["a job that builds nothing", run("windows-latest", "npm ci", "make docs", "gcc --version"), []],
    ["a formatter", run("ubuntu-22.04", "sudo apt install clang-format-9 llvm", "make"), ["GCC 11"]],
    ["a package", run("ubuntu-22.04", "sudo apt-get install -y g++-9", "./ci/build.sh"), ["GCC 9"]],
    ["a choice over a package", run("ubuntu-22.04", "sudo apt install g++-9 mingw-w64", "make CXX=g++-12"), ["GCC 12"]],
    ["a compiler that is run", run("ubuntu-22.04", "g++-10 -c a.cpp"), ["GCC 10"]],
    ["Clang's library", run("ubuntu-22.04", "CXX=clang++ make"), ["Clang 14 with libstdc++ 12"]],
    ["libc++", run("ubuntu-22.04", "make CXX=clang++-13 CXXFLAGS=-stdlib=libc++"), ["Clang 13 with libc++"]],
    [
      "a library that is installed, and one that is removed",
      run(
        "ubuntu-20.04",
        "sudo apt-get purge libstdc++-10-dev && sudo apt-get install clang-10 libstdc++-9-dev",
        "make",
      ),
      ["Clang 10 with libstdc++ 9"],
    ],
    [
      "a cross package",
      run("ubuntu-22.04", "sudo apt install gcc gcc-arm-none-eabi", "make"),
      ["GCC 11 for bare metal on arm"],
    ],
    ["--host", run("ubuntu-24.04", "./configure --host=x86_64-w64-mingw32"), ["MinGW 13"]],
    ["MSYS2", run("windows-latest", "{ uses: msys2/setup-msys2@v2, with: { msystem: UCRT64 } }", "make"), ["MinGW"]],
    [
      "a setup action",
      run("ubuntu-22.04", "{ uses: egor-tensin/setup-gcc@v1, with: { version: 9 } }", "make"),
      ["GCC 9"],
    ],
    ["setup-cpp", run("ubuntu-22.04", "{ uses: aminya/setup-cpp@v1, with: { compiler: gcc-10 } }", "make"), ["GCC 10"]],
    [
      "a virtual machine",
      run("ubuntu-latest", "{ uses: vmactions/freebsd-vm@v1, with: { run: make } }"),
      ["Clang for FreeBSD"],
    ],
    ["an SDK", run("ubuntu-latest", "west build app"), ["GCC for bare metal"]],
    ["a container", job("runs-on: ubuntu-latest\ncontainer: debian:buster\nsteps:\n  - run: make"), ["GCC 8"]],
    [
      "a compiler's image",
      job("runs-on: ubuntu-latest\ncontainer: { image: 'gcc:7.5' }\nsteps:\n  - run: make"),
      ["GCC 7"],
    ],
    ["an unknown image", job("runs-on: ubuntu-latest\ncontainer: ghcr.io/a/b:1\nsteps:\n  - run: make"), ["GCC"]],
    [
      "a compiler that a caller chooses",
      job("runs-on: ubuntu-latest\nenv:\n  CXX: ${{ inputs.cxx }}\nsteps:\n  - run: make"),
      [],
    ],
    [
      "a matrix with include, exclude and a default",
      job(`runs-on: \${{ matrix.os || 'ubuntu-20.04' }}
strategy:
  matrix:
    release: [8, 9, 10]
    exclude: [{ release: 8 }]
    include: [{ release: 14, os: ubuntu-24.04 }]
env:
  CXX: g++-\${{ matrix.release }}
steps:
  - run: make`),
      ["GCC 9", "GCC 10", "GCC 14"],
    ],
    [
      "steps for one system",
      job(`runs-on: \${{ matrix.os }}
strategy: { matrix: { os: [ubuntu-22.04, macos-15, windows-2022] } }
steps:
  - if: runner.os == 'Linux' && !startsWith(matrix.os, 'mac')
    run: echo "CXX=g++-10" >> $GITHUB_ENV
  - run: cmake -B b`),
      ["GCC 10", "Apple Clang 17", "MSVC 2022"],
    ],
    [
      "a compiler and its version apart",
      job(
        "runs-on: ubuntu-22.04\nstrategy: { matrix: { config: [{ compiler: gcc, version: 9 }] } }\nsteps:\n  - run: make",
      ),
      ["GCC 9"],
    ],
    ["an analysis", { ".github/workflows/codeql.yml": run("ubuntu-22.04", "make")[WORKFLOW] }, ["GCC 11 (extra)"]],
  ])("%s", (_title, files, expected) => expect(namedIn(files)).toEqual(expected));

  it("gives the line of the value, in a file with a BOM and CRLF too", () => {
    const text = job("runs-on: ubuntu-22.04\nsteps:\n  - run: |\n      cd src\n      make CC=gcc-9")[WORKFLOW];
    for (const saved of [text, `\uFEFF${text.replaceAll("\n", "\r\n")}`]) {
      expect(readCompilerFacts(WORKFLOW, saved).compilers).toMatchObject([{ release: 9, line: 8 }]);
    }
  });

  const axis = (name) => `${name}: [${Array.from({ length: 20 }, (_, at) => at)}]`;
  const laughs = [..."bcdefghij"].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${"abcdefghij"[at]}`)}]`);
  it.each([
    ["jobs: 'make\n", /not valid YAML/],
    [
      job(`strategy: { matrix: { ${[..."abc"].map(axis)} } }\nsteps: [{ run: make }]`)[WORKFLOW],
      /more than 4096 combinations/,
    ],
    [`a: &a [make]\n${laughs.join("\n")}\njobs: { x: { env: *j } }\n`, /more than 20000 values/],
    [`# make\n${"a: 1\n".repeat(110_000)}`, /over 512 KiB/],
  ])("says why a file is not read (%#)", (text, reason) =>
    expect(readCompilerFacts(WORKFLOW, text).problem).toMatch(reason),
  );
});

group("other services", () => {
  it.each([
    [
      ".gitlab-ci.yml",
      "image: ubuntu:20.04\n.base: { script: [make] }\nplain: { extends: .base }\nmany:\n  extends: .base\n  image: gcc:$V\n  parallel: { matrix: [{ V: ['11', '13'] }] }\n",
      ["GCC 9", "GCC 11", "GCC 13"],
    ],
    [
      ".travis.yml",
      'language: cpp\ndist: bionic\njobs:\n  include:\n    - compiler: gcc\n    - { compiler: gcc, env: MATRIX_EVAL="CC=gcc-8 && CXX=g++-8" }\n    - { os: osx, osx_image: xcode14.2 }\n',
      ["GCC 7", "GCC 8", "Apple Clang 14"],
    ],
    [
      "appveyor.yml",
      "image: Visual Studio 2019\nenvironment:\n  matrix:\n    - APPVEYOR_BUILD_WORKER_IMAGE: Visual Studio 2017\n    - A: 1\n    - GENERATOR: MinGW Makefiles\n",
      ["MSVC 2017", "MSVC 2019", "MinGW"],
    ],
    [
      "azure-pipelines.yml",
      "jobs:\n  - job: a\n    pool: { vmImage: $(image) }\n    strategy:\n      matrix:\n        linux: { image: ubuntu-22.04, CXX: g++-10 }\n        windows: { image: windows-2022 }\n    steps: [{ script: cmake -B b }]\n",
      ["GCC 10", "MSVC 2022"],
    ],
    [
      ".circleci/config.yml",
      "jobs:\n  build:\n    docker: [{ image: 'gcc:<< parameters.v >>' }, { image: redis }]\n    steps: [{ run: make }]\n  mac:\n    macos: { xcode: 15.4.0 }\n    steps: [{ run: { command: make } }]\nworkflows:\n  all:\n    jobs: [{ build: { matrix: { parameters: { v: [9, 12] } } } }]\n",
      ["GCC 9", "GCC 12", "Apple Clang 15"],
    ],
    [
      ".cirrus.yml",
      "task:\n  container:\n    matrix: [{ image: 'gcc:9' }, { image: 'alpine:3.19' }]\n  build_script: make\nbsd_task:\n  freebsd_instance: { image_family: freebsd-14-1 }\n  script: make\n",
      ["GCC 9", "GCC 13 with musl", "Clang for FreeBSD"],
    ],
    [
      ".drone.yml",
      "kind: pipeline\nsteps: [{ image: 'gcc:8', commands: [make] }]\n---\nkind: pipeline\nplatform: { arch: arm64 }\nsteps: [{ image: 'debian:12', commands: [make] }]\n",
      ["GCC 8", "GCC 12 on aarch64"],
    ],
    [".drone.star", 'linux_cxx("old", "g++-7")\n', ["GCC 7"]],
    ["lib/copy/appveyor.yml", "image: Visual Studio 2019\n", []],
  ])("%s", (path, text, expected) => expect(namedIn({ [path]: text })).toEqual(expected));
});

group("build files", () => {
  const MINGW = "set(PREFIX x86_64-w64-mingw32)\nset(CMAKE_CXX_COMPILER ${PREFIX}-g++)\n";
  const presets = (...configurePresets) => ({
    "CMakePresets.json": JSON.stringify({ configurePresets }, undefined, "\t"),
  });
  const OLD = { name: "old", cacheVariables: { CMAKE_CXX_COMPILER: { type: "STRING", value: "g++-9" } } };
  it.each([
    ["a toolchain file", { "cmake/win.cmake": MINGW }, ["MinGW"]],
    ["one for an example", { "examples/win.cmake": MINGW }, []],
    [
      "one that CI uses in place of the runner's compiler",
      {
        "examples/win.cmake": MINGW,
        ...run("windows-latest", "cmake --toolchain examples/win.cmake", "cmake --build b"),
      },
      ["MinGW"],
    ],
    [
      "one that only finds packages",
      run("windows-latest", "cmake -DCMAKE_TOOLCHAIN_FILE=C:/vcpkg/vcpkg.cmake"),
      ["MSVC 2022"],
    ],
    [
      "a prefix that is not known",
      {
        "arm.cmake":
          "set(CMAKE_SYSTEM_NAME Generic)\nset(CMAKE_SYSTEM_PROCESSOR cortex-m4)\nset(CMAKE_C_COMPILER ${TOOLS}gcc)\n",
      },
      ["GCC for bare metal on arm"],
    ],
    [
      "an SDK",
      { "CMakeLists.txt": "include($ENV{IDF_PATH}/tools/cmake/project.cmake)\n" },
      ["GCC for bare metal on xtensa"],
    ],
    ["an optional SDK", { "CMakeLists.txt": "if(PICO)\npico_sdk_init()\nendif()\n" }, []],
    [
      "presets",
      presets(
        { ...OLD, hidden: true },
        { name: "a", inherits: "old" },
        { name: "b", generator: "Visual Studio 16 2019" },
      ),
      ["GCC 9", "MSVC 2019"],
    ],
    ["a preset beside one for any compiler", presets(OLD, { name: "default" }), ["GCC 9 (extra)"]],
    [
      "a preset that CI uses",
      { ...presets(OLD, { name: "default" }), ...run("ubuntu-latest", "cmake --preset old") },
      ["GCC 9"],
    ],
    ["a cross file", { "cross/pi.ini": "[binaries]\nc = ['ccache', 'arm-linux-gnueabihf-gcc']\n" }, ["GCC on arm"]],
    [
      "a makefile's prefix",
      { Makefile: "CROSS_COMPILE ?= arm-none-eabi-\nCC = $(CROSS_COMPILE)gcc\n" },
      ["GCC for bare metal on arm"],
    ],
    [
      "firmware on a Linux runner",
      { Makefile: "CC = avr-gcc\n", ...run("ubuntu-latest", "make") },
      ["GCC for bare metal on avr"],
    ],
    ["a makefile's plain compiler", { Makefile: "CC = gcc\n# CC = avr-gcc\n" }, []],
    ["a makefile's choice", { Makefile: "ifdef WINDOWS\nCC = i686-w64-mingw32-gcc\nendif\n" }, ["MinGW (extra)"]],
    [
      "a makefile beside CMake",
      { "CMakeLists.txt": "", "esp.mk": "CC = xtensa-esp32-elf-gcc\n" },
      ["GCC for bare metal on xtensa (extra)"],
    ],
    [
      "PlatformIO",
      { "platformio.ini": "[env:a]\nplatform = espressif32@6\n[env:b]\nplatform = native\n; platform = atmelavr\n" },
      ["GCC for bare metal on xtensa", "GCC"],
    ],
    ["IAR", { "ide/app.ewp": "<project/>" }, ["IAR"]],
  ])("%s", (_title, files, expected) => expect(namedIn(files)).toEqual(expected));
});
