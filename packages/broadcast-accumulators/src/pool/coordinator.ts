// Shared variables for a pool of any kind. The program carries the messages, so nothing here knows about threads,
// processes or sockets: the coordinator packs variables for a task, and commits the updates that come back.
import { ByteWriter, preview, RDDError, sourceOf } from "@rddjs/codec/internal";
import { DriverAccumulator, type Accumulator } from "../accumulator";
import { destroyedError, DriverBroadcast, type Broadcast } from "../broadcast";
import type { PayloadFile, Shipper } from "../shared-variable";
import type { MonoidLike } from "../totals";
import type { PackedVariable, PackedVariables, TaskUpdates } from "./messages";

interface WorkerState {
  readonly broadcasts: Set<number>;
  readonly dropped: number[];
}

function refuse(operation: string, problem: string): never {
  throw new RDDError("INVALID_ARGUMENT", `${operation}: ${problem}.`);
}

function memoryFile(): PayloadFile {
  const out = new ByteWriter();
  return {
    get length() {
      return out.length;
    },
    appendBytes: (bytes) => out.bytes(bytes),
    readInto: (target, position) => sourceOf(out.written()).readInto(target, position),
    close: () => undefined,
  };
}

/**
 * The side of shared variables that hands out tasks. Each worker gets a broadcast once, and each task's updates count
 * once, however often it is run.
 *
 * @example
 * ```ts
 * import { VariableCoordinator, VariableWorker } from "@rddjs/broadcast-accumulators";
 *
 * const [coordinator, worker] = [new VariableCoordinator(), new VariableWorker()];
 * const variables = { rates: coordinator.broadcast({ EUR: 2 }), total: coordinator.doubleAccumulator() };
 * for (const attempt of [1, 2]) {
 *   const packed = coordinator.pack("worker 1", variables);
 *   const { updates } = await worker.run(packed, ({ rates, total }) => total.add(5 * rates.value.EUR));
 *   coordinator.commit("task 1", updates);
 * }
 * variables.total.value; // => 10
 * ```
 */
export class VariableCoordinator {
  readonly #accumulators = new Map<number, DriverAccumulator<unknown, unknown>>();
  readonly #workers = new Map<string | number, WorkerState>();
  readonly #committed = new Set<string | number>();

  /** Copies a value now, to be sent to each worker once. It must be data, with no functions in it. */
  broadcast<T>(value: T): Broadcast<T> {
    const refuseCode = (): never =>
      refuse("broadcast", `${preview(value)} is not plain data, or of a class that registerClass has named`);
    const broadcast = new DriverBroadcast(value, "", refuseCode, memoryFile);
    broadcast.releaseListeners.add((id) => {
      for (const { broadcasts, dropped } of this.#workers.values()) if (broadcasts.delete(id)) dropped.push(id);
    });
    return broadcast;
  }

  /** A sum of safe integers. */
  longAccumulator(name?: string): Accumulator<number> {
    return this.#add(new DriverAccumulator("long", name));
  }

  /** A sum of numbers. */
  doubleAccumulator(name?: string): Accumulator<number> {
    return this.#add(new DriverAccumulator("double", name));
  }

  /** An array of whatever is added, in the order of the commits. */
  collectionAccumulator<T>(name?: string): Accumulator<T, T[]> {
    return this.#add(new DriverAccumulator("collection", name));
  }

  /** A total under a monoid. Functions are not sent, so each worker must have the same monoid under this name. */
  accumulator<T>(monoid: MonoidLike<T>, name: string): Accumulator<T> {
    if (typeof monoid?.concat !== "function" || typeof name !== "string") {
      refuse("accumulator", "give it a monoid, as { empty, concat }, and the name by which workers know that");
    }
    const ship: Shipper = () => ({ bytes: new Uint8Array(), handles: [] });
    return this.#add(new DriverAccumulator({ monoid: monoid as MonoidLike<unknown>, ship }, name));
  }

  /** The message for one task on this worker. A worker must get its messages in the order that they were packed. */
  pack<Variables extends object>(workerId: string | number, variables: Variables): PackedVariables<Variables> {
    const worker = this.#workers.get(workerId) ?? { broadcasts: new Set(), dropped: [] };
    this.#workers.set(workerId, worker);
    const entries = Object.entries(variables).map(([field, variable]: [string, unknown]): PackedVariable => {
      if (variable instanceof DriverAccumulator && this.#accumulators.has(variable.id)) {
        return { field, id: variable.id, kind: variable.kind, name: variable.name };
      }
      if (!(variable instanceof DriverBroadcast))
        refuse("pack", `"${field}" is no broadcast or accumulator of this coordinator`);
      if (variable.payload === undefined) throw destroyedError();
      if (worker.broadcasts.has(variable.id)) return { field, id: variable.id, kind: "broadcast" };
      const bytes = new Uint8Array(variable.payload.bytes.length);
      sourceOf(variable.payload.bytes).readInto(bytes, 0);
      return { field, id: variable.id, kind: "broadcast", bytes };
    });
    for (const { id, bytes } of entries) if (bytes !== undefined) worker.broadcasts.add(id);
    return { entries, dropped: worker.dropped.splice(0) };
  }

  /** Adds an attempt's updates to the accumulators, unless the task has been committed before. Returns whether it did. */
  commit(taskId: string | number, updates: TaskUpdates): boolean {
    if (this.#committed.has(taskId)) return false;
    if (
      !Array.isArray(updates) ||
      !(updates as TaskUpdates).every(([id, total]) => this.#accumulators.has(id) && ArrayBuffer.isView(total))
    ) {
      refuse(
        "commit",
        'pass the updates of a task of this coordinator unchanged. A child process needs serialization: "advanced"',
      );
    }
    this.#committed.add(taskId);
    for (const [id, total] of updates as TaskUpdates) this.#accumulators.get(id)!.merge(total);
    return true;
  }

  /** For a worker that died or lost a message: its next task brings the broadcasts again. */
  forgetWorker(workerId: string | number): void {
    this.#workers.delete(workerId);
  }

  #add<Term, Total>(accumulator: DriverAccumulator<Term, Total>): Accumulator<Term, Total> {
    this.#accumulators.set(accumulator.id, accumulator);
    return accumulator;
  }
}
