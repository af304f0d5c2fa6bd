// Wiring between rddjs packages. Nothing here is a promise to other users.
export { DriverAccumulator } from "./accumulator";
export { DriverBroadcast } from "./broadcast";
export * from "./replicas";
export * from "./shared-variable";
export type { MonoidLike } from "./totals";
