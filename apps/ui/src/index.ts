export { replay, type ReplayOptions } from "./replay";
export type { UiServer } from "./server";
