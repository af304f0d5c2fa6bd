// Connects the methods of `RDD` that save or checkpoint to the formats of @rddjs/io.
import type { ParquetFileOptions, TableFileOptions } from "@rddjs/io";
import type { SinkSpec, SourceSpec } from "@rddjs/io/internal";
import type { Sink } from "@rddjs/rdd-core";
import type { FileAccess, RemoteFolder, SaveFormat } from "@rddjs/rdd-core/internal";
import { loadIo, type FileSystems } from "@rddjs/runtime/internal";

interface ParquetPackage {
  parquetSource(paths: string | readonly string[], options?: number | ParquetFileOptions): SourceSpec;
}

export function parquetPackage(): ParquetPackage {
  return loadIo().loadOptional({ name: "@rddjs/io-parquet", neededBy: "Parquet" });
}

export function packagedSource(
  name: "Arrow" | "Avro",
  paths: string | readonly string[],
  options?: number | TableFileOptions,
): SourceSpec {
  return { ...loadIo().packagedFormat(name), ...loadIo().tableSettings(`${name.toLowerCase()}File`, paths, options) };
}

function sinkSpec(format: SaveFormat, path: string, options: never): SinkSpec {
  const io = loadIo();
  if (format !== "parquet" && format !== "arrow" && format !== "avro") return io[`${format}Sink`](path, options);
  const name = ({ parquet: "Parquet", arrow: "Arrow", avro: "Avro" } as const)[format];
  return {
    ...io.packagedFormat(name),
    ...io.outputSettings(`saveAs${name}File`, path, options, io.TABLE_SAVE_OPTIONS),
  };
}

export class Files implements FileAccess {
  /** Removes the context's own URI schemes from the process. */
  readonly close: () => void;
  private checkpointDirectory: string | undefined;

  constructor(fileSystems?: FileSystems) {
    this.close = fileSystems ? loadIo().mountFileSystems(fileSystems) : (): void => {};
  }

  setCheckpointDir(directory: string): void {
    const { absolutePath, childPath } = loadIo();
    this.checkpointDirectory = childPath(absolutePath("setCheckpointDir", directory), crypto.randomUUID());
  }

  sink(format: SaveFormat, path: string, options: unknown): Sink<unknown, unknown> {
    return loadIo().sinkOf(sinkSpec(format, path, options as never));
  }

  absolutePath(operation: string, path: string): string {
    return loadIo().absolutePath(operation, path);
  }

  folder(uri: string): RemoteFolder {
    return loadIo().flatFolder(uri);
  }

  checkpoint(name: string): ReturnType<FileAccess["checkpoint"]> {
    if (this.checkpointDirectory === undefined) return undefined;
    const { childPath, checkpointConnectors } = loadIo();
    const path = childPath(this.checkpointDirectory, name);
    return { path, sink: checkpointConnectors(path).sink, sourceAt: (at) => checkpointConnectors(at).source };
  }
}
