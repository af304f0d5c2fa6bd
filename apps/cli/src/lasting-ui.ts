// `submit --ui` on a terminal. The program runs as a child process, so that however it ends, this one can go on to serve
// its event log at the same address.
import type * as Ui from "@rddjs/ui";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

const FOLDER_VARIABLE = "RDDJS_LASTING_UI";
const ADDRESS_FILE = "ui.json";

interface Address {
  readonly url: string;
  readonly eventLog: string;
}

/** What a child has of the process that will serve its UI. */
export interface UiKeeper {
  /** For a program that names none. */
  readonly eventLog: string;
  note(address: Address): void;
}

export function takeKeeper(): UiKeeper | undefined {
  const folder = process.env[FOLDER_VARIABLE];
  if (folder === undefined) return undefined;
  delete process.env[FOLDER_VARIABLE];
  return {
    eventLog: join(folder, "events.jsonl"),
    note: (address) => writeFileSync(join(folder, ADDRESS_FILE), JSON.stringify(address)),
  };
}

async function serveAgain({ url, eventLog }: Address): Promise<Ui.UiServer> {
  const { replay } = require("@rddjs/ui") as typeof Ui;
  const { hostname, port } = new URL(url);
  const host = hostname.replace(/^\[|\]$/g, "");
  return replay(eventLog, { host, port: Number(port) }).catch(() => replay(eventLog, { host, port: 0 }));
}

/** Runs this command line again, and ends with its status. */
export async function submitAndKeepUi(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-ui-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: "inherit",
    env: { ...process.env, [FOLDER_VARIABLE]: folder },
  });
  let [isInterrupted, hasEnded] = [false, false];
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      isInterrupted = true;
      if (hasEnded) process.exit();
      // The terminal sends Ctrl-C to both.
      if (signal !== "SIGINT") child.kill(signal);
    });
  }
  const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  process.exitCode = status ?? 128 + constants.signals[signal];
  hasEnded = true;
  const path = join(folder, ADDRESS_FILE);
  if (isInterrupted || signal === "SIGINT" || !existsSync(path)) return;
  const { url } = await serveAgain(JSON.parse(readFileSync(path, "utf8")) as Address);
  console.error(
    `The program ${status === null ? `was killed by ${signal}` : "has ended"}. Its UI stays at ${url} until Ctrl-C.`,
  );
}
