/** Keys are looked up this many at a time: their cache misses overlap, and their slots stay cached until used. */
export const PROBE_ROWS = 256;

/** The ids that any table's last look-up found. V8 knows where a constant array lies, which halves the time of a loop that fills it. */
export const ids = new Int32Array(PROBE_ROWS);
