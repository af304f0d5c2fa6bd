// The footer's Thrift structs. The field ids are those of parquet.thrift.
import type { ByteWriter } from "@rddjs/codec/internal";
import type { IndexEntry } from "@rddjs/io";
import type { LogicalType, SchemaElement } from "hyparquet";
import {
  CODECS,
  CONVERTED_TYPES,
  ENCODINGS,
  LOGICAL_TYPES,
  PAGE_TYPES,
  PHYSICAL_TYPES,
  REPETITIONS,
  TIME_UNITS,
} from "./enums";
import { chunksOf, type ChunkSummary, type GroupSummary } from "./group-summary";
import { BINARY, I32, STRUCT, ThriftWriter } from "./thrift";

interface Leaf {
  readonly type: number;
  readonly path: readonly Buffer[];
}

const FORMAT_VERSION = 2;
const CREATED_BY = Buffer.from("rddjs");

function writeLogicalType(thrift: ThriftWriter, logical: LogicalType): void {
  thrift.struct(10).struct(LOGICAL_TYPES[logical.type]);
  if (logical.type === "DECIMAL") thrift.i32(1, logical.scale).i32(2, logical.precision);
  if (logical.type === "INTEGER") thrift.i8(1, logical.bitWidth).boolean(2, logical.isSigned);
  if ("unit" in logical)
    thrift.boolean(1, logical.isAdjustedToUTC).struct(2).struct(TIME_UNITS[logical.unit]).end().end();
  thrift.end().end();
}

function writeElement(thrift: ThriftWriter, element: SchemaElement): void {
  const { type, repetition_type: repetition, converted_type: converted, logical_type: logical } = element;
  thrift.structItem();
  thrift.i32(1, type && PHYSICAL_TYPES[type]);
  thrift.i32(2, element.type_length);
  thrift.i32(3, repetition && REPETITIONS[repetition]);
  thrift.binary(4, Buffer.from(element.name));
  thrift.i32(5, element.num_children);
  thrift.i32(6, converted && CONVERTED_TYPES[converted]);
  thrift.i32(7, element.scale).i32(8, element.precision);
  if (logical !== undefined) writeLogicalType(thrift, logical);
  thrift.end();
}

/** A schema lists its tree depth first. */
function leavesOf(schema: readonly SchemaElement[]): Leaf[] {
  const leaves: Leaf[] = [];
  let next = 1;
  const visit = (parent: SchemaElement, parentPath: readonly Buffer[]): void => {
    for (let child = 0; child < parent.num_children!; child++) {
      const element = schema[next++];
      const path = [...parentPath, Buffer.from(element.name)];
      if (element.type === undefined) visit(element, path);
      else leaves.push({ type: PHYSICAL_TYPES[element.type], path });
    }
  };
  visit(schema[0], []);
  return leaves;
}

function writeChunk(thrift: ThriftWriter, leaf: Leaf, chunk: ChunkSummary, codec: number, position: number): void {
  const hasDictionary = chunk.dictionaryBytes > 0;
  const encoding = hasDictionary ? ENCODINGS.RLE_DICTIONARY : ENCODINGS.PLAIN;
  thrift.structItem().i64(2, position).struct(3).i32(1, leaf.type);
  thrift.list(2, I32, hasDictionary ? 3 : 2);
  if (hasDictionary) thrift.intItem(ENCODINGS.PLAIN);
  thrift.intItem(encoding).intItem(ENCODINGS.RLE);
  thrift.list(3, BINARY, leaf.path.length);
  for (const name of leaf.path) thrift.binaryItem(name);
  thrift.i32(4, codec).i64(5, chunk.entries).i64(6, chunk.uncompressedBytes).i64(7, chunk.compressedBytes);
  thrift.i64(9, position + chunk.dictionaryBytes);
  if (hasDictionary) thrift.i64(11, position);
  thrift.encodedStruct(12, chunk.statistics);
  // Spark filters by a dictionary only if these counts show that every page uses it.
  thrift.list(13, STRUCT, hasDictionary ? 2 : 1);
  if (hasDictionary) thrift.structItem().i32(1, PAGE_TYPES.DICTIONARY).i32(2, ENCODINGS.PLAIN).i32(3, 1).end();
  thrift.structItem().i32(1, PAGE_TYPES.DATA).i32(2, encoding).i32(3, chunk.dataPages).end();
  thrift.end().end();
}

function writeGroup(thrift: ThriftWriter, leaves: readonly Leaf[], group: GroupSummary, start: number): void {
  thrift.structItem().list(1, STRUCT, leaves.length);
  let [column, position, uncompressedBytes] = [0, start, 0];
  for (const chunk of chunksOf(group)) {
    writeChunk(thrift, leaves[column++], chunk, CODECS[group.codec], position);
    position += chunk.compressedBytes;
    uncompressedBytes += chunk.uncompressedBytes;
  }
  thrift.i64(2, uncompressedBytes).i64(3, group.rows).i64(5, start).i64(6, group.bytes).end();
}

export function writeFileMetadata(
  output: ByteWriter,
  schema: readonly SchemaElement[],
  index: readonly IndexEntry<GroupSummary>[],
): void {
  const leaves = leavesOf(schema);
  const rows = index.reduce((sum, { entry }) => sum + entry.rows, 0);
  const thrift = new ThriftWriter(output).i32(1, FORMAT_VERSION).list(2, STRUCT, schema.length);
  for (const element of schema) writeElement(thrift, element);
  thrift.i64(3, rows).list(4, STRUCT, index.length);
  for (const { position, entry } of index) writeGroup(thrift, leaves, entry, position - entry.bytes);
  // Readers trust the bounds only of columns that declare the order of their type.
  thrift.binary(6, CREATED_BY).list(7, STRUCT, leaves.length);
  leaves.forEach(() => thrift.structItem().struct(1).end().end());
  thrift.end();
}
