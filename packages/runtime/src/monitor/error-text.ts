import { preview, RDDError, truncate, truncateStart, withoutInlineSource } from "@rddjs/codec/internal";
import { join } from "node:path";
import { TaskError } from "@rddjs/rdd-core/internal";

const FRAME = /^\s+at /;
/** Of Node, of generated loops, or of installed rddjs and what runs a submitted script. */
const INTERNAL = /[ (](node:|rddjs:|<anonymous>\)|index \d+\))|[/\\]node_modules[/\\](rddjs|@rddjs|tsx|esbuild)[/\\]/;
/** In a clone, the packages are not under node_modules. */
const CLONE = /[/\\]packages[/\\]runtime[/\\]dist$/.test(__dirname) ? join(__dirname, "../../..") : undefined;
/** Of a message, and of its frames. */
const MAX_LENGTH = 4096;
const MAX_DEPTH = 4;
const MAX_MEMBERS = 4;

function isInternalFrame(line: string): boolean {
  return (
    FRAME.test(line) &&
    (INTERNAL.test(line) || (CLONE !== undefined && line.includes(CLONE) && /[/\\]dist[/\\]/.test(line)))
  );
}

/** A long message loses its middle, since a remedy comes at its end. */
function shorten(lines: readonly string[]): string {
  const firstFrame = lines.findLastIndex((line) => !FRAME.test(line)) + 1;
  const [message, frames] = [lines.slice(0, firstFrame).join("\n"), lines.slice(firstFrame).join("\n")];
  const shown =
    message.length > MAX_LENGTH
      ? `${truncate(message, 0.75 * MAX_LENGTH)} ${truncateStart(message, 0.25 * MAX_LENGTH)}`
      : message;
  return frames === "" ? shown : `${shown}\n${truncate(frames, MAX_LENGTH)}`;
}

/**
 * An error and its causes, with only the frames of the user's code and packages. Its other fields are left out, since
 * they may hold a client's credentials.
 */
export function describeError(error: unknown, depth = 0): string {
  const { name, message, stack, cause, errors } = Object(error) as Partial<AggregateError>;
  if (typeof message !== "string") return preview(error);
  const lines = (typeof stack === "string" ? withoutInlineSource(stack) : `${name ?? "Error"}: ${message}`).split("\n");
  const own = shorten(lines.filter((line) => !isInternalFrame(line)));
  const members: unknown[] = name === "AggregateError" && Array.isArray(errors) ? errors : [];
  const causes = [...(cause === undefined ? [] : [cause]), ...members];
  const shown = causes.slice(0, depth >= MAX_DEPTH ? 0 : causes.length - members.length + MAX_MEMBERS);
  const rest = shown.length < causes.length ? [`… and ${causes.length - shown.length} more`] : [];
  return [own, ...shown.map((one) => `Caused by ${describeError(one, depth + 1)}`), ...rest].join("\n");
}

/** For the event log and the UI, which hold no rows. */
export function describeErrorWithoutRows(error: unknown): string {
  const showsReject = error instanceof RDDError && error.code === "TOO_MANY_REJECTS";
  return showsReject ? `${error.name}: ${error.message.split("\n", 2).join("\n")}` : describeError(error);
}

/** For the user's own terminal. */
export function describeErrorWithRow(error: unknown): string {
  return `${describeError(error)}${error instanceof TaskError && "row" in error ? `\nIts row: ${preview(error.row)}` : ""}`;
}
