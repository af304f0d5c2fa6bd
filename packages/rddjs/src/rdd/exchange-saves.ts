import { TableSaves } from "./table-saves";

/** The actions that write files for Hadoop and PySpark. */
export abstract class ExchangeSaves<T> extends TableSaves<T> {}
