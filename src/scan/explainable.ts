const NAME = /^[\p{L}_$][\p{L}\p{N}_$-]{0,199}$/u;
export const HEADER = /^(?:<[^\s<>"]{1,200}>|"[^<>"\n]{1,200}"|[\p{L}\p{N}_+./-]{0,200}[./][\p{L}\p{N}_+-]{1,40})$/u;
export const STANDARD_NAME = /^(?:::)?std(?:::\w{1,60}){1,4}(?:\(\w{0,20}\))?$/;

/** Whether `explain` takes it: a macro or a rule, a header, or something in `std`. */
export const isExplainable = (name: string): boolean => [NAME, HEADER, STANDARD_NAME].some((form) => form.test(name));
