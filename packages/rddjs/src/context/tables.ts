import { FileSources } from "./files";

/** RDDs of records with named fields. */
export abstract class TableSources extends FileSources {}
