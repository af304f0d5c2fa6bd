// Messages between processes: a Uint32 length, then the message as V8 serialises it.
import { deserialize, serialize } from "node:v8";

const HEADER = 4;

export function encodeMessage(message: unknown): Buffer {
  const body = serialize(message);
  const frame = Buffer.allocUnsafe(HEADER + body.length);
  frame.writeUInt32LE(body.length);
  body.copy(frame, HEADER);
  return frame;
}

/** Returns a function to feed with a stream's chunks. */
export function messageReader<Message>(deliver: (message: Message) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let buffered = 0;
  let needed = HEADER;
  return (chunk) => {
    chunks.push(chunk);
    buffered += chunk.length;
    if (buffered < needed) return;
    let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks);
    const messages: Message[] = [];
    while (rest.length >= (needed = rest.length < HEADER ? HEADER : HEADER + rest.readUInt32LE())) {
      messages.push(deserialize(rest.subarray(HEADER, needed)) as Message);
      rest = rest.subarray(needed);
    }
    chunks = rest.length === 0 ? [] : [rest];
    buffered = rest.length;
    for (const message of messages) deliver(message);
  };
}
