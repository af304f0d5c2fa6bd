// Wiring between rddjs packages. Nothing here is a promise to other users.
export * from "./classes";
export * from "./errors";
