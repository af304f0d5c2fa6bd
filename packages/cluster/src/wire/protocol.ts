// What the driver and a worker say to each other, and two workers. Everything here is plain data.
import type { FilePart, FilePiece, FromExecutor, MergeOrder, ToExecutor } from "@rddjs/runtime/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import type { Address } from "./address";

/** Raise it with any change here. Executors run the driver's own code, so only the worker must match. */
export const PROTOCOL = 4;

/** A worker runs no user code, so one that says nothing for this long is lost. */
export const SILENCE_SECONDS = 20;

export interface Hello {
  readonly kind: "hello";
  readonly protocol: number;
  readonly host: string;
  /** Where other workers fetch from it. */
  readonly address: Address;
  readonly pid: number;
  /** Those that it was told to use, if it was, and those that its machine has. */
  readonly cores: number | undefined;
  readonly usableCores: number;
}

/** The driver's settings for every worker. */
export interface WorkerSettings {
  /** Undefined leaves it to each worker. */
  readonly executorMemory: number | undefined;
  readonly localDir: string | undefined;
  readonly tuning: { readonly batchRows?: number; readonly operatorBytes?: number; readonly silenceSeconds?: number };
}

export interface Welcome extends WorkerSettings {
  readonly kind: "welcome";
  readonly workerId: string;
  readonly cores: number;
  /** The executor's program, unless the worker shares the driver's files. */
  readonly executorMain: { readonly root: string; readonly name: string; readonly file: string } | undefined;
}

/** One installed package. `root` is its folder on the driver, which names it. */
export interface ShippedPackage {
  readonly root: string;
  readonly name: string;
  /** Of its archive. */
  readonly hash: string;
  readonly dependencies: readonly PackageLink[];
}

export interface PackageLink {
  readonly specifier: string;
  readonly root: string;
  readonly name: string;
}

export interface Delivery {
  readonly kind: "packages";
  readonly packages: readonly ShippedPackage[];
  /** Those that the user's own code asks for by name. */
  readonly project: readonly PackageLink[];
}

export type ToWorker =
  | Welcome
  | { readonly kind: "refused"; readonly reason: string }
  | Delivery
  | { readonly kind: "archive"; readonly hash: string; readonly bytes: Uint8Array }
  | { readonly kind: "peerJoined"; readonly workerId: string; readonly address: Address }
  | { readonly kind: "peerLost"; readonly workerId: string }
  | { readonly kind: "startExecutors"; readonly executorIds: readonly string[] }
  | { readonly kind: "toExecutor"; readonly executorId: string; readonly message: ToExecutor }
  | { readonly kind: "filePiece"; readonly piece: FilePiece }
  | { readonly kind: "killExecutor"; readonly executorId: string }
  | { readonly kind: "removeFile"; readonly name: string }
  | { readonly kind: "defineMerge"; readonly order: MergeOrder }
  | { readonly kind: "copyFile"; readonly copyId: number; readonly file: BlockFile }
  | { readonly kind: "stop" };

export type FromWorker =
  | Hello
  | { readonly kind: "archiveWanted"; readonly hash: string }
  | { readonly kind: "fromExecutor"; readonly executorId: string; readonly message: FromExecutor }
  | { readonly kind: "executorExited"; readonly executorId: string; readonly reason: string }
  | { readonly kind: "fileCopied"; readonly copyId: number; readonly file: BlockFile | undefined }
  /** It cannot work, as when its disk is full. */
  | { readonly kind: "failed"; readonly reason: string };

/** The answer to each part is its bytes as data frames, and then whether they were all there. */
export type PartsRequest = readonly FilePart[];
export type PartEnd = boolean;
