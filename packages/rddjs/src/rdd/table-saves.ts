import { FileSaves } from "./saves";

/** The actions that write records with named fields. */
export abstract class TableSaves<T> extends FileSaves<T> {}
