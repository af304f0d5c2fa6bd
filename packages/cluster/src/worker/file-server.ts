import { readFilePart } from "@rddjs/runtime/internal";
import type { TLSSocket } from "node:tls";
import { Connection } from "../wire/connection";
import { MAX_FRAME_BYTES } from "../wire/frames";
import type { PartEnd, PartsRequest } from "../wire/protocol";

type Served = Connection<PartsRequest, PartEnd>;

/** Serves a scratch directory to other workers, reading no faster than each takes it. */
export class FileServer {
  directory: string | undefined;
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
        for (const chunk of readFilePart(this.directory as string, part, MAX_FRAME_BYTES / 4)) {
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
