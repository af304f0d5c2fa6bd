import { expect, test } from "vitest";
import { encodeMessage, messageReader } from "../src/channel";

test("messages arrive whole however the stream is cut", () => {
  const messages = [{ rows: new Uint8Array(40).fill(7) }, "", new Map([[1, 2]])];
  const stream = Buffer.concat(messages.map(encodeMessage));
  for (let size = 1; size <= stream.length; size++) {
    const received: unknown[] = [];
    const feed = messageReader((message) => received.push(message));
    for (let i = 0; i < stream.length; i += size) feed(stream.subarray(i, i + size));
    expect(received).toEqual(messages);
  }
});
