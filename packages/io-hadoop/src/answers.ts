import { BadData, InputError, withEntry, WritableReader, type Converters, type Dictionary } from "@rddjs/io/internal";
import { perform, type Command } from "./commands";
import type { HadoopJob } from "./job";

/** Any other tag is the number of a class that came earlier in the answer. */
const [LIST, MAP, DATE, NEW_CLASS] = [-1, -2, -3, -4];

/** The values that the helper answers a command with. */
export async function* answers<T>(job: HadoopJob, command: Command, converters?: Converters): AsyncGenerator<T> {
  const input = new WritableReader(converters);
  const classes: ReturnType<WritableReader["readerOf"]>[] = [];
  const next = (): unknown => {
    const tag = input.readShort();
    if (tag === LIST) return Array.from({ length: input.readInt() }, next);
    if (tag === DATE) return new Date(input.readDouble());
    if (tag === MAP) {
      let map: Dictionary = {};
      for (let left = input.readInt(); left > 0; left--) map = withEntry(map, next(), next());
      return map;
    }
    const read = classes[tag === NEW_CLASS ? classes.push(input.readerOf(input.readText())) - 1 : tag];
    const [length, { end }] = [input.readInt(), input];
    const value = input.whole(read, input.offset, length);
    input.end = end;
    return value;
  };
  try {
    for await (const frame of perform(job, command)) for (input.reset(frame); input.remaining > 0;) yield next() as T;
  } catch (error) {
    if (!(error instanceof BadData)) throw error;
    const remedy = error.code === "UNKNOWN_CLASS" || error.cause ? error.remedy : "Give a converter for its class.";
    throw new InputError(error.code, `${job.operation} cannot convert a record: ${error.message}. ${remedy}`, {
      cause: error.cause,
    });
  }
}

export async function allAnswers<T>(job: HadoopJob, command: Command): Promise<T[]> {
  const values: T[] = [];
  for await (const value of answers<T>(job, command)) values.push(value);
  return values;
}
