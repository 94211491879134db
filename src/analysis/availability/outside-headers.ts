import { standardHeader } from "../../knowledge/standard-headers.ts";
import type { Include } from "../../syntax/directive.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { Supply } from "../../index/includes/supply.ts";
import { lazy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

/** Macros that look predefined and are not, with a header that is sure to define each. */
const SYSTEM_HEADERS: readonly (readonly [names: RegExp, header: string])[] = [
  [
    /^TARGET_(?:OS_(?:MAC|OSX|IPHONE|IOS|TV|WATCH|VISION|MACCATALYST|SIMULATOR)|IPHONE_SIMULATOR)$/,
    "TargetConditionals.h",
  ],
  [/^__(?:GLIBC(?:_MINOR)?__|GLIBC_PREREQ|UCLIBC__|BIONIC__)$|^(?:U?(?:INT|LONG|LLONG)_MAX|CHAR_BIT)$/, "limits.h"],
  [/^(?:__GLIBCXX__|_GLIBCXX_RELEASE|_LIBCPP_VERSION|_CPPLIB_VER|_MSVC_STL_VERSION)$/, "cstddef"],
  [/^(?:U?INTPTR_MAX|SIZE_MAX)$/, "stdint.h"],
  [/^_POSIX_(?:VERSION|TIMERS|MONOTONIC_CLOCK|MAPPED_FILES)$/, "unistd.h"],
  [/^__(?:FreeBSD_version|NetBSD_Version__)$/, "sys/param.h"],
  [/^__BYTE_ORDER$/, "endian.h"],
  [/^LINUX_VERSION_CODE$/, "linux/version.h"],
];
const ANY_SYSTEM_NAME = new RegExp(SYSTEM_HEADERS.map(([names]) => names.source).join("|"));

export const GENERATED_CONFIG = /config\.h(?:pp)?$/i;

export function systemHeaderFor(name: string): string | undefined {
  return ANY_SYSTEM_NAME.test(name) ? SYSTEM_HEADERS.find(([names]) => names.test(name))?.[1] : undefined;
}

/** The includes of headers that are not in the tree, by how much they may define. */
export const outsideSupplies = memoize(({ includes }: Project) => {
  const named = (keep: (name: string) => boolean): Include[] =>
    [...includes.outside].flatMap(([name, found]) => (keep(name) ? found : []));
  const supplyOf = (keep: (name: string) => boolean): (() => Supply) =>
    lazy(() => new Supply(includes, [...named(keep), ...includes.unresolved]));
  return {
    /** System headers include each other freely, so any of them may bring a system macro. */
    any: supplyOf(() => true),
    /** Apple's standard headers leave out TargetConditionals.h. */
    nonStandard: supplyOf((name) => standardHeader(name) === undefined),
    /** Those of dependencies, and generated ones. */
    unknown: supplyOf((name) => !isToolchainHeader(name)),
  };
});
