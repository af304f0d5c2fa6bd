import type { ReferenceNode } from "../plan";

const values = new Map<string, [unknown]>();

function keyOf({ source, path }: ReferenceNode): string {
  return JSON.stringify([source, path]);
}

/** Records what a reference means in this process. A shipment that is loaded where it was captured gets the very value. */
export function holdLocally(reference: ReferenceNode, value: unknown): void {
  values.set(keyOf(reference), [value]);
}

/** Boxed, because an export may be a promise. */
export function heldValue(reference: ReferenceNode): [unknown] | undefined {
  return values.get(keyOf(reference));
}
