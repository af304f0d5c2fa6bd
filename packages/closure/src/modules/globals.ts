import { nodeModule } from "../realm";

// The platform's globals are not enumerable, except for these. Those that a program assigns are.
const enumerableGlobals = new Set(
  (
    "global process Buffer console performance crypto navigator fetch atob btoa structuredClone queueMicrotask " +
    "setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate localStorage sessionStorage " +
    "Symbol Promise Uint8Array ArrayBuffer globalThis"
  ).split(" "),
);

/** Whether an executor has this global too. The REPL and `node -e` add the built-in modules and `require`. */
export function isPlatformGlobal(name: string): boolean {
  if (enumerableGlobals.has(name)) return true;
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  if (descriptor === undefined) return name in Object.prototype;
  if (descriptor.enumerable || /^(?:_|require$|module$)/.test(name)) return false;
  return descriptor.get === undefined || !nodeModule().isBuiltin(name);
}
