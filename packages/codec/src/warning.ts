const warned = new Set<string>();

/** Emits a process warning, once for each code and place, such as a call site. */
export function warnOnce(code: string | undefined, place: string, message: string): void {
  const key = `${code} ${place}`;
  if (warned.has(key)) return;
  warned.add(key);
  process.emitWarning(message, { type: "RDDWarning", code });
}
