// Large rows leave garbage outside the heap, where V8 lets over 64 MB pile up before it collects. No operator holds
// that, so none can account for it, and the owner of the process is told instead.

const LARGE_BYTES = 2 ** 20;

let listener: (() => void) | undefined;

export function onLargeAllocation(listen: () => void): void {
  listener = listen;
}

export function noteAllocation(bytes: number): void {
  if (bytes >= LARGE_BYTES) listener?.();
}
