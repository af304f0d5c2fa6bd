import type { Job } from "../job";
import { csvToParquet } from "./csv-to-parquet";
import { jsonEvents } from "./json-events";
import { oneBrc } from "./one-brc";
import { ordersByMonth } from "./orders-by-month";
import { q1Csv, q1Parquet } from "./q1";
import { q12Parquet } from "./q12";
import { q14Parquet } from "./q14";
import { q3Parquet } from "./q3";
import { q6Parquet } from "./q6";

/** Each gives the rows that its query in the folder sql gives. */
export const TABLE_JOBS: Readonly<Record<string, Job>> = {
  "q1-csv": q1Csv,
  "q1-parquet": q1Parquet,
  "q6-parquet": q6Parquet,
  "q3-parquet": q3Parquet,
  "1brc": oneBrc,
  "json-events": jsonEvents,
  "csv-to-parquet": csvToParquet,
  "q12-parquet": q12Parquet,
  "q14-parquet": q14Parquet,
  "orders-by-month": ordersByMonth,
};
