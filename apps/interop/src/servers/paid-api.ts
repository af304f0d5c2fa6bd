// A stand-in for a paid API, on loopback. It speaks enough of OpenAI's protocol for the real client, and logs each call.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export interface PaidCall {
  /** The last message of a chat, or the body of any other request. */
  readonly input: string;
  /** When it arrived, by `performance.now()`. */
  readonly at: number;
  /** From 0, among the calls with this input. */
  readonly attempt: number;
}

/** How to answer a call. By default it succeeds at once. */
export interface Treatment {
  /** Infinity for a call that hangs. */
  readonly delayMs?: number;
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface PaidApi {
  /** The client's `baseURL`. */
  readonly url: string;
  readonly calls: PaidCall[];
  /** The calls whose connections are open and unanswered: now, and at most. */
  readonly inFlight: { now: number; most: number };
  stop(): void;
}

export function labelOf(input: string): string {
  return /refund|invoice|charged/.test(input) ? "billing" : "other";
}

/** The most calls that any stretch of `windowMs` holds. */
export function busiestWindow(calls: readonly Pick<PaidCall, "at">[], windowMs: number): number {
  let [first, most] = [0, 0];
  for (const [last, { at }] of calls.entries()) {
    while (at - calls[first].at >= windowMs) first++;
    most = Math.max(most, last - first + 1);
  }
  return most;
}

export async function startPaidApi(treat: (call: PaidCall) => Treatment | undefined = () => ({})): Promise<PaidApi> {
  const calls: PaidCall[] = [];
  const attempts = new Map<string, number>();
  const inFlight = { now: 0, most: 0 };
  const server = createServer((request, response) => {
    let body = "";
    request.on("data", (chunk: Buffer) => (body += chunk.toString()));
    request.on("end", () => {
      const isChat = request.url === "/v1/chat/completions";
      const input = isChat ? (JSON.parse(body) as { messages: { content: string }[] }).messages.at(-1)!.content : body;
      const call = { input, at: performance.now(), attempt: attempts.get(input) ?? 0 };
      attempts.set(input, call.attempt + 1);
      calls.push(call);
      inFlight.most = Math.max(inFlight.most, ++inFlight.now);
      response.on("close", () => inFlight.now--);
      const { delayMs = 0, status = 200, headers } = treat(call) ?? {};
      const answer =
        status === 200
          ? { choices: [{ index: 0, finish_reason: "stop", message: { role: "assistant", content: labelOf(input) } }] }
          : { error: { message: `The stand-in answers ${status}.`, type: "stand_in" } };
      const respond = (): void =>
        void response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(answer));
      if (delayMs === 0) respond();
      else if (delayMs < Infinity) setTimeout(respond, delayMs);
    });
  });
  await once(server.listen(0, "127.0.0.1", 4096), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    calls,
    inFlight,
    stop: () => server.close().closeAllConnections(),
  };
}
