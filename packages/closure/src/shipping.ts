import { copy, type Origin, type Shipment, warnAbout } from "./capture/capture";
import { noteClass } from "./classes/log";

/** Copies a value, with the variables of every function in it, as they are now. */
export function capture(value: unknown, origin: Origin): Shipment {
  const { bytes, walk } = copy(value, origin);
  warnAbout(walk, bytes.length, origin);
  for (const prototype of walk.classes) noteClass(prototype);
  return { bytes, handles: walk.handles };
}
