import type { Directive } from "../../syntax/directive.ts";

/** Whether a directive takes effect whenever its file is read: no conditional but the include guard is around it. */
export const isUnconditional = ({ parent }: Directive): boolean => !parent || (parent.isGuard && !parent.parent);
