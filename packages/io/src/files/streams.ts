import { types } from "node:util";

/** Synchronous whenever it can be. */
export type Stream<T> = Iterable<T> | AsyncIterable<T>;

/** The stream that `next` makes of a value, which is asynchronous only if it or the value is. */
export function afterwards<T, U>(value: T | Promise<T>, next: (value: T) => Stream<U>): Stream<U> {
  if (!types.isPromise(value)) return next(value);
  // A stream that nobody starts must not leave a rejection unhandled.
  value.catch(() => {});
  return (async function* () {
    yield* next(await value);
  })();
}

export interface Consumer<T, U> {
  push(item: T): Iterable<U>;
  end(): Iterable<U>;
}

/** What a consumer makes of a stream, which is asynchronous only if the stream is. */
export function feed<T, U>(stream: Stream<T>, consumer: Consumer<T, U>): Stream<U> {
  return Symbol.iterator in stream ? feedSync(stream, consumer) : feedAsync(stream, consumer);
}

function* feedSync<T, U>(stream: Iterable<T>, consumer: Consumer<T, U>): Iterable<U> {
  for (const item of stream) yield* consumer.push(item);
  yield* consumer.end();
}

async function* feedAsync<T, U>(stream: AsyncIterable<T>, consumer: Consumer<T, U>): AsyncIterable<U> {
  for await (const item of stream) yield* consumer.push(item);
  yield* consumer.end();
}
