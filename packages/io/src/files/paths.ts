import { basename, dirname, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { invalidArgument } from "../errors";
import { fileSystemFor, partsOfUri, schemeOf } from "./schemes";

/** One path as the user gave it. Whether its commas separate paths is known only once the store is asked. */
export interface PathPattern {
  /** The whole text as one absolute path, which wins if it exists. */
  readonly literal: string;
  /** The text as a comma list of absolute paths or globs. */
  readonly listed: readonly string[];
}

export function childPath(directory: string, name: string): string {
  if (schemeOf(directory) === undefined) return join(directory, name);
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

export function partName(partition: number): string {
  return `part-${String(partition).padStart(5, "0")}`;
}

/** The file that marks an output as whole. */
export const SUCCESS = "_SUCCESS";

export { basename as nameOf };

/** The root of a URI keeps its slash, and is its own parent. */
export function parentPath(path: string): string {
  if (schemeOf(path) === undefined) return dirname(path);
  const { authority, path: inside } = partsOfUri(path);
  return `${path.slice(0, path.indexOf("//"))}//${authority}${posix.dirname(inside)}`;
}

/** Hadoop's rule, which keeps _SUCCESS, checksums and unfinished saves out of a job's input. */
export function isHidden(name: string): boolean {
  return name.startsWith("_") || name.startsWith(".");
}

function pathOfFileUri(operation: string, uri: string): string {
  try {
    // "?" is a wildcard here, and "#" or a lone "%" part of a name.
    return fileURLToPath(uri.replace(/[?#]|%(?![\da-f]{2})/gi, encodeURIComponent));
  } catch {
    throw invalidArgument(operation, `"${uri}" is not the URI of a local file; write it as file:///directory/name`);
  }
}

export function absolutePath(operation: string, path: unknown): string {
  if (typeof path !== "string" || path === "" || path.includes("\0")) {
    const given = typeof path === "string" ? JSON.stringify(path) : path === null ? "null" : typeof path;
    throw invalidArgument(operation, `expected a path as a string, but got ${given}`);
  }
  if (/^file:\//i.test(path)) return resolve(pathOfFileUri(operation, path));
  if (schemeOf(path) === undefined) return resolve(path);
  fileSystemFor(path);
  return path.replace(/(?<![:/])\/+$/, "");
}

function splitOutsideBraces(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "{") depth++;
    else if (text[i] === "}" && depth > 0) depth--;
    else if (text[i] === "," && depth === 0) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)].filter((part) => part !== "");
}

export function pathPatterns(operation: string, paths: string | readonly string[]): PathPattern[] {
  const given = (Array.isArray(paths) ? Array.from(paths) : [paths]) as string[];
  if (given.length === 0) throw invalidArgument(operation, "the array of paths is empty; give at least one");
  return given.map((text) => {
    const literal = absolutePath(operation, text);
    const listed = splitOutsideBraces(text).map((part) => absolutePath(operation, part));
    return { literal, listed: listed.length > 0 ? listed : [literal] };
  });
}
