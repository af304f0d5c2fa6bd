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
  /** For http and https, the whole of it. The others then leave out its query and password. */
  readonly url?: string;
}

const IS_URL = /^https?:\/\//i;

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

export function isPart(path: string): boolean {
  return basename(path).startsWith("part-");
}

/** The marker of the output that holds `part`. */
export function successBeside(part: string): string {
  return childPath(parentPath(part), SUCCESS);
}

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
  if (IS_URL.test(path))
    throw invalidArgument(operation, "an http or https URL can only be read, and only on its own or in an array");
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

function urlPattern(operation: string, text: string): PathPattern {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A colon that is followed by an "@" past the host began a password that was not encoded.
  if (url === undefined || /^[^/]*\/\/[^/@]*:(?!\d+(?:[/?#]|$))[^@\]]*[/?#][^@]*@/.test(text)) {
    throw invalidArgument(operation, "a URL is not valid. Percent-encode any password in it");
  }
  const shown = url.origin + url.pathname;
  return { literal: shown, listed: [shown], url: url.href };
}

export function pathPatterns(operation: string, paths: string | readonly string[]): PathPattern[] {
  const given = (Array.isArray(paths) ? Array.from(paths) : [paths]) as string[];
  if (given.length === 0) throw invalidArgument(operation, "the array of paths is empty; give at least one");
  return given.flatMap((text) => {
    if (typeof text === "string" && IS_URL.test(text)) {
      return text.split(/,(?=https?:\/\/)/i).map((url) => urlPattern(operation, url));
    }
    const literal = absolutePath(operation, text);
    const listed = splitOutsideBraces(text).map((part) => absolutePath(operation, part));
    return { literal, listed: listed.length > 0 ? listed : [literal] };
  });
}
