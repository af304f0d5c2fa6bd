import type { FilePart } from "@rddjs/runtime/internal";
import type { Extent, FrameFile } from "@rddjs/storage/internal";
import { setTimeout as sleep } from "node:timers/promises";
import type { Address } from "../wire/address";
import { Connection } from "../wire/connection";
import type { PartEnd, PartsRequest } from "../wire/protocol";
import { dial } from "../wire/tls";

type Line = Connection<PartEnd, PartsRequest>;

const RETRY_DELAYS_MS = [100, 1000, 3000];
/** Otherwise a large cluster would keep a connection between every pair of workers. */
const IDLE_MS = 30_000;

/** Another worker, to fetch files from. A connection carries one request at a time, and is kept for the next. */
export class Peer {
  private readonly lines = new Set<Line>();
  private readonly idle = new Map<Line, NodeJS.Timeout>();
  private readonly lost = new AbortController();

  constructor(
    private readonly address: Address,
    private readonly key: Buffer,
    private readonly silenceSeconds: number,
  ) {}

  /** Appends the parts to `file`, and gives where each went, or undefined for one that could not be had. */
  async fetch(parts: readonly FilePart[], file: FrameFile, signal: AbortSignal): Promise<(Extent | undefined)[]> {
    const extents: (Extent | undefined)[] = [];
    const isWanted = (): boolean => extents.length < parts.length && !signal.aborted && !this.lost.signal.aborted;
    for (let failures = 0; isWanted() && failures <= RETRY_DELAYS_MS.length; failures++) {
      if (failures > 0) await sleep(RETRY_DELAYS_MS[failures - 1]);
      const line = isWanted() ? await this.takeLine().catch(() => undefined) : undefined;
      // A retry goes on from the part that was cut.
      if (line !== undefined) await this.receive(line, parts.slice(extents.length), file, extents, signal);
    }
    return parts.map((_, i) => extents[i]);
  }

  close(): void {
    this.lost.abort();
    for (const line of this.lines) line.close("the peer is lost");
  }

  private async takeLine(): Promise<Line> {
    for (const [line, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(line);
      if (!line.isClosed) return line;
    }
    const socket = await dial(this.address, this.key, this.lost.signal);
    const line: Line = new Connection(socket, { onMessage: () => undefined, onClose: () => undefined });
    this.lines.add(line);
    socket.on("close", () => this.lines.delete(line));
    return line;
  }

  /** It settles when the connection has no more to give, and rejects only if the file cannot be written. */
  private receive(
    line: Line,
    parts: PartsRequest,
    file: FrameFile,
    extents: (Extent | undefined)[],
    signal: AbortSignal,
  ): Promise<void> {
    const abort = (): void => line.close("the task has ended");
    const silence = setTimeout(() => line.close("it was silent"), 1000 * this.silenceSeconds);
    signal.addEventListener("abort", abort);
    const done = new Promise<void>((resolve, reject) => {
      let [start, left] = [file.length, parts.length];
      line.listener = {
        onClose: () => resolve(),
        onData: (bytes) => {
          silence.refresh();
          try {
            file.appendBytes(bytes);
          } catch (error) {
            reject(error);
            throw error;
          }
        },
        onMessage: (isWhole) => {
          extents.push(isWhole ? { start, end: file.length } : undefined);
          start = file.length;
          if (--left > 0) return;
          this.idle.set(line, setTimeout(() => line.close("it was idle"), IDLE_MS).unref());
          resolve();
        },
      };
      line.send(parts);
    });
    return done.finally(() => {
      clearTimeout(silence);
      signal.removeEventListener("abort", abort);
    });
  }
}
