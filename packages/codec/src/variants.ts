// Values of a few different kinds, such as strings and nulls, or records with an optional field. Each kind gets a typed
// column of its own.
import type { Column } from "./columns";

export const MAX_VARIANTS = 16;

/** Sorts values into kinds. Undefined if they are all of one, since nothing is then gained. */
export function splitVariants(values: readonly unknown[]): { variants: Uint8Array; parts: unknown[][] } | undefined {
  const variants = new Uint8Array(values.length);
  /** A type, or the fields of a record. */
  const kinds: (string | string[])[] = [];
  const parts: unknown[][] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
    let variant = 0;
    while (variant < kinds.length && !isOfKind(value, type, kinds[variant])) variant++;
    if (variant === kinds.length) {
      // Too many shapes would leave each too few rows.
      if (variant === MAX_VARIANTS) return undefined;
      kinds.push(type === "object" && !ArrayBuffer.isView(value) ? Object.keys(value as object) : type);
      parts.push([]);
    }
    parts[(variants[i] = variant)].push(value);
  }
  return parts.length > 1 ? { variants, parts } : undefined;
}

function isOfKind(value: unknown, type: string, kind: string | string[]): boolean {
  if (type !== "object" || ArrayBuffer.isView(value)) return kind === type;
  if (typeof kind === "string") return false;
  let field = 0;
  for (const name in value as object) if (name !== kind[field++]) return false;
  return field === kind.length;
}

export class VariantColumn implements Column {
  readonly length: number;

  /** `places` says where each value is in the part that `variants` names. */
  constructor(
    readonly variants: Uint8Array,
    readonly places: Uint32Array,
    readonly parts: readonly Column[],
  ) {
    this.length = variants.length;
  }

  at(index: number): unknown {
    return this.parts[this.variants[index]].at(this.places[index]);
  }

  slice(from: number, to: number): unknown[] {
    const { variants, places } = this;
    const values = new Array<unknown>(to - from);
    if (to - from < this.length) for (let i = from; i < to; i++) values[i - from] = this.at(i);
    else {
      const parts = this.parts.map((part) => part.slice(0, part.length));
      for (let i = 0; i < to; i++) values[i] = parts[variants[i]][places[i]];
    }
    return values;
  }
}
