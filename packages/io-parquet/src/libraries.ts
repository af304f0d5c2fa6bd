// hyparquet's own row reader rounds decimals, turns map keys into strings and holds a whole row group as objects.
// So this package takes its footer, page headers and most encodings, from files that the exact versions pin.
import { runInThisContext } from "node:vm";

type Reading = typeof import("hyparquet/src/metadata.js") &
  typeof import("hyparquet/src/column.js") &
  typeof import("hyparquet/src/convert.js") &
  typeof import("hyparquet/src/plain.js") &
  typeof import("hyparquet/src/encoding.js") &
  typeof import("hyparquet/src/delta.js");

function lazily<Library>(name: string, files: readonly string[]): () => Library {
  let library: Library | undefined;
  return () => {
    if (library !== undefined) return library;
    // They are ES modules, which Node's `require` loads and jest's stand-in for it does not.
    const load = (runInThisContext("process") as NodeJS.Process).getBuiltinModule("module").createRequire(__filename);
    return (library = Object.assign({}, ...files.map((file) => load(`${name}/src/${file}.js`) as object)) as Library);
  };
}

export const reading = lazily<Reading>("hyparquet", ["metadata", "column", "convert", "plain", "encoding", "delta"]);

/** What the libraries read from. */
export interface Cursor {
  readonly view: DataView;
  offset: number;
}

export function cursorOver(bytes: Uint8Array): Cursor {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}
