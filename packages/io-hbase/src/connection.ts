// Our own, because npm has no maintained client for HBase's RPC.
import { connect, type Socket } from "node:net";
import { Reader } from "protobufjs";
import { errorOf, TransientError } from "./failures";
import { messageType, type CallFailure, type Responses } from "./messages";

/** The magic, the version, and simple authentication. */
const PREAMBLE = Buffer.from("HBas\x00\x50", "latin1");
/** A server leaves out parts of its answers for clients older than this. */
const VERSION = { version: "2.6.0", url: "", revision: "", user: "", date: "", checksum: "", major: 2, minor: 6 };
const TIMEOUT_MS = 60_000;
const MAX_FRAME_BYTES = 256 * 2 ** 20;

function frame(...parts: Uint8Array[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), ...parts]);
  bytes.writeUInt32BE(bytes.length - 4);
  return bytes;
}

/** To one service of one server, for one call at a time. It is of no more use after its socket fails. */
export class Connection {
  private readonly socket: Socket;
  private readonly chunks: AsyncIterator<Buffer>;
  private calls = 0;

  constructor(
    private readonly address: string,
    service: string,
    user: string,
  ) {
    const colon = address.lastIndexOf(":");
    const host = address.slice(0, colon).replace(/^\[|\]$/g, "");
    this.socket = connect({ host, port: Number(address.slice(colon + 1)), noDelay: true });
    this.chunks = this.socket.on("error", () => {})[Symbol.asyncIterator]();
    const header = messageType("ConnectionHeader").encode({ user: { name: user }, service, version: VERSION });
    this.socket.write(Buffer.concat([PREAMBLE, frame(header.finish())]));
  }

  get isOpen(): boolean {
    return !this.socket.destroyed;
  }

  async call<Method extends keyof Responses>(method: Method, request: object): Promise<Responses[Method]> {
    const header = { callId: ++this.calls, method, hasBody: true, timeoutMs: TIMEOUT_MS };
    const parts = [
      messageType("RequestHeader").encodeDelimited(header),
      messageType(`${method}Request`).encodeDelimited(request),
    ];
    this.socket.write(frame(...parts.map((part) => part.finish())));
    const reader = Reader.create(await this.nextFrame());
    const { failure } = messageType("ResponseHeader").decodeDelimited(reader) as unknown as {
      failure: CallFailure | null;
    };
    if (failure !== null) throw errorOf(failure);
    return messageType(`${method}Response`).decodeDelimited(reader) as unknown as Responses[Method];
  }

  close(): void {
    this.socket.destroy();
  }

  private async nextFrame(): Promise<Buffer> {
    const timer = setTimeout(() => this.socket.destroy(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)), TIMEOUT_MS);
    const parts: Buffer[] = [];
    try {
      for (let have = 0, length: number | undefined; length === undefined || have < 4 + length;) {
        const next = await this.chunks.next();
        if (next.done) throw new Error("it closed the connection");
        parts.push(next.value);
        have += next.value.length;
        if (have >= 4) length ??= Buffer.concat(parts, 4).readUInt32BE();
        if ((length ?? 0) > MAX_FRAME_BYTES) throw new Error("its answer is not of HBase's RPC protocol");
      }
      return Buffer.concat(parts).subarray(4);
    } catch (error) {
      this.close();
      const { message, code } = error as NodeJS.ErrnoException;
      throw new TransientError(`${this.address} failed (${message || code})`);
    } finally {
      clearTimeout(timer);
    }
  }
}
