import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CopyObjectCommand,
  CreateMultipartUploadCommand,
  PutObjectCommand,
  UploadPartCommand,
  UploadPartCopyCommand,
  type CompletedPart,
} from "@aws-sdk/client-s3";
import type { FileWriter } from "@rddjs/io/internal";
import { s3, type ObjectName } from "./client";

const FIRST_PART_BYTES = 8 * 2 ** 20;
/** Cloudflare R2 wants all parts but the last to be equal. An upload has at most 10,000, so the last of them grow. */
const EQUAL_PARTS = 8000;
const PARTS_PER_DOUBLING = 250;
/** A single copy takes up to 5 GB. */
const COPIED_PART_BYTES = 2 ** 30;

type PartName = ObjectName & { UploadId: string; PartNumber: number };

/** An object that comes into being, whole, when its last part is in. */
class Multipart {
  readonly parts: CompletedPart[] = [];
  private uploadId: string | undefined;

  constructor(private readonly name: ObjectName) {}

  /** One at a time. `send` gives the part's ETag. */
  async add(send: (part: PartName) => Promise<string | undefined>): Promise<void> {
    this.uploadId ??= (await s3((client) => client.send(new CreateMultipartUploadCommand(this.name))))
      .UploadId as string;
    const PartNumber = this.parts.length + 1;
    this.parts.push({ PartNumber, ETag: await send({ ...this.name, UploadId: this.uploadId, PartNumber }) });
  }

  async complete(): Promise<void> {
    const upload = { ...this.name, UploadId: this.uploadId, MultipartUpload: { Parts: this.parts } };
    await s3((client) => client.send(new CompleteMultipartUploadCommand(upload)));
  }

  async abort(): Promise<void> {
    const { name, uploadId: UploadId } = this;
    if (UploadId !== undefined)
      await s3((client) => client.send(new AbortMultipartUploadCommand({ ...name, UploadId })));
  }
}

function partBytes(index: number): number {
  return FIRST_PART_BYTES * 2 ** Math.max(0, 1 + Math.floor((index - EQUAL_PARTS) / PARTS_PER_DOUBLING));
}

/** Sends a part while the next is filled. A small file takes one request. */
export class Upload implements FileWriter {
  private readonly multipart: Multipart;
  private pieces: Buffer[] = [];
  private bytes = 0;
  private partsBegun = 0;
  private sending: Promise<void> = Promise.resolve();

  constructor(private readonly name: ObjectName) {
    this.multipart = new Multipart(name);
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length;) {
      const piece = Buffer.from(bytes.subarray(at, at + partBytes(this.partsBegun) - this.bytes));
      this.pieces.push(piece);
      this.bytes += piece.length;
      at += piece.length;
      if (this.bytes === partBytes(this.partsBegun)) await this.beginPart();
    }
  }

  async close(): Promise<void> {
    if (this.partsBegun === 0) {
      const object = { ...this.name, Body: Buffer.concat(this.pieces) };
      return void (await s3((client) => client.send(new PutObjectCommand(object))));
    }
    if (this.bytes > 0) await this.beginPart();
    await this.sending;
    await this.multipart.complete();
  }

  async abort(): Promise<void> {
    await this.sending.catch(() => undefined);
    await this.multipart.abort();
  }

  private async beginPart(): Promise<void> {
    await this.sending;
    const Body = Buffer.concat(this.pieces);
    [this.pieces, this.bytes, this.partsBegun] = [[], 0, this.partsBegun + 1];
    this.sending = this.multipart.add(
      async (part) => (await s3((client) => client.send(new UploadPartCommand({ ...part, Body })))).ETag,
    );
    // The next write, or the close, reports a failure.
    this.sending.catch(() => undefined);
  }
}

export async function copyObject(
  from: ObjectName,
  to: ObjectName,
  bytes: number,
  rangeBytes = COPIED_PART_BYTES,
): Promise<void> {
  const CopySource = `${from.Bucket}/${from.Key.split("/").map(encodeURIComponent).join("/")}`;
  if (bytes <= rangeBytes)
    return void (await s3((client) => client.send(new CopyObjectCommand({ ...to, CopySource }))));
  const multipart = new Multipart(to);
  try {
    for (let at = 0; at < bytes; at += rangeBytes) {
      const source = { CopySource, CopySourceRange: `bytes=${at}-${Math.min(at + rangeBytes, bytes) - 1}` };
      await multipart.add(
        async (part) =>
          (await s3((client) => client.send(new UploadPartCopyCommand({ ...part, ...source })))).CopyPartResult?.ETag,
      );
    }
    await multipart.complete();
  } catch (error) {
    await multipart.abort().catch(() => undefined);
    throw error;
  }
}
