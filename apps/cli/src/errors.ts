import { inspect, types } from "node:util";

/** A frame of Node, of tsx, or of rddjs, whether that is installed or a clone. */
const INTERNAL_FRAME =
  /^\s+at (.*\()?(async )?(node:|<anonymous>|index \d+\))|^\s+at .*[/\\]node_modules[/\\](rddjs|@rddjs|tsx|esbuild|commander)[/\\]/;
const MAX_CAUSES = 8;
const CLONE = /^(.*)[/\\]apps[/\\]cli[/\\]dist$/.exec(__dirname)?.[1];

function isInternal(line: string): boolean {
  return (
    INTERNAL_FRAME.test(line) || (CLONE !== undefined && /^\s+at .*[/\\]dist[/\\]/.test(line) && line.includes(CLONE))
  );
}

/** An error and its causes, with only the frames of the user's own code and packages. */
export function explain(error: unknown, depth = 0): string {
  if (!types.isNativeError(error) && !(error instanceof Error)) return inspect(error);
  const { name, message, stack = `${name}: ${message}`, cause, errors } = error as Error & { errors?: unknown };
  const own = stack
    .split("\n")
    .filter((line) => !isInternal(line))
    .join("\n");
  const causes = [
    ...(cause === undefined ? [] : [cause]),
    ...(error instanceof AggregateError ? (errors as unknown[]).slice(0, MAX_CAUSES) : []),
  ];
  return [own, ...(depth < MAX_CAUSES ? causes : []).map((one) => `Caused by ${explain(one, depth + 1)}`)].join("\n");
}
