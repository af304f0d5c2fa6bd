import {
  AbortMultipartUploadCommand,
  DeleteObjectCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  type ListObjectsV2CommandInput,
  type ListObjectsV2CommandOutput,
} from "@aws-sdk/client-s3";
import {
  ResumingReader,
  type DirectoryEntry,
  type FileReader,
  type FileStatus,
  type FileSystem,
} from "@rddjs/io/internal";
import type { Readable } from "node:stream";
import { objectAt, s3, type ObjectName, type S3Failure } from "./client";
import { copyObject, Upload } from "./upload";

const DIRECTORY: FileStatus = { kind: "directory", bytes: 0 };

function inside({ Bucket, Key }: ObjectName): { Bucket: string; Prefix: string } {
  return { Bucket, Prefix: Key === "" ? "" : `${Key}/` };
}

async function* pages(listing: ListObjectsV2CommandInput): AsyncGenerator<ListObjectsV2CommandOutput> {
  let ContinuationToken: string | undefined;
  do {
    const page = await s3((client) => client.send(new ListObjectsV2Command({ ...listing, ContinuationToken })));
    yield page;
    ContinuationToken = page.NextContinuationToken;
  } while (ContinuationToken !== undefined);
}

/** Stores differ in how they quote an ETag, and a listing gives times more precisely than a header does. */
function fileStatus(bytes: number, { ETag, LastModified }: { ETag?: string; LastModified?: Date }): FileStatus {
  const tag = ETag?.replace(/^W\/|"/g, "") || Math.floor(Number(LastModified ?? 0) / 1000);
  return { kind: "file", bytes, version: `${bytes}-${tag}` };
}

async function holdsObjects(name: ObjectName): Promise<boolean> {
  const listing = new ListObjectsV2Command({ ...inside(name), MaxKeys: 1 });
  const { Contents = [] } = await s3((client) => client.send(listing));
  return Contents.length > 0;
}

function unlessForbidden(error: S3Failure): false {
  if (error.status !== 403) throw error;
  return false;
}

async function stat(uri: string): Promise<FileStatus | undefined> {
  const name = objectAt(uri);
  let failure: S3Failure | undefined;
  if (name.Key !== "") {
    try {
      const head = await s3((client) => client.send(new HeadObjectCommand(name)));
      const bytes = head.ContentLength ?? 0;
      // Some tools mark a folder with an empty object of its own name. Reading a file needs no permission to list.
      const isMarker = bytes === 0 && (await holdsObjects(name).catch(unlessForbidden));
      return isMarker ? DIRECTORY : fileStatus(bytes, head);
    } catch (error) {
      // A refused HEAD gives no reason, and the listing will.
      if ((failure = error as S3Failure).status === undefined) throw error;
    }
  }
  if ((await holdsObjects(name)) || failure === undefined) return DIRECTORY;
  if (failure.status !== 404) throw failure;
  return undefined;
}

async function list(uri: string): Promise<DirectoryEntry[]> {
  const listing = { ...inside(objectAt(uri)), Delimiter: "/" };
  const entries: DirectoryEntry[] = [];
  for await (const { Contents = [], CommonPrefixes = [] } of pages(listing)) {
    for (const { Key = "", Size = 0, ...object } of Contents)
      entries.push({ name: Key.slice(listing.Prefix.length), ...fileStatus(Size, object) });
    for (const { Prefix = "" } of CommonPrefixes)
      entries.push({ name: Prefix.slice(listing.Prefix.length, -1), ...DIRECTORY });
  }
  // Consoles and Hadoop mark a folder with an empty object: "name/", "name" or "name_$folder$".
  const folders = new Set(entries.filter(({ kind }) => kind === "directory").map(({ name }) => name));
  const isMarker = ({ name, kind, bytes }: DirectoryEntry): boolean =>
    name === "" || (kind === "file" && bytes === 0 && (folders.has(name) || name.endsWith("_$folder$")));
  return entries.filter((entry) => !isMarker(entry));
}

function open(uri: string): Promise<FileReader> {
  const reader = new ResumingReader(async (position, length) => {
    const range = { ...objectAt(uri), Range: `bytes=${position}-${position + length - 1}` };
    try {
      const object = await s3((client) => client.send(new GetObjectCommand(range)));
      const bytes = Number(object.ContentRange?.split("/")[1] ?? object.ContentLength);
      return { body: object.Body as Readable, status: () => fileStatus(bytes, object) };
    } catch (error) {
      if ((error as S3Failure).status === 416) return undefined;
      throw error;
    }
  });
  return Promise.resolve(reader);
}

/** The parts that a killed task sent are in no listing, but are paid for. */
async function abortUploadsUnder(name: ObjectName): Promise<void> {
  for (let isTruncated = true; isTruncated;) {
    const { Uploads = [], IsTruncated = false } = await s3((client) =>
      client.send(new ListMultipartUploadsCommand(inside(name))),
    );
    for (const { Key, UploadId } of Uploads) {
      await s3((client) => client.send(new AbortMultipartUploadCommand({ Bucket: name.Bucket, Key, UploadId })));
    }
    isTruncated = IsTruncated && Uploads.length > 0;
  }
}

async function deleteTree(uri: string): Promise<void> {
  const name = objectAt(uri);
  let isDirectory = false;
  for await (const { Contents = [] } of pages(inside(name))) {
    if (Contents.length === 0) continue;
    isDirectory = true;
    const batch = { Bucket: name.Bucket, Delete: { Objects: Contents.map(({ Key }) => ({ Key })), Quiet: true } };
    const { Errors: [refused] = [] } = await s3((client) => client.send(new DeleteObjectsCommand(batch)));
    if (refused !== undefined) throw new Error(`S3 did not delete "${refused.Key}": ${refused.Code}`);
  }
  if (!isDirectory) await s3((client) => client.send(new DeleteObjectCommand(name)));
  // That takes permissions which a user may lack, and a save should not fail for it.
  await abortUploadsUnder(name).catch(() => undefined);
}

export const fileSystem: FileSystem = {
  stat,
  list,
  open,
  create: (uri) => Promise.resolve(new Upload(objectAt(uri))),
  delete: deleteTree,
  copy: async (from, to) => copyObject(objectAt(from), objectAt(to), (await stat(from))?.bytes ?? 0),
};
