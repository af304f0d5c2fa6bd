import { fork } from "node:child_process";
import { join } from "node:path";
import { afterAll } from "vitest";
import { serializeFunction } from "../dist/index.js";

/** Starts a second process, and gives a way to call functions there. */
export function startReceiver() {
  const child = fork(join(__dirname, "fixtures/receiver.cjs"), { serialization: "advanced", execArgv: [] });
  afterAll(() => child.disconnect());
  return async function remotely(fn, ...parameters) {
    child.send({ bytes: serializeFunction(fn), parameters });
    const { value, error } = await new Promise<any>((resolve) => child.once("message", resolve));
    if (error) throw Object.assign(new Error(), error);
    return value;
  };
}
