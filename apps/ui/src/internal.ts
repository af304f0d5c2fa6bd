// Wiring between rddjs packages. Nothing here is a promise to other users.
export { History } from "./history";
export { serve, type UiServer } from "./server";
