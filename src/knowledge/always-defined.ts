/** Flags that a platform's or a library's header defines whether they hold or not. */
const ALWAYS_DEFINED: readonly { readonly names: RegExp; readonly headers: RegExp }[] = [
  {
    names: /^TARGET_(?:OS_(?:IPHONE|IOS|OSX|TV|WATCH|SIMULATOR)|IPHONE_SIMULATOR)$/,
    headers: /^TargetConditionals\.h$/,
  },
  { names: /^(?:__)?(?:BIG|LITTLE)_ENDIAN$/, headers: /^endian\.h$/ },
  {
    names:
      /^BOOST_(?:(?:OS|COMP|ARCH|PLAT)_(?!\w*(?:AVAILABLE|EMULATED|NAME|DETECT\w+)$)|ENDIAN_(?:BIG|LITTLE)_(?:BYTE|WORD)$)/,
    headers: /^boost\/predef\b/,
  },
];

/** A pattern for the headers that define the flag so. */
export const headersAlwaysDefining = (name: string): RegExp | undefined =>
  ALWAYS_DEFINED.find(({ names }) => names.test(name))?.headers;
