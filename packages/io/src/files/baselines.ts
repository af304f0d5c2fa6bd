// Records, when files are listed, what versions.ts needs to tell an append from a rewrite.
import type { FileReader, FileStatus } from "./file-system";
import type { InputFile } from "./listing";
import { isPart, successBeside } from "./paths";
import { fileSystemFor, schemeOf } from "./schemes";
import { forEachConcurrently } from "./store-calls";
import { EDGE_BYTES, isAnotherFile, readSample, thisHost, type Sample } from "./versions";

/** The local files of a listing share this equally. One that fits in its share is checksummed whole. */
const LISTING_BYTES = 4 * 2 ** 20;
/** A remote sample takes several requests, so only the files that were modified last get one. */
const REMOTE_SAMPLES = 16;
const ATTEMPTS = 3;

/** Undefined if the file is shorter than `bytes`. */
async function sampleOf(reader: FileReader, bytes: number, share: number): Promise<Sample | undefined> {
  const sampling = readSample(bytes, bytes <= Math.max(share, 2 * EDGE_BYTES));
  for (let step = sampling.next(); ;) {
    if (step.done) return step.value;
    const { position, length } = step.value;
    const target = Buffer.allocUnsafe(length);
    for (let filled = 0, count; filled < length; filled += count) {
      if ((count = await reader.read(target.subarray(filled), position + filled)) === 0) return undefined;
    }
    step = sampling.next(target);
  }
}

/** A file that was written to after its status was taken is listed as it is now, so that status and sample agree. */
async function sampled({ path, status }: InputFile, share: number): Promise<[FileStatus, Sample?]> {
  let reader: FileReader | undefined;
  try {
    reader = await fileSystemFor(path).open(path);
    for (let attempt = 1; ; attempt++) {
      const sample = await sampleOf(reader, status.bytes, share);
      const now = reader.status();
      // One that was replaced may be a part of another output, so it is left for its task to refuse.
      if (now.inode === undefined || isAnotherFile(status.inode!, now.inode)) return [status];
      if (now.version === status.version || attempt === ATTEMPTS) return [status, sample];
      status = now;
    }
  } catch {
    // The task that reads the file reports why it cannot be read.
    return [status];
  } finally {
    await reader?.close();
  }
}

/** The version of the _SUCCESS beside each part that gets a baseline, by the path of that marker. */
async function outputVersionsOf(files: readonly InputFile[]): Promise<Map<string, string | undefined>> {
  const parts = files.filter(({ path, status }) => status.inode !== undefined && isPart(path));
  const versions = new Map<string, string | undefined>();
  await forEachConcurrently([...new Set(parts.map(({ path }) => successBeside(path)))], async (success) => {
    const status = await fileSystemFor(success)
      .stat(success)
      .catch(() => undefined);
    versions.set(success, status?.version);
  });
  return versions;
}

export async function withBaselines(files: readonly InputFile[]): Promise<InputFile[]> {
  const listedAt = Date.now();
  const mutable = files.filter(({ status }) => status.inode !== undefined && status.bytes > 0);
  const newestRemote = mutable
    .filter(({ path }) => fileSystemFor(path).sync === undefined)
    .sort((a, b) => b.status.inode!.modifiedAt - a.status.inode!.modifiedAt)
    .slice(0, REMOTE_SAMPLES);
  const remoteSamples = new Map(newestRemote.map((file) => [file, sampled(file, 0)]));
  const outputVersions = await outputVersionsOf(files);
  const recorded: InputFile[] = [];
  for (const file of files) {
    const { path } = file;
    const isSampledHere = file.status.bytes > 0 && !file.via && fileSystemFor(path).sync !== undefined;
    const sampling = isSampledHere ? sampled(file, LISTING_BYTES / mutable.length) : remoteSamples.get(file);
    const [status, sample] = (await sampling) ?? [file.status];
    const host = schemeOf(path) === undefined ? thisHost() : undefined;
    const { inode } = status;
    const outputVersion = isPart(path) ? outputVersions.get(successBeside(path)) : undefined;
    recorded.push({ ...file, status, baseline: inode && { inode, sample, listedAt, host, outputVersion } });
  }
  return recorded;
}
