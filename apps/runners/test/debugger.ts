import type { Readable } from "node:stream";
import WebSocket from "ws";

/** Attaches to a child's `--inspect-brk` as an editor does. Like a person who is away, it resumes only the first pause. */
export function attachDebugger(stderr: Readable) {
  const seen = { scripts: 0 };
  let [text, id, pauses] = ["", 0, 0];
  let socket: WebSocket | undefined;
  const send = (method) => socket!.send(JSON.stringify({ id: ++id, method }));
  stderr.on("data", (chunk) => {
    text += chunk;
    if (text.includes("Waiting for the debugger to disconnect")) socket?.close();
    const address = /ws:\/\/127\.0\.0\.1:\d+\/[\w-]+(?=\n)/.exec(text)?.[0];
    if (address === undefined || socket !== undefined) return;
    socket = new WebSocket(address);
    socket.on("open", () => ["Runtime.enable", "Debugger.enable", "Runtime.runIfWaitingForDebugger"].forEach(send));
    socket.on("message", (message: Buffer) => {
      const { method } = JSON.parse(message.toString());
      if (method === "Debugger.scriptParsed") seen.scripts++;
      if (method === "Debugger.paused" && ++pauses === 1) send("Debugger.resume");
    });
  });
  return seen;
}
