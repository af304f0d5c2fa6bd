export { sqlQuery, type SqlQueryOptions } from "./query";
export { sqlTable, type SqlTableOptions } from "./table";
