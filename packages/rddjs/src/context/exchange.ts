import { TableSources } from "./tables";

/** RDDs of the files that Hadoop and PySpark write. */
export abstract class ExchangeSources extends TableSources {}
