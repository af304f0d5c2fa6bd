import { objectSink, saveFiles, textSink, type SaveOptions, type SinkSpec } from "@rddjs/io/internal";
import { atExit } from "@rddjs/runtime/internal";
import type { Call } from "../call";
import { RowActions } from "./actions";

/** The actions that write text and object files. */
export abstract class FileSaves<T> extends RowActions<T> {
  /**
   * Writes a folder with a file for each partition and a line for each row, whole or not at all. A primitive, or an
   * instance with its own `toString`, is written as that string, and anything else as JSON.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).saveAsTextFile("pairs");
   * await sc.textFile("pairs").collect(); // => ['["a",1]']
   * ```
   */
  saveAsTextFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsTextFile", () => textSink(path, options));
  }

  /**
   * Writes a folder with a checksummed file for each partition, whole or not at all. `objectFile` reads the rows back
   * with their types. A class needs a name from `registerClass`.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ at: new Date(0) }]).saveAsObjectFile("visits");
   * await sc.objectFile("visits").collect(); // => [{ at: new Date(0) }]
   * ```
   */
  saveAsObjectFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsObjectFile", () => objectSink(path, options));
  }

  /** @internal */
  protected save(operation: string, sink: (call: Call) => SinkSpec): Promise<void> {
    return this.act(operation, (action, call) => saveFiles(action, sink(call), atExit));
  }
}
