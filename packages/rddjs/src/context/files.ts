// Connects the methods of `RDD` that save or checkpoint to the formats of @rddjs/io.
import type { ParquetFileOptions, SaveOptions } from "@rddjs/io";
import {
  absolutePath,
  checkpointConnectors,
  childPath,
  csvSink,
  jsonSink,
  loadOptional,
  mountFileSystems,
  objectSink,
  pickleSink,
  sequenceSink,
  sinkOf,
  textSink,
  type SinkSpec,
  type SourceSpec,
} from "@rddjs/io/internal";
import type { Sink } from "@rddjs/rdd-core";
import type { FileAccess, SaveFormat } from "@rddjs/rdd-core/internal";
import type { FileSystems } from "@rddjs/runtime/internal";

interface ParquetPackage {
  parquetSource(paths: string | readonly string[], options?: number | ParquetFileOptions): SourceSpec;
  parquetSink(path: string, options?: SaveOptions): SinkSpec;
}

export function parquetPackage(): ParquetPackage {
  return loadOptional({ name: "@rddjs/io-parquet", neededBy: "Parquet" });
}

const SINKS: Record<SaveFormat, (path: string, options: never) => SinkSpec> = {
  text: textSink,
  object: objectSink,
  csv: csvSink,
  json: jsonSink,
  sequence: sequenceSink,
  pickle: pickleSink,
  parquet: (path, options) => parquetPackage().parquetSink(path, options),
};

export class Files implements FileAccess {
  /** Removes the context's own URI schemes from the process. */
  readonly close: () => void;
  private checkpointDirectory: string | undefined;

  constructor(fileSystems: FileSystems = {}) {
    this.close = mountFileSystems(fileSystems);
  }

  setCheckpointDir(directory: string): void {
    this.checkpointDirectory = childPath(absolutePath("setCheckpointDir", directory), crypto.randomUUID());
  }

  sink(format: SaveFormat, path: string, options: unknown): Sink<unknown, unknown> {
    return sinkOf(SINKS[format](path, options as never));
  }

  checkpoint(name: string): ReturnType<FileAccess["checkpoint"]> {
    if (this.checkpointDirectory === undefined) return undefined;
    const path = childPath(this.checkpointDirectory, name);
    return { path, ...checkpointConnectors(path) };
  }
}
