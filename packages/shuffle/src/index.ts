export { externalGroup, externalSort, type SpillOptions } from "./standalone";
