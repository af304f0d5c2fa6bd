// The structures that hold rows by key: aggregating, grouping and sorting. Each works within a reservation of memory,
// and spills to disk beyond it, with the same result. Also the files in which map tasks leave their output.
export { externalGroup, externalSort, type SpillOptions } from "./standalone";
