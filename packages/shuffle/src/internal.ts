// Wiring between rddjs packages. Nothing here is a promise to other users.
export * from "./combiner";
export * from "./folder";
export * from "./grouper";
export type { Groups } from "./groups";
export * from "./map-output-reader";
export * from "./map-output-writer";
export * from "./map-side-combiner";
export * from "./sorter";
export * from "./stream-groups";
