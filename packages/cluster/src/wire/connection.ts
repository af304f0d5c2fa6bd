import type { Socket } from "node:net";
import { deserialize, serialize } from "node:v8";
import { frameHeader, FrameKind, frameReader, MAX_FRAME_BYTES } from "./frames";

export interface ConnectionListener<In> {
  onMessage(message: In): void;
  onData?(bytes: Buffer): void;
  /** Once, however it ends. */
  onClose(reason: string): void;
  /** Whether messages are waiting for the peer to take earlier ones. */
  onCongestion?(isCongested: boolean): void;
}

const MAX_MESSAGE_BYTES = 2 ** 31;
const MAX_UNSENT_BYTES = 2 * MAX_FRAME_BYTES;
const HEARTBEAT_MS = 1000;

/** Messages and file data over one socket, in order. A peer that breaks the rules is dropped. */
export class Connection<In, Out> {
  isClosed = false;
  /** Messages wait here unencoded, so a broadcast to many slow workers is in memory once. */
  private readonly outbox: Out[] = [];
  private waitingForRoom: (() => void)[] = [];
  private pieces: Buffer[] = [];
  private pieceBytes = 0;
  private silentBeats = 0;
  private heart: NodeJS.Timeout | undefined;

  constructor(
    readonly socket: Socket,
    public listener: ConnectionListener<In>,
  ) {
    const read = frameReader((kind, bytes, endsFrame) => this.receive(kind, bytes, endsFrame));
    socket.setNoDelay(true);
    socket.on("data", (chunk: Buffer) => {
      this.silentBeats = 0;
      try {
        read(chunk);
      } catch (error) {
        this.close((error as Error).message);
      }
    });
    socket.on("drain", () => this.flush());
    socket.on("error", (error) => this.close(`its connection failed (${error.message})`));
    socket.on("close", () => this.close("its connection closed"));
  }

  send(message: Out): void {
    if (this.isClosed) return;
    if (this.outbox.length === 0 && this.hasRoom) return this.write(message);
    if (this.outbox.push(message) === 1) this.listener.onCongestion?.(true);
  }

  /** `bytes` must fit a frame, and is not copied. It settles when there is room for more. */
  async sendData(bytes: Buffer): Promise<void> {
    while (!this.isClosed && (this.outbox.length > 0 || !this.hasRoom)) {
      await new Promise<void>((resolve) => this.waitingForRoom.push(resolve));
    }
    if (!this.isClosed) this.writeFrame(FrameKind.Data, bytes);
  }

  /** Sends heartbeats, and closes after so many seconds of silence. Time in which this process is busy does not count. */
  expectHeartbeats(seconds: number): void {
    clearInterval(this.heart);
    if (this.isClosed) return;
    this.heart = setInterval(() => {
      if (++this.silentBeats > seconds) this.close(`it was silent for ${seconds} s`);
      else if (this.hasRoom) this.writeFrame(FrameKind.Heartbeat, Buffer.alloc(0));
    }, HEARTBEAT_MS).unref();
  }

  close(reason: string): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.outbox.length = 0;
    clearInterval(this.heart);
    this.socket.destroy();
    this.flush();
    this.listener.onClose(reason);
  }

  private get hasRoom(): boolean {
    return this.socket.writableLength < MAX_UNSENT_BYTES;
  }

  private flush(): void {
    const wasCongested = this.outbox.length > 0;
    while (this.outbox.length > 0 && this.hasRoom) this.write(this.outbox.shift() as Out);
    if (wasCongested && this.outbox.length === 0) this.listener.onCongestion?.(false);
    for (const resume of this.waitingForRoom.splice(0)) resume();
  }

  private write(message: Out): void {
    const bytes = serialize(message);
    for (let at = 0; at < bytes.length; at += MAX_FRAME_BYTES) {
      const kind = at + MAX_FRAME_BYTES < bytes.length ? FrameKind.Piece : FrameKind.LastPiece;
      this.writeFrame(kind, bytes.subarray(at, at + MAX_FRAME_BYTES));
    }
  }

  private writeFrame(kind: number, body: Buffer): void {
    this.socket.cork();
    this.socket.write(frameHeader(kind, body.length));
    this.socket.write(body);
    this.socket.uncork();
  }

  private receive(kind: number, bytes: Buffer, endsFrame: boolean): void {
    if (this.isClosed || kind === FrameKind.Heartbeat) return;
    if (kind === FrameKind.Data) return this.listener.onData?.(bytes);
    this.pieces.push(bytes);
    this.pieceBytes += bytes.length;
    if (this.pieceBytes > MAX_MESSAGE_BYTES) throw new Error("it sent a message of over 2 GiB");
    if (kind !== FrameKind.LastPiece || !endsFrame) return;
    const whole = Buffer.concat(this.pieces);
    [this.pieces, this.pieceBytes] = [[], 0];
    this.listener.onMessage(deserialize(whole) as In);
  }
}
