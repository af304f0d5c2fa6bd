import { openFilePart, type Worker } from "@rddjs/runtime/internal";
import type { TLSSocket } from "node:tls";
import { Connection } from "../wire/connection";
import { MAX_FRAME_BYTES } from "../wire/frames";
import type { PartEnd, PartsRequest } from "../wire/protocol";

type Served = Connection<PartsRequest, PartEnd>;

/** Serves a scratch directory to other workers, reading no faster than each takes it. */
export class FileServer {
  worker: Worker | undefined;
  private readonly peers = new Set<Served>();

  accept(socket: TLSSocket): void {
    const peer: Served = new Connection(socket, {
      onMessage: (parts) => void this.serve(peer, parts).catch(() => peer.close("its request made no sense")),
      onClose: () => this.peers.delete(peer),
    });
    this.peers.add(peer);
  }

  close(): void {
    for (const peer of this.peers) peer.close("this worker has stopped");
  }

  private async serve(peer: Served, parts: PartsRequest): Promise<void> {
    for (const part of parts) {
      try {
        // A merge may take longer than the other worker would wait in silence.
        const signOfLife = setInterval(() => void peer.sendData(Buffer.alloc(0)), 500);
        const opening = openFilePart(this.worker as Worker, part, MAX_FRAME_BYTES / 4);
        for (const chunk of await opening.finally(() => clearInterval(signOfLife))) {
          await peer.sendData(chunk);
          if (peer.isClosed) return;
        }
        peer.send(true);
      } catch {
        peer.send(false);
      }
    }
  }
}
