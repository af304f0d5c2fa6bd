// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { fileSystem } from "./file-system";
