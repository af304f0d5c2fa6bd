import { kMeans, logisticRegression, pageRank } from "./iterative";
import type { Job } from "./job";
import { jsonOrders, longKeys, raggedRows, skew, spill } from "./other-shapes";
import { aggregate, join, scan, smallJobs, sort, wordCount } from "./single-pass";
import { TABLE_JOBS } from "./tables";

export const JOBS: Readonly<Record<string, Job>> = {
  "word-count": wordCount,
  scan,
  aggregate,
  sort,
  join,
  "page-rank": pageRank,
  "logistic-regression": logisticRegression,
  "k-means": kMeans,
  "small-jobs": smallJobs,
  "json-orders": jsonOrders,
  "long-keys": longKeys,
  skew,
  "ragged-rows": raggedRows,
  spill,
  ...TABLE_JOBS,
};
