import { preview, RDDError } from "@rddjs/codec/internal";
import type { Quota } from "./protocol";

/** How long after its start a call is taken to have reached its service, unless it has ended before. */
export function transitMs({ windowMs }: Quota): number {
  return 0.02 * Math.min(windowMs, 60_000);
}

export function checkWeight({ capacity, windowMs }: Quota, weight: unknown): number {
  if (typeof weight === "number" && weight >= 0 && weight <= capacity) return weight;
  const isTooLarge = typeof weight === "number" && weight > capacity;
  throw new RDDError(
    "INVALID_ARGUMENT",
    isTooLarge
      ? `take: ${weight} is more than the ${capacity} that the limit allows in ${windowMs / 1000} s. ` +
          `Make smaller requests, or give the same rate as perMinute.`
      : `take: the amount must be a number of at least 0, not ${preview(weight)}.`,
  );
}
