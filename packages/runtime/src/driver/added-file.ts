import { SharedVariable, type PayloadFile } from "@rddjs/broadcast-accumulators/internal";
import { RDDError } from "@rddjs/codec/internal";
import { InputError } from "@rddjs/io/internal/light";
import { pack } from "../file-archive";
import { createPayloadFile } from "./payload-files";

/**
 * A file or folder that tasks can open, wherever they run.
 *
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 *
 * writeFileSync("greeting.txt", "hello");
 * const greeting = sc.addFile("greeting.txt");
 * await sc.parallelize([1]).map(() => readFileSync(greeting.path, "utf8")).collect(); // => ["hello"]
 * ```
 */
export interface AddedFile {
  /**
   * In a task, a local copy with the same name, which the tasks of a machine share and must not change. On the driver,
   * the original.
   *
   * @example
   * ```ts
   * sc.addFile("books").path.endsWith("books"); // => true
   * ```
   */
  readonly path: string;
}

const unreachable = new FinalizationRegistry<PayloadFile>((file) => file.close());

export class DriverFile extends SharedVariable implements AddedFile {
  constructor(
    readonly path: string,
    site: string,
    localDir: string,
  ) {
    super("file");
    const bytes = createPayloadFile(localDir);
    try {
      pack(path, (chunk) => bytes.appendBytes(chunk));
    } catch (cause) {
      bytes.close();
      if (cause instanceof RDDError) throw cause;
      const { code, message } = cause as NodeJS.ErrnoException;
      const problem = `addFile: "${path}" cannot be copied (${message}). Check the path, its links and its permissions.`;
      throw new InputError(code === "ENOENT" ? "INPUT_NOT_FOUND" : "INPUT_UNREADABLE", problem, { cause });
    }
    this.site = site;
    this.payload = { encoding: "archive", bytes, handles: [] };
    unreachable.register(this, bytes);
  }
}
