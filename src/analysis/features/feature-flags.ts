import { featureMacro } from "../../knowledge/feature-macros.ts";
import { standardName, standardNames, type StandardName } from "../../knowledge/standard-names.ts";
import type { Define } from "../../syntax/directive.ts";
import { groupBy, lazy } from "../../index/memo.ts";

const CLAIM =
  /(?:^|_)(?:HAS|HAVE|USE|USES|WITH|SUPPORTS?|STD|STL|C(?:XX|PP)\d\d)_(.+?)(?:_(?:I_|SUPPORT(?:ED)?|AVAILABLE|ENABLED))?$/;
const QUALIFIERS = /^(?:(?:STD|STL|LIB|STDLIB|C(?:XX|PP)\d*)_)*/;
/** Such a macro says only that the file is there, or that it is not. */
const RECORDS_HEADER = /(?:^|_)(?:HEADER|HDR|INCLUDED?|NO)(?:_|$)|_H$/;
const SAYS_LIBRARY = /(?:^|_)(?:STD|STL|LIB|STDLIB)_/;

const namesByFeature = lazy(() => {
  const names = standardNames().map((name) => standardName(name)!);
  return groupBy(names, ({ feature }) => feature?.macro);
});

/** A name that came with the first version of a feature, in the feature's own header if it has one. */
function firstNameOf(words: string): StandardName | undefined {
  const rank = ({ feature, header }: StandardName): number => 2 * feature!.value + (header === words ? 0 : 1);
  return namesByFeature()
    .get(`__cpp_lib_${words}`)
    ?.reduce((first, name) => (rank(name) < rank(first) ? name : first));
}

function nameFor(words: string): StandardName | undefined {
  const name = standardName(`std::${words}`) ?? firstNameOf(words);
  return name?.feature ? name : undefined;
}

/** The header that a flag's conditional probes for, if the flag ends with its name. */
function probedHeaderIn({ name, parent }: Define): string | undefined {
  const probed = parent?.conditional.branches.flatMap(({ text }) => text.match(/(?<=<)[a-z_]+(?=>)/g) ?? []);
  return probed?.map((header) => header.toUpperCase()).find((header) => name.endsWith(`_${header}`));
}

/** The part of the standard library that a macro is named for, as `LIB_HAS_STD_FORMAT` is for `std::format`. */
export function featureNamedBy(define: Define): StandardName | undefined {
  const { name, parameters, parent } = define;
  const claim = parameters || RECORDS_HEADER.test(name) ? undefined : (CLAIM.exec(name)?.[1] ?? probedHeaderIn(define));
  if (claim === undefined) return undefined;
  const plural = claim
    .replace(/^(?:HAS|HAVE|USE)_/, "")
    .replace(QUALIFIERS, "")
    .toLowerCase();
  const words = nameFor(plural) ? plural : plural.replace(/s$/, "");
  const feature = nameFor(words);
  // Concepts, coroutines and `<=>` are features of the language too.
  const isOfLanguage = [words, `${words}s`, `impl_${words}`].some((each) => featureMacro(`__cpp_${each}`));
  const meansLibrary = SAYS_LIBRARY.test(name) || parent?.text.includes(`<${feature?.header}>`) === true;
  return !isOfLanguage || meansLibrary ? feature : undefined;
}
