import { checkRuntime } from "@rddjs/codec/internal";
import type * as Sender from "./sender";

let loaded: typeof Sender | undefined;

export function sender(): typeof Sender {
  if (loaded === undefined) checkRuntime("Capturing a function");
  return (loaded ??= require("./sender.js") as typeof Sender);
}
