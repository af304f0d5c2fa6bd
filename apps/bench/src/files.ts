import { fileURLToPath } from "node:url";

/** The path is from the folder dist, where this is bundled. */
export const fileOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
