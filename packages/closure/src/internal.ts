// Wiring between rddjs packages. Nothing here is a promise to other users.
export type { Origin, Shipment } from "./capture/capture";
export { identifyRowClasses } from "./classes/identify";
export { type ClassDefinition, classDefinitionsSince, installClasses } from "./classes/log";
export { ClosureError } from "./closure-error";
export type { InstantiateOptions } from "./rebuild/builder";
export { load, type Loaded } from "./rebuild/load";
export { capture } from "./shipping";
