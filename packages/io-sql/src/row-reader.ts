import { preview } from "@rddjs/codec/internal";
import { InputError, invalidArgument, Misfit, recordBuilder } from "@rddjs/io/internal";
import { isDeepStrictEqual } from "node:util";
import type { Row } from "./database";

export interface ResultColumn {
  readonly name: string;
  /** Converts what the client gives, unless that is null. It throws a `Misfit` for a value that has no equal here. */
  readonly decode: ((cell: never, column: string) => unknown) | undefined;
}

/** Makes a row of a result's cells, which it overwrites. */
export function rowReader(columns: readonly ResultColumn[]): (cells: unknown[]) => Row {
  const names = columns.map(({ name }) => name);
  const build = recordBuilder(names);
  const repeats = names.map((name, i) => [names.indexOf(name), i]).filter(([first, i]) => first !== i);
  return (cells) => {
    for (let i = 0; i < columns.length; i++) {
      const { name, decode } = columns[i];
      try {
        if (decode !== undefined && cells[i] !== null) cells[i] = decode(cells[i] as never, name);
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        const problem = `The column ${preview(name)} holds ${preview(cells[i])}, but ${error.message}.`;
        throw new InputError("INPUT_MALFORMED", `${problem} Select it as text, with CAST.`);
      }
    }
    // The key of a join is often selected twice, which loses nothing.
    for (const [first, i] of repeats) {
      if (isDeepStrictEqual(cells[first], cells[i])) continue;
      const values = `${preview(cells[first])} and ${preview(cells[i])}`;
      const problem = `the query gives two columns named ${preview(names[i])}, which hold ${values}`;
      throw invalidArgument("sqlQuery", `${problem}. Rename one with AS`);
    }
    return build(cells);
  };
}
