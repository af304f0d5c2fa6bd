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

async function stat(uri: string): Promise<FileStatus | undefined> {
  const name = objectAt(uri);
  let failure: S3Failure | undefined;
  if (name.Key !== "") {
    try {
      return {
        kind: "file",
        bytes: (await s3((client) => client.send(new HeadObjectCommand(name)))).ContentLength ?? 0,
      };
    } catch (error) {
      // A refused HEAD gives no reason, and the listing will.
      if ((failure = error as S3Failure).status === undefined) throw error;
    }
  }
  const { Contents = [] } = await s3((client) =>
    client.send(new ListObjectsV2Command({ ...inside(name), MaxKeys: 1 })),
  );
  if (Contents.length > 0 || failure === undefined) return DIRECTORY;
  if (failure.status !== 404) throw failure;
  return undefined;
}

async function list(uri: string): Promise<DirectoryEntry[]> {
  const listing = { ...inside(objectAt(uri)), Delimiter: "/" };
  const entries: DirectoryEntry[] = [];
  for await (const { Contents = [], CommonPrefixes = [] } of pages(listing)) {
    for (const { Key = "", Size = 0 } of Contents)
      entries.push({ name: Key.slice(listing.Prefix.length), kind: "file", bytes: Size });
    for (const { Prefix = "" } of CommonPrefixes)
      entries.push({ name: Prefix.slice(listing.Prefix.length, -1), ...DIRECTORY });
  }
  // Consoles and Hadoop mark a folder with an empty object.
  return entries.filter(({ name, bytes }) => name !== "" && !(bytes === 0 && name.endsWith("_$folder$")));
}

function open(uri: string): Promise<FileReader> {
  // After the first range, this keeps those of a replaced object from being taken for the rest.
  let IfMatch: string | undefined;
  const reader = new ResumingReader(async (position, length) => {
    const range = { ...objectAt(uri), IfMatch, Range: `bytes=${position}-${position + length - 1}` };
    try {
      const { Body, ETag } = await s3((client) => client.send(new GetObjectCommand(range)));
      IfMatch = ETag;
      return Body as Readable;
    } catch (error) {
      const { status } = error as S3Failure;
      if (status === 416) return undefined;
      throw status === 412 ? new Error("it was replaced while it was being read") : error;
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
