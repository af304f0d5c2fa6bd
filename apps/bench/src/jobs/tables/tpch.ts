import type { RowOf } from "rddjs";

export const LINEITEM = {
  l_orderkey: "int64",
  l_partkey: "int64",
  l_suppkey: "int64",
  l_linenumber: "int32",
  l_quantity: "decimal(15,2)",
  l_extendedprice: "decimal(15,2)",
  l_discount: "decimal(15,2)",
  l_tax: "decimal(15,2)",
  l_returnflag: "string",
  l_linestatus: "string",
  l_shipdate: "date",
  l_commitdate: "date",
  l_receiptdate: "date",
  l_shipinstruct: "string",
  l_shipmode: "string",
  l_comment: "string",
} as const;

export const ORDERS = {
  o_orderkey: "int64",
  o_custkey: "int64",
  o_orderstatus: "string",
  o_totalprice: "decimal(15,2)",
  o_orderdate: "date",
  o_orderpriority: "string",
  o_clerk: "string",
  o_shippriority: "int32",
  o_comment: "string",
} as const;

export type LineItem = RowOf<typeof LINEITEM>;
export type Order = RowOf<typeof ORDERS>;
