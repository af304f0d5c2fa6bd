// What one asynchronous call adds to accumulators, kept apart so that it can be stored with the call's result.
import { decodeBatch, encodeBatch } from "@rddjs/codec/internal";
import { AsyncLocalStorage } from "node:async_hooks";
import type { TotalRule } from "./totals";

export type Term = readonly [kind: string, accumulatorId: number, encodedTotal: Uint8Array];

class HeldTotals {
  isOpen = true;
  readonly byId = new Map<number, { readonly kind: string; total: unknown }>();

  add(kind: string, id: number, rule: TotalRule, term: unknown): void {
    const held = this.byId.get(id) ?? { kind, total: rule.zero() };
    held.total = rule.add(held.total, term);
    this.byId.set(id, held);
  }
}

const calls = new AsyncLocalStorage<HeldTotals>();
let running = 0;

/** Of the call that the running code belongs to, unless that has settled. */
export function heldTotals(): HeldTotals | undefined {
  const held = running === 0 ? undefined : calls.getStore();
  return held?.isOpen ? held : undefined;
}

export async function holdTerms<T>(call: () => Promise<T>, keep: (terms: Term[]) => void): Promise<T> {
  const held = new HeldTotals();
  running++;
  try {
    return await calls.run(held, call);
  } finally {
    running--;
    held.isOpen = false;
    if (held.byId.size > 0) keep(Array.from(held.byId, ([id, { kind, total }]) => [kind, id, encodeBatch([total])]));
  }
}

export function mergeTerms(
  totals: Map<number, { total: unknown }>,
  terms: readonly Term[],
  ruleOf: (kind: string, id: number) => TotalRule,
): void {
  for (const [kind, id, encoded] of terms) {
    const rule = ruleOf(kind, id);
    const slot = totals.get(id) ?? { total: rule.zero() };
    slot.total = rule.merge(slot.total, decodeBatch(encoded)[0]);
    totals.set(id, slot);
  }
}
