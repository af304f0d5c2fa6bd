// Node's module hooks for a submitted program. They run in a thread of their own, before those of tsx.
import type { ResolveHook } from "node:module";
import { pathToFileURL } from "node:url";

/** Marks the import of a script that is an ES module, whatever its package says. */
export const AS_MODULE = "rddjs-module:";

export function isOwnPackage(specifier: string): boolean {
  return /^(rddjs$|@rddjs\/)/.test(specifier);
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier.startsWith(AS_MODULE))
    return { ...(await next(specifier.slice(AS_MODULE.length), context)), format: "module" };
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!isOwnPackage(specifier)) throw error;
    return Promise.resolve(next(specifier, { ...context, parentURL: pathToFileURL(__filename).href })).catch(() =>
      Promise.reject(error),
    );
  }
};
