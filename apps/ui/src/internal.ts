// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { History } from "./history";
export { serve, type LiveServer } from "./server";
