// What CI runners and container images come with, from their makers' release notes and package lists.

/** The release of a rolling image, which is whatever is newest. */
export const NEWEST = 9999;

/** A machine that builds. A release is absent where it is not known. */
export interface Host {
  readonly system: string;
  readonly processor?: string;
  readonly isMusl?: boolean;
  readonly gcc?: number;
  readonly clang?: number;
  /** The one that Clang picks up, where it is not that of `gcc`. */
  readonly libstdcxx?: number;
  readonly appleClang?: number;
  readonly msvc?: number;
  /** Whether its name, as `ubuntu-latest`, stands for other releases from year to year. */
  readonly isFloating?: boolean;
}

type Distribution = readonly [names: RegExp, gcc: number, clang?: number, onGitHub?: number];

/** The last column is the newest libstdc++ on GitHub's runner, which has several GCCs. */
const LINUX: readonly Distribution[] = [
  [/ubuntu\D?12\.?04|precise/, 4.6, 3],
  [/ubuntu\D?14\.?04|trusty/, 4.8, 3.4],
  [/ubuntu\D?16\.?04|xenial/, 5, 3.8],
  [/ubuntu\D?18\.?04|bionic/, 7, 6, 9],
  [/ubuntu\D?20\.?04|focal/, 9, 10, 10],
  [/ubuntu\D?22\.?04|jammy/, 11, 14, 12],
  [/ubuntu\D?23\.?(?:04|10)|lunar|mantic/, 12, 15],
  [/ubuntu\D?24\.?04|noble|ubuntu(?:[-:](?:latest|slim)|$)/, 13, 18, 14],
  [/ubuntu\D?(?:24\.?10|25\.?04)|oracular|plucky/, 14, 19],
  [/ubuntu\D?(?:25\.?10|26\.?04)|questing|resolute/, 15, 20],
  [/debian\D?8\b|jessie/, 4.9, 3.5],
  [/debian\D?9\b|stretch/, 6, 3.8],
  [/debian\D?10\b|buster/, 8, 7],
  [/debian\D?11\b|bullseye/, 10, 11],
  [/debian\D?12\b|bookworm|debian:oldstable/, 12, 14],
  [/debian\D?13\b|trixie|debian(?::(?:latest|stable)|$)/, 14, 19],
  [/(?:centos|oraclelinux)\D{0,8}7/, 4.8],
  [/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}8/, 8],
  [/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}9/, 11],
  [/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}10/, 14],
  [/amazonlinux:2\b/, 7],
  [/amazonlinux:2023/, 11],
  [/alpine\D?3\.1[2-5]/, 9],
  [/alpine\D?3\.1[6-8]/, 11],
  [/alpine\D?3\.(?:19|20)/, 13],
  [/alpine(?:\D?3\.2[1-9]|[:/]latest|$)/, 14],
  [
    /archlinux|tumbleweed|gentoo|rawhide|alpine[:/]edge|fedora(?::latest|$)|debian[:/](?:testing|sid|unstable)|ubuntu:(?:devel|rolling)/,
    NEWEST,
    NEWEST,
  ],
];

/** Each Fedora has the GCC of its spring: 32 and 33 have GCC 10. */
const gccOfFedora = (release: number): number => Math.floor(release / 2) - 6;

/** The default Xcode of each macOS runner. */
const XCODE_OF_MACOS: Readonly<Record<string, number>> = {
  "10": 12.4,
  "11": 13.2,
  "12": 14.2,
  monterey: 14.2,
  "13": 15.2,
  ventura: 14.3,
  "14": 15.4,
  sonoma: 15.4,
  "15": 16.4,
  sequoia: 16.4,
  latest: 16.4,
  "26": 26,
  tahoe: 26,
};

export function appleClangOfXcode(xcode: number): number {
  return xcode >= 26.4 ? 21 : xcode >= 16.3 ? 17 : Math.floor(xcode);
}

/** Visual Studio's own version, the start of its toolset's, and its year. */
const VISUAL_STUDIO: readonly (readonly [version: number, toolset: number, year: number])[] = [
  [18, 14.5, 2026],
  [17, 14.3, 2022],
  [16, 14.2, 2019],
  [15, 14.1, 2017],
  [14, 14, 2015],
  [12, 12, 2013],
  [11, 11, 2012],
  [10, 10, 2010],
  [9, 9, 2008],
];

/** Takes a year, a version such as 16, or a toolset such as 14.2. */
export function visualStudioYear(number: number): number | undefined {
  if (number > 2000) return number;
  return VISUAL_STUDIO.find(([version, toolset]) => number >= (number < 15 ? toolset : version))?.[2];
}

const MSVC_OF_WINDOWS: Readonly<Record<string, number>> = {
  "2016": 2017,
  "2019": 2019,
  "2022": 2022,
  "2025": 2022,
  "11": 2022,
  latest: 2022,
};

/** The oldest releases that are assumed where a project names none. */
export const DEFAULT_RELEASES: Readonly<Record<string, number>> = {
  gcc: 8,
  clang: 12,
  "apple-clang": 14,
  msvc: 2019,
};

function linuxHost(name: string): Host | undefined {
  const fedora = /fedora\D?(\d\d)\b/.exec(name)?.[1];
  if (fedora) return { system: "linux", gcc: gccOfFedora(Number(fedora)) };
  const [, gcc, clang, onGitHub] = LINUX.find(([names]) => names.test(name)) ?? [];
  if (gcc === undefined && !/linux|ubuntu|debian|alpine|centos|fedora|suse/.test(name)) return undefined;
  const libstdcxx = name.startsWith("ubuntu-") ? onGitHub : undefined;
  return { system: "linux", gcc, clang, libstdcxx, isMusl: /alpine|musl/.test(name) };
}

function hostOfSystem(name: string): Host | undefined {
  const studio = /(?:visual studio |\bvs)(20\d\d)/.exec(name)?.[1];
  if (studio) return { system: "windows", msvc: Number(studio) };
  if (/windows|^win\b/.test(name)) {
    return { system: "windows", msvc: MSVC_OF_WINDOWS[/(?:windows\D?|servercore:)(\d+|latest)/.exec(name)?.[1] ?? ""] };
  }
  if (/mac-?os|osx|xcode|darwin/.test(name)) {
    const named = /xcode\D?(\d+(?:\.\d)?)/.exec(name)?.[1];
    const macos = /macos-(?:runner:)?(\d+|[a-z]+)/.exec(name)?.[1] ?? "";
    const xcode = named ? Number(named) : Object.hasOwn(XCODE_OF_MACOS, macos) ? XCODE_OF_MACOS[macos] : undefined;
    return { system: "macos", appleClang: xcode && appleClangOfXcode(xcode) };
  }
  const other = /freebsd|openbsd|netbsd|dragonfly|solaris|omnios|haiku/.exec(name)?.[0];
  return other ? { system: other } : linuxHost(name);
}

/** The machine that a runner's label or an image's name stands for. */
export function hostNamed(label: string): Host | undefined {
  const name = label.toLowerCase().replace(/@sha256:.*/, "");
  const host = hostOfSystem(name);
  if (!host) return undefined;
  const processor = /-arm$|arm64|aarch64/.test(name) ? "aarch64" : /arm32|armv7|armhf/.test(name) ? "arm" : undefined;
  return { ...host, processor, isFloating: name.includes("latest") || undefined };
}
