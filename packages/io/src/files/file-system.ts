/** The identity and times, in milliseconds, of a file that can be modified in place. */
export interface Inode {
  /** Without the device, whose number differs between the machines that mount it. */
  readonly id: number;
  readonly modifiedAt: number;
  /** Of the last change to contents or attributes. Unlike `modifiedAt`, no program can set it. */
  readonly changedAt?: number;
  readonly createdAt?: number;
}

/** What is at a path. Links are followed; a broken one, like a socket or a device, is "other". */
export interface FileStatus {
  readonly kind: "file" | "directory" | "other";
  readonly bytes: number;
  /** The unit in which the store spreads the file over machines, and so the largest split. */
  readonly blockBytes?: number;
  /** Of a file. It differs whenever the contents may, and is the same from `stat`, `list` and a reader. */
  readonly version?: string;
  /** Absent where files can only be replaced whole. */
  readonly inode?: Inode;
}

/** An entry of a directory. */
export interface DirectoryEntry extends FileStatus {
  readonly name: string;
  readonly isLink?: boolean;
}

export interface FileBlock {
  readonly start: number;
  readonly bytes: number;
  readonly hosts: readonly string[];
}

/** An open file. */
export interface FileReader {
  /**
   * Reads from `position` into `target` and gives the count, which is 0 only at the end of the file.
   * Most reads start where the last one ended, so a remote store should keep its response open between them.
   */
  read(target: Uint8Array, position: number): Promise<number>;
  /** Of the file that the last read came from, as it was once those bytes had been fetched. */
  status(): FileStatus;
  /** Releases the file. */
  close(): Promise<void>;
}

export interface SyncFileReader {
  read(target: Uint8Array, position: number): number;
  status(): FileStatus;
  close(): void;
}

/** A file that is being written. */
export interface FileWriter {
  /** The caller reuses `bytes` once the promise settles. */
  write(bytes: Uint8Array): Promise<void>;
  /** Finishes the file. A store without `rename` shows it only now. */
  close(): Promise<void>;
  /** Releases the writer in place of `close`, or after it failed. The caller deletes whatever was written. */
  abort(): Promise<void>;
}

/** A store of files. Paths are absolute when local and whole URIs otherwise, with "/" between names and none at the end. */
export interface FileSystem {
  /** Gives `undefined` when nothing is there. */
  stat(path: string): Promise<FileStatus | undefined>;
  /** Every entry of a directory, in any order. */
  list(directory: string): Promise<DirectoryEntry[]>;
  /** Rejects with the code "ENOENT" when nothing is there. */
  open(path: string): Promise<FileReader>;
  /**
   * Starts a new file. Where directories exist, its parent must: a late task then cannot revive a finished save.
   * `sync` asks a store that has no `flush` to have the file on its disks by the time that it is closed.
   */
  create(path: string, options?: { sync?: boolean }): Promise<FileWriter>;
  /** Deletes a file or a whole tree. That nothing is there is no error. */
  delete(path: string): Promise<void>;

  /** Absent where directories are only prefixes of names. */
  readonly directories?: {
    /** Makes its parents too. That it exists is no error. */
    make(path: string): Promise<void>;
    /** Leaves any other as it is. */
    deleteIfEmpty(path: string): Promise<void>;
  };
  /** Moves a file or directory atomically, to a path where nothing is. */
  rename?(from: string, to: string): Promise<void>;
  /** Waits until a closed file, or the entries of a directory, would survive a power cut. */
  flush?(path: string): Promise<void>;
  /** Copies a file inside the store, over any at `to`. It spares a store without `rename` a trip through the driver. */
  copy?(from: string, to: string): Promise<void>;
  /** The machines that hold each part of a file. */
  blocks?(path: string): Promise<FileBlock[]>;
  /** The path with links resolved. Its parent must exist. */
  realPath?(path: string): Promise<string>;
  /** Where calls can block, reading needs no promises, and a process that is exiting can still clean up. */
  readonly sync?: SyncCalls;
}

/** The calls of the same names, which block. */
export interface SyncCalls {
  stat(path: string): FileStatus | undefined;
  open(path: string): SyncFileReader;
  delete(path: string): void;
  deleteIfEmpty(path: string): void;
}
