// A connector as someone outside this repository would write it: a file format and a URI scheme, from public exports.
export { readingsFile, saveReadings, type Reading } from "./readings-format.js";
export { FlatStore } from "./flat-store.js";
