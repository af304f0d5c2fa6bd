import { checkOptions, RDDError } from "@rddjs/codec/internal";
import { readLines } from "@rddjs/io";
import { InputError } from "@rddjs/io/internal";
import { EVENT_LOG_FORMAT, EVENT_LOG_VERSION, formatCount, type EventRecord } from "@rddjs/runtime/internal";
import { stat } from "node:fs/promises";
import { History } from "./history";
import { serve, type UiServer } from "./server";

/**
 * Where to serve a replay, and of which run.
 *
 * @example
 * ```ts
 * const options: ReplayOptions = { port: 8080, run: 1 };
 * ```
 */
export interface ReplayOptions {
  /** By default 4040, or any that is free if that is taken. 0 asks for any. */
  port?: number;
  /** `"127.0.0.1"` by default. On any other than a loopback address, the UI wants the token in its `url`. */
  host?: string;
  /** Which of the runs in the log, counting from 1. By default, the last. */
  run?: number;
}

type Line = EventRecord & { readonly run: string };

function parse(line: string): Line | undefined {
  try {
    const record = JSON.parse(line) as Line;
    return typeof record.event === "string" && typeof record.time === "number" ? record : undefined;
  } catch {
    return undefined;
  }
}

async function readEventLog(path: string, wanted: number | undefined): Promise<History> {
  const refusal = (problem: string): Error => new InputError("INPUT_MALFORMED", `"${path}" ${problem}.`);
  const foreign = refusal("is not an event log of rddjs. Give the file that the option eventLog named");
  if ((await stat(path).catch(() => undefined))?.isDirectory()) throw foreign;
  let shown: { run: string; number: number; history: History } | undefined;
  let [runs, damaged] = [0, 0];
  for await (const line of readLines([path], { invalidBytes: "replace" })) {
    if (line.trim() === "") continue;
    const record = parse(line);
    if (record?.event === "start" && record.format === EVENT_LOG_FORMAT) {
      runs++;
      if (runs === (wanted ?? runs)) shown = { run: record.run, number: runs, history: new History("replay") };
      if (shown?.number === runs && record.version !== EVENT_LOG_VERSION) {
        throw refusal(`has version ${record.version} of the event log, which this rddjs does not know. Upgrade rddjs`);
      }
    }
    if (runs === 0) throw foreign;
    try {
      if (record === undefined) damaged++;
      else if (record.run === shown?.run) shown.history.add(record);
    } catch {
      damaged++;
    }
  }
  if (runs === 0) throw foreign;
  if (shown === undefined)
    throw new RDDError("INVALID_ARGUMENT", `"${path}" has no run ${wanted}. Its last is ${runs}.`);
  const { history, number } = shown;
  history.close();
  if (runs > 1) history.notices.push(`This is run ${number} of the ${runs} in the log. Choose another with --run.`);
  if (damaged > 0) history.notices.push(`Damaged or cut lines of the log were left out: ${formatCount(damaged)}.`);
  return history;
}

/**
 * Serves the web UI for an event log, until it is closed.
 *
 * @example
 * ```ts
 * await new RDDContext({ eventLog: "first.jsonl" }).stop();
 * const server = await replay("first.jsonl");
 * await server.close();
 * ```
 */
export async function replay(path: string, options: ReplayOptions = {}): Promise<UiServer> {
  checkOptions("replay", options, ["port", "host", "run"]);
  const server = await serve(await readEventLog(path, options.run), { ...options, holdsProcess: true });
  return { url: server.url, close: () => server.close() };
}
