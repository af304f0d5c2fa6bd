/** One holder may take this much of what the others leave, so that the next operator in the stage has room too. */
const SHARE_OF_FREE = 0.7;
/** Every holder gets this part of the budget whatever the others hold, which keeps spills large and few. */
const GUARANTEED_PART = 1 / 16;

/**
 * The memory that operators may fill with rows. Whoever buffers rows reserves first, and spills when refused.
 *
 * @example
 * ```ts
 * const reservation = new MemoryBudget(1000).reserve();
 * reservation.tryResize(500); // => true
 * reservation.tryResize(5000); // => false
 * reservation.release();
 * ```
 */
export class MemoryBudget {
  private reserved = 0;

  constructor(
    /** In bytes. */
    readonly limit: number,
    /** Called with what is left whenever reservations grow, so that a cache can give way. */
    private readonly onPressure?: (freeBytes: number) => void,
  ) {}

  /** The bytes that no reservation holds. */
  get free(): number {
    return Math.max(0, this.limit - this.reserved);
  }

  /** Opens a reservation of no bytes. */
  reserve(): Reservation {
    let held = 0;
    const resize = (bytes: number): void => {
      const growth = bytes - held;
      this.reserved += growth;
      held = bytes;
      if (growth > 0) this.onPressure?.(this.free);
    };
    const ceiling = (): number =>
      Math.max(this.limit * GUARANTEED_PART, (this.limit - (this.reserved - held)) * SHARE_OF_FREE);
    return {
      ceiling,
      resize,
      tryResize(bytes) {
        if (bytes > ceiling()) return false;
        resize(bytes);
        return true;
      },
      release: () => resize(0),
    };
  }
}

/** One holder's part of a {@link MemoryBudget}. */
export interface Reservation {
  /** The most that `tryResize` would grant now. */
  ceiling(): number;
  /** Holds `bytes` in all, if the budget allows it. */
  tryResize(bytes: number): boolean;
  /** Holds `bytes` in all, for memory that cannot be spilled. */
  resize(bytes: number): void;
  /** Holds nothing. The reservation can be used again. */
  release(): void;
}
