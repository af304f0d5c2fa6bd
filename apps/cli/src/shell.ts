import { describeErrorWithRow } from "@rddjs/runtime/internal";
import type { Command } from "commander";
import { once } from "node:events";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type * as Repl from "node:repl";
import { PassThrough } from "node:stream";
import { inspect, types } from "node:util";
import type * as Rddjs from "rddjs";
import { completeChains } from "./completion";
import { contextOptionsOf, withContextFlags, type ContextFlags } from "./flags";
import { installLoaders } from "./load";
import { acceptTypeScript } from "./typescript";

/** Node's REPL would run piped lines without waiting for an `await` before them, so they are given one by one. */
async function feedLines(server: Repl.REPLServer, input: PassThrough): Promise<void> {
  let onPrompt = (): void => undefined;
  server.prompt = () => onPrompt();
  const lines = createInterface({ input: process.stdin });
  server.on("exit", () => lines.close());
  for await (const line of lines) {
    await new Promise<void>((resolve) => {
      onPrompt = resolve;
      input.write(`${line}\n`);
    });
  }
  input.end();
}

/** An action typed without `await` shows its result, and not a pending promise. */
function awaitResults(server: Repl.REPLServer): void {
  const evaluate = server.eval.bind(server);
  const awaiting: Repl.REPLEval = (code, context, file, done) =>
    evaluate(code, context, file, (error, result) => {
      if (error || !types.isPromise(result)) return done(error, result);
      Object.assign(globalThis, { [Symbol.for("rddjs.result")]: result });
      evaluate('await globalThis[Symbol.for("rddjs.result")]\n', context, file, done);
    });
  Object.assign(server, { eval: awaiting });
}

async function runShell(flags: ContextFlags): Promise<void> {
  await installLoaders();
  const rddjs = require("rddjs") as typeof Rddjs;
  const sc = new rddjs.RDDContext({ appName: "rddjs shell", ...contextOptionsOf(flags) });
  Object.assign(globalThis, rddjs, { sc });
  const isTerminal = process.stdin.isTTY === true;
  const url = await sc.uiUrl();
  if (isTerminal)
    console.log("sc is ready. Try: await sc.range(0, 100).sum()\nCtrl-C cancels a job, and Ctrl-D leaves.");
  if (url !== undefined) console.error(`The UI is at ${url}`);

  const piped = new PassThrough();
  // Loading it changes how the process treats errors, which the other commands must be spared.
  const server: Repl.REPLServer = (require("node:repl") as typeof Repl).start({
    prompt: isTerminal ? "rddjs> " : "",
    input: isTerminal ? process.stdin : piped,
    output: process.stdout,
    terminal: isTerminal,
    // Functions are shipped from the main context.
    useGlobal: true,
    breakEvalOnSigint: isTerminal,
    ignoreUndefined: true,
    writer: (value: unknown) =>
      types.isNativeError(value) ? describeErrorWithRow(value) : inspect(value, { colors: server.useColors, depth: 6 }),
  });
  acceptTypeScript(server);
  completeChains(server, rddjs);
  awaitResults(server);
  server.on("SIGINT", () => sc.cancelAllJobs());
  if (isTerminal) server.setupHistory(join(homedir(), ".rddjs_history"), () => undefined);
  else void feedLines(server, piped);
  await once(server, "exit");
  await sc.stop();
}

export function addShellCommand(program: Command): void {
  withContextFlags(program.command("shell"))
    .summary("open a TypeScript prompt with sc ready")
    .description(
      "Open a TypeScript prompt with a context, sc, and all that rddjs exports. History is kept in ~/.rddjs_history.",
    )
    .action(runShell);
}
