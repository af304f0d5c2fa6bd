import { checkOptions } from "@rddjs/codec/internal";
import type { SaveOptions } from "@rddjs/rdd-core/internal";
import { COMPRESSIONS, type Compression } from "../compression/codecs";
import { invalidArgument } from "../errors";
import { absolutePath } from "../files/paths";

/** What every format's save has. */
export interface OutputSettings {
  readonly path: string;
  readonly overwrite: boolean;
  readonly compression: Compression | undefined;
}

export function outputSettings(operation: string, path: string, options: SaveOptions = {}): OutputSettings {
  checkOptions(operation, options, ["overwrite", "compression"]);
  const { overwrite = false, compression } = options;
  if (compression !== undefined && !COMPRESSIONS.includes(compression)) {
    const names = COMPRESSIONS.map((name) => `"${name}"`).join(", ");
    throw invalidArgument(operation, `compression must be one of ${names}, or be left out`);
  }
  if (typeof overwrite !== "boolean") throw invalidArgument(operation, "overwrite must be true or false");
  return { path: absolutePath(operation, path), overwrite, compression };
}
