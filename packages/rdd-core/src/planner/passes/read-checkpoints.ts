import { rewrite, type Pass } from "./rewrite";

/** Reads each finished checkpoint in place of the lineage that it cut. */
export const readCheckpoints: Pass = (root, session) => rewrite(root, (node) => session.current(node));
