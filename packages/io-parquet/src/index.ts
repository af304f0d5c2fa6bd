export { readParquet } from "./read-parquet";
