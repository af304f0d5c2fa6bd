import { preview, RDDError } from "@rddjs/codec/internal";
import { forgetIfRejected } from "./rejection";
import { SharedVariable, type Shipper } from "./shared-variable";

/**
 * Something that each executor builds for itself, once.
 *
 * @example
 * ```ts
 * const format = perExecutor(() => new Intl.NumberFormat("en"));
 * await sc.parallelize([1000]).map((n) => format.value.format(n)).collect(); // => ["1,000"]
 * ```
 */
export interface PerExecutor<T> {
  /**
   * Built on first use, in each executor and on the driver too. If building throws or rejects, the next use tries again.
   *
   * @example
   * ```ts
   * perExecutor(() => 42).value; // => 42
   * ```
   */
  readonly value: T;
}

class DriverPerExecutor<T> extends SharedVariable implements PerExecutor<T> {
  private built: { readonly value: T } | undefined;

  constructor(private readonly build: () => T) {
    super("perExecutor");
  }

  get value(): T {
    if (this.built !== undefined) return this.built.value;
    const { value } = (this.built = { value: this.build() });
    forgetIfRejected(value, () => (this.built = undefined));
    return value;
  }

  /** Not before it is first captured, since a module may declare it above the variables that it uses. */
  override seal(ship: Shipper): void {
    this.payload ??= { ...ship(this.build), encoding: "shipment" };
  }
}

/**
 * For connections, schemas and other things that cannot be copied: `build` is shipped instead, and each executor
 * calls it once, on first use. If it is async, `value` is its promise.
 *
 * @param build - Makes the value, in an executor.
 * @example
 * ```ts
 * const collator = perExecutor(() => new Intl.Collator("de"));
 * await sc.parallelize(["z", "ä"]).min((a, b) => collator.value.compare(a, b)); // => "ä"
 * ```
 */
export function perExecutor<T>(build: () => T): PerExecutor<T> {
  if (typeof build === "function") return new DriverPerExecutor(build);
  throw new RDDError(
    "INVALID_ARGUMENT",
    `perExecutor: the argument must be a function that builds the value, not ${preview(build)}.`,
  );
}
