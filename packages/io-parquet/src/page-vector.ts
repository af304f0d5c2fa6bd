// Some rows of a page of a column that is not nested, as a `Vector`.
import { Form, type Values as Gathered } from "@rddjs/codec/internal";
import { datesOf, pick, type Selection, type Vector } from "@rddjs/io/internal";
import type { Conversion, Values } from "./values";

/** The texts of a larger dictionary would take more memory than was reserved for it. */
const MAX_KEPT_TEXTS = 2 ** 12;

export function placesFrom(first: number, end: number): Int32Array {
  const places = new Int32Array(end - first);
  for (let i = 0; i < places.length; i++) places[i] = first + i;
  return places;
}

/** The shared values of a page or of a dictionary. */
export class Entries implements Vector {
  private texts: Gathered | undefined;

  constructor(
    readonly values: Values,
    private readonly conversion: Conversion,
    readonly isDictionary: boolean,
  ) {}

  /** With `rows`, only those of the places. */
  gather(places: Int32Array, forms: number, rows?: Selection): Gathered {
    const { own, standsFor } = this.conversion;
    const owned = (shared: Values): unknown[] => {
      const values = new Array<unknown>(shared.length);
      for (let i = 0; i < values.length; i++) values[i] = own!(shared[i] as never);
      return values;
    };
    if (standsFor === "date") return datesOf(pick(this.values, places, rows), forms);
    if (own === undefined || (standsFor === "decimal" && forms & Form.DECIMAL_AS_NUMBER))
      return pick(this.values, places, rows);
    const keepsTexts = standsFor === "decimal" && this.isDictionary && this.values.length <= MAX_KEPT_TEXTS;
    return keepsTexts
      ? pick((this.texts ??= owned(this.values)), places, rows)
      : owned(pick(this.values, places, rows));
  }
}

export class PageVector implements Vector {
  readonly dictionary: Vector["dictionary"];
  /** For each row, the place of its value among the entries. */
  private readonly places: Int32Array;

  /** `places` has one for each row that is `present`. */
  constructor(
    private readonly entries: Entries,
    places: Int32Array,
    private readonly present: Uint8Array | undefined,
  ) {
    this.places = present === undefined ? places : new Int32Array(present.length);
    for (let row = 0, next = 0; present !== undefined && row < present.length; row++) {
      if (present[row] !== 0) this.places[row] = places[next++];
    }
    if (entries.isDictionary) this.dictionary = { entries, size: entries.values.length, indexes: this.places, present };
  }

  gather(rows: Selection, forms: number): Gathered {
    const { entries, places, present } = this;
    if (present === undefined) return entries.gather(places, forms, rows.length === places.length ? undefined : rows);
    const filled = new Int32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) if (present[rows[i]] !== 0) filled[count++] = places[rows[i]];
    const values = entries.gather(filled.subarray(0, count), forms);
    if (count === rows.length) return values;
    const withNulls = new Array<unknown>(rows.length).fill(null);
    for (let i = 0, next = 0; i < rows.length; i++) if (present[rows[i]] !== 0) withNulls[i] = values[next++];
    return withNulls;
  }
}
