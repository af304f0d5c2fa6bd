// A URL as a file. A server with ranges and a validator is read as any remote store is. Any other is read from the
// start, by one task, and if it has no validator or length, the driver downloads it once to find its version.
import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { InputError, systemCode } from "../../errors";
import type { FileReader, FileStatus } from "../file-system";
import { ResumingReader } from "../resuming-reader";
import { SequentialReader } from "../sequential-reader";
import { inputChanged, type ListedFile } from "../versions";
import { request, RETRY_DELAYS_MS, type Resource } from "./request";

const CHECKSUM = "crc32:";

/** Undefined if the response does not say which version of how many bytes it is from. */
function statusOf({ statusCode, headers }: IncomingMessage): FileStatus | undefined {
  const bytes = Number(statusCode === 200 ? headers["content-length"] : headers["content-range"]?.split("/")[1]);
  const validator = headers.etag?.replace(/^W\/|"/g, "") ?? headers["last-modified"];
  return validator && Number.isSafeInteger(bytes)
    ? { kind: "file", bytes, version: `${bytes}-${validator}` }
    : undefined;
}

/** The whole body. After a broken connection it asks again, and skips what it has given. */
async function* download(path: string, resource: Resource, version?: string): AsyncGenerator<Buffer, void> {
  for (let given = 0, failures = 0; ; await sleep(RETRY_DELAYS_MS[failures++])) {
    const response = await request(resource);
    const before = given;
    try {
      if (version !== undefined && statusOf(response)?.version !== version) throw inputChanged(path, "it was replaced");
      let position = 0;
      for await (const chunk of response as AsyncIterable<Buffer>) {
        const fresh = chunk.subarray(Math.max(0, given - position));
        position += chunk.length;
        given += fresh.length;
        if (fresh.length > 0) yield fresh;
      }
      return;
    } catch (error) {
      if (given > before) failures = 0;
      if (error instanceof InputError || failures === RETRY_DELAYS_MS.length) throw error;
    } finally {
      response.destroy();
    }
  }
}

async function* checksummed(path: string, resource: Resource, listed: FileStatus): AsyncGenerator<Buffer, void> {
  let [bytes, checksum] = [0, 0];
  for await (const chunk of download(path, resource)) {
    if ((bytes += chunk.length) > listed.bytes) break;
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (bytes !== listed.bytes || CHECKSUM + checksum !== listed.version) throw inputChanged(path, "it was replaced");
}

export async function listUrl(
  path: string,
  resource: Resource,
): Promise<Pick<ListedFile, "path" | "via"> & { status: FileStatus }> {
  // A signed URL is often signed for GET alone, so this is no HEAD.
  const response = await request(resource, 0, 0).catch((error: unknown) => {
    if (systemCode(error) !== "ENOENT") throw error;
    throw new InputError("INPUT_NOT_FOUND", `The input "${path}" does not exist. Check the URL.`);
  });
  response.destroy();
  const status = statusOf(response);
  const isSequential = status === undefined || response.statusCode === 200;
  const via = { kind: "url", ...resource, isSequential } as const;
  if (status !== undefined) return { path, via, status };
  let [bytes, checksum] = [0, 0];
  for await (const chunk of download(path, resource))
    [bytes, checksum] = [bytes + chunk.length, crc32(chunk, checksum)];
  return { path, via, status: { kind: "file", bytes, version: CHECKSUM + checksum } };
}

export function openUrl(
  { path, fileBytes, version }: ListedFile,
  resource: Resource,
  isSequential: boolean,
): FileReader {
  if (isSequential) {
    const status = { kind: "file", bytes: fileBytes, version } as const;
    const isChecksummed = version!.startsWith(CHECKSUM);
    return new SequentialReader(
      () => (isChecksummed ? checksummed(path, resource, status) : download(path, resource, version)),
      status,
    );
  }
  return new ResumingReader(async (position, length) => {
    const body = await request(resource, position, position + length - 1);
    const status = statusOf(body);
    const start = body.statusCode === 200 ? 0 : Number(/\d+(?=-)/.exec(body.headers["content-range"] ?? "")?.[0]);
    if (status?.version === version && start === position) return { body, status: () => status! };
    body.destroy();
    if (status?.version !== version) throw inputChanged(path, "it was replaced");
    throw new Error("the server did not send the range that was asked for");
  });
}
