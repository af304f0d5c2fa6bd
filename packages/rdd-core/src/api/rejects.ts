import { checkOptions } from "@rddjs/codec/internal";
import type { Reject } from "../rejects/reject";
import { RejectStore, rejectStores } from "../rejects/store";
import type { Backend } from "./backend";
import type { Call } from "./call";
import { createRdd, type RDD, type Rejects } from "./rdd";
import { sourceCall } from "./sources";

class Collector implements Rejects {
  readonly #context: object;
  readonly #store: RejectStore;

  constructor(context: object, store: RejectStore) {
    [this.#context, this.#store] = [context, store];
    rejectStores.set(this, store);
  }

  get count(): number {
    this.#store.noteSeen();
    return this.#store.count;
  }

  rows(): RDD<Reject> {
    const store = this.#store;
    const call = sourceCall(store.owner as Backend, "rows");
    store.noteSeen();
    return createRdd(this.#context, call.backend, call.node({ kind: "rejected", driver: { store } }, []));
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Rejects { count: ${this.count} }`;
  }

  [Symbol.for("rddjs.ship")](): { refusal: string } {
    return {
      refusal: "collects rejects, and exists only on the driver. Pass it as { rejects }, and throw to reject a row",
    };
  }
}

/** `rejects` of either kind of context. */
export function newRejects(context: object, call: Call, options: { limit?: number } | undefined): Rejects {
  checkOptions("rejects", options, ["limit"]);
  const { limit = Infinity } = options ?? {};
  if (limit !== Infinity) call.integer(limit, "limit", 0);
  return new Collector(context, new RejectStore(call.backend, call.origin.site, limit, call.backend.localDir));
}
