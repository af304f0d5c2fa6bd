import { checkOptions } from "@rddjs/codec/internal";
import { resolve } from "node:path";
import type { PipeSpec } from "../plan/operations";
import type { PipeOptions } from "../plan/pipe-options";
import type { Call } from "./call";

const isString = (value: unknown): boolean => typeof value === "string";

/** A copy of the arguments of `pipe`, checked. */
export function pipeSpecOf(call: Call, command: PipeSpec["command"], options: PipeOptions | undefined): PipeSpec {
  checkOptions("pipe", options, ["env", "cwd", "okExitCodes"]);
  const { env = {}, cwd, okExitCodes = [0] } = options ?? {};
  const words: unknown[] = Array.isArray(command) ? command : [command];
  call.expect(words.every(isString) && Boolean(words[0]), "the command", "a string or an array of strings", command);
  const isEnvironment = typeof env === "object" && env !== null && Object.values(env).every(isString);
  call.expect(isEnvironment, "env", "an object of strings", env);
  call.expect(cwd === undefined || isString(cwd), "cwd", "the path of a folder", cwd);
  const areCodes = Array.isArray(okExitCodes) && okExitCodes.every(Number.isInteger);
  call.expect(areCodes, "okExitCodes", "an array of integers", okExitCodes);
  return structuredClone({ command, env: { ...env }, cwd: cwd === undefined ? undefined : resolve(cwd), okExitCodes });
}
