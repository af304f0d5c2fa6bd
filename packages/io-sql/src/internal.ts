// Nothing here is a promise to users. A class that is exported reaches tasks by name, rather than as a copy.
export { SqlQuery } from "./query";
export { SqlTable } from "./table";
export { TableSink } from "./table-sink";
