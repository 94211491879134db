/** Names of compilers, systems and processors that have not been sold or maintained for many years. */
const RETIRED =
  /^_*(?:BORLANDC|TURBOC|CODEGEARC|MWERKS|DMC|SC|MRC|DECC|DECCXX|USLC|KCC|COMO|CYGWIN32|BEOS|MSDOS|SYMBIAN32|DGUX|SEQUENT|(?:M_)?(?:XENIX|IA64|ALPHA)|osf|sgi|ultrix|sequent|hppa|vax)_*$/i;

export const isRetiredPlatform = (name: string): boolean => RETIRED.test(name);
