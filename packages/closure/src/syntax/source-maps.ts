import { readFileSync } from "node:fs";
import type { SourceMap, SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Script } from "../inspect/scripts";
import { nodeModule } from "../realm";
import type { Position } from "./layout";

export type OriginalPosition = Position & { file: string };
type Lookup = (generated: Position) => OriginalPosition | undefined;

const lookups = new WeakMap<Script, Lookup | undefined>();

function read(script: Script, address: string): Lookup {
  const inline = address.startsWith("data:");
  const base = inline ? pathToFileURL(script.name) : new URL(address, pathToFileURL(script.name));
  const json = inline ? Buffer.from(address.slice(address.indexOf(",") + 1), "base64") : readFileSync(base);
  const payload = JSON.parse(json.toString()) as SourceMapPayload;
  const map: SourceMap = new (nodeModule().SourceMap)(payload);
  const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, "/") : "";
  const files = new Map<string, string>();
  const fileOf = (source: string): string => {
    const url = new URL((root + source).replace(/[#?]/g, encodeURIComponent), base);
    const file = url.protocol === "file:" && !/%(?![\da-f]{2})/i.test(url.pathname) ? fileURLToPath(url) : source;
    files.set(source, file);
    return file;
  };
  return ({ line, column }) => {
    const entry = map.findEntry(line, column);
    if (!("originalSource" in entry) || entry.originalSource === undefined || entry.generatedLine !== line) return;
    const file = files.get(entry.originalSource) ?? fileOf(entry.originalSource);
    return { file, line: entry.originalLine, column: entry.originalColumn };
  };
}

/** Translates positions in a compiled script to the user's source, if the script has a map. */
export function sourceMapOf(script: Script): Lookup | undefined {
  if (script.sourceMapUrl === undefined || !script.isFile) return undefined;
  if (!lookups.has(script)) {
    try {
      lookups.set(script, read(script, script.sourceMapUrl));
    } catch {
      // A missing or broken map costs only the original positions.
      lookups.set(script, undefined);
    }
  }
  return lookups.get(script);
}
