import { join } from "node:path";

/** The bundle of the current source. `npm test` builds it apart from the committed dist/. */
export const BUNDLE = join(import.meta.dirname, "../../.cache/dist");
