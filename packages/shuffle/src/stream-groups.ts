import { RDDError } from "@rddjs/codec/internal";
import type { Groups } from "./groups";

/** Each key with a one-shot stream of its values, which refuses to be read twice or late. */
export function* streamGroups(groups: Groups): Generator<[unknown, Iterable<unknown>], void, void> {
  let current: object | undefined;
  while (groups.next()) {
    let isStarted = false;
    const values: Iterable<unknown> = {
      [Symbol.iterator]() {
        if (isStarted) throw readOnce();
        isStarted = true;
        return {
          next() {
            if (current !== values) throw readOnce();
            return groups.has(0) ? { done: false, value: groups.read(0) } : { done: true, value: undefined };
          },
        };
      },
    };
    current = values;
    yield [groups.key, values];
    current = undefined;
  }
}

function readOnce(): RDDError {
  return new RDDError(
    "INVALID_ARGUMENT",
    "A group's values can be read only once, before the next group. To keep them, copy them with [...values].",
  );
}
