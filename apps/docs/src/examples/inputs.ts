import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";

const INPUTS = join(import.meta.dirname, "../../example-inputs");

/** A block gets each file or folder of the inputs whose name starts one of its strings, as in `"books/*.txt"`. */
export function copyInputs(code: string, folder: string): void {
  for (const input of readdirSync(INPUTS)) {
    const isNamed = code.includes(`"${input}"`) || code.includes(`"${input}/`);
    if (isNamed) cpSync(join(INPUTS, input), join(folder, input), { recursive: true });
  }
}
