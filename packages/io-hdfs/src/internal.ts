// Wiring between rddjs packages. Nothing here is a promise to other users.
export { fileSystem } from "./file-system";
