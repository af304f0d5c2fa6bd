import type * as Sender from "./sender";

let loaded: typeof Sender | undefined;

export function sender(): typeof Sender {
  return (loaded ??= require("./sender.js") as typeof Sender);
}
