function headerOf(headers: unknown, name: string): unknown {
  const all = Object(headers) as { get?: unknown };
  if (typeof all.get === "function") return (all as { get(name: string): unknown }).get(name);
  return Object.entries(all).find(([key]) => key.toLowerCase() === name)?.[1];
}

/** A count of `unitMs`, or a date. */
function waitOf(value: unknown, unitMs: number): number | undefined {
  const given: unknown = Array.isArray(value) ? value[0] : value;
  let ms = NaN;
  if (given instanceof Date) ms = given.getTime() - Date.now();
  else if (typeof given === "number") ms = unitMs * given;
  else if (typeof given === "string" && given.trim() !== "")
    ms = Number.isNaN(Number(given)) ? Date.parse(given) - Date.now() : unitMs * Number(given);
  return Number.isFinite(ms) ? Math.max(0, ms) : undefined;
}

/** How long the service that caused an error asked its callers to wait. */
export function retryAfterMs(error: unknown): number | undefined {
  const { retryAfter, headers, response } = Object(error) as Record<string, unknown>;
  let ms = waitOf(retryAfter, 1000);
  for (const all of [headers, (Object(response) as { headers?: unknown }).headers])
    ms ??= waitOf(headerOf(all, "retry-after-ms"), 1) ?? waitOf(headerOf(all, "retry-after"), 1000);
  return ms;
}
