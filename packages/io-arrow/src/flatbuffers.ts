// The little of Arrow's metadata that is needed to take a file apart into messages, and to join messages into one.
// flechette decodes and encodes everything inside a message, but only of files that are whole in memory.

export const MESSAGE = { schema: 1, dictionary: 2, batch: 3 };
const FIELD = { kind: 2, type: 3, children: 5, metadata: 6 };
const UNION = 14;
const VERSION_5 = 4;
const BLOCK_BYTES = 24;

/** Where a message is in a file. Its metadata includes the length in front. */
export interface Block {
  readonly position: number;
  readonly metadataBytes: number;
  readonly bodyBytes: number;
}

/** The position of a field of a table, by default the root, or undefined if it is absent. */
function fieldOf(bytes: Buffer, slot: number, table = bytes.readUInt32LE(0)): number | undefined {
  const vtable = table - bytes.readInt32LE(table);
  const offset = 4 + 2 * slot < bytes.readUInt16LE(vtable) ? bytes.readUInt16LE(vtable + 4 + 2 * slot) : 0;
  return offset === 0 ? undefined : table + offset;
}

function targetOf(bytes: Buffer, slot: number, table?: number): number | undefined {
  const field = fieldOf(bytes, slot, table);
  return field && field + bytes.readUInt32LE(field);
}

export function readMessageHeader(metadata: Buffer): { kind: number; bodyBytes: number } {
  const [kind, body] = [fieldOf(metadata, 1), fieldOf(metadata, 3)];
  return { kind: kind ? metadata[kind] : 0, bodyBytes: body ? Number(metadata.readBigInt64LE(body)) : 0 };
}

/** Throws if a message's vectors have more items than it has room for. flechette allocates whatever their lengths say. */
export function checkVectors(metadata: Buffer): void {
  let room = metadata.length / 4;
  const itemsOf = (table: number, slot: number): number[] => {
    const vector = targetOf(metadata, slot, table);
    const length = vector === undefined ? 0 : metadata.readUInt32LE(vector);
    if ((room -= length) < 0) throw new Error("a length is impossible");
    return Array.from({ length }, (_, i) => vector! + 4 + 4 * i);
  };
  const checkFields = (table: number, slot: number): void => {
    for (const item of itemsOf(table, slot)) {
      const field = item + metadata.readUInt32LE(item);
      const [kind, type] = [fieldOf(metadata, FIELD.kind, field), targetOf(metadata, FIELD.type, field)];
      if (kind !== undefined && metadata[kind] === UNION && type !== undefined) itemsOf(type, 1);
      itemsOf(field, FIELD.metadata);
      checkFields(field, FIELD.children);
    }
  };
  const { kind } = readMessageHeader(metadata);
  const header = targetOf(metadata, 2);
  if (header === undefined) return;
  if (kind === MESSAGE.schema) {
    checkFields(header, 1);
    return void itemsOf(header, 2);
  }
  const batch = kind === MESSAGE.dictionary ? targetOf(metadata, 1, header) : header;
  // Its nodes, its buffers and the counts of its variadic buffers.
  for (const slot of [1, 2, 4]) if (batch !== undefined) itemsOf(batch, slot);
}

function blocksIn(footer: Buffer, slot: number): Block[] {
  const vector = targetOf(footer, slot);
  const blocks: Block[] = [];
  for (let i = 0; vector !== undefined && i < footer.readUInt32LE(vector); i++) {
    const at = vector + 4 + i * BLOCK_BYTES;
    const [position, bodyBytes] = [at, at + 16].map((offset) => Number(footer.readBigInt64LE(offset)));
    blocks.push({ position, metadataBytes: footer.readInt32LE(at + 8), bodyBytes });
  }
  return blocks;
}

/**
 * A new root table at byte 16, with the version at 20, and at 24 a reference to a table inside `inner`. Offsets are
 * relative, so `inner` stays valid at the end of it.
 */
function inFrontOf(inner: Buffer, table: number, slots: readonly number[], version: number, headBytes: number): Buffer {
  const bytes = Buffer.alloc(headBytes + Math.ceil(inner.length / 8) * 8);
  bytes.writeUInt32LE(16, 0);
  [4 + 2 * slots.length, 16, ...slots].forEach((value, i) => bytes.writeUInt16LE(value, 4 + 2 * i));
  bytes.writeInt32LE(12, 16);
  bytes.writeInt16LE(version, 20);
  bytes.writeUInt32LE(headBytes + table - 24, 24);
  inner.copy(bytes, headBytes);
  return bytes;
}

export function readFooter(footer: Buffer): { schema: Buffer; dictionaries: Block[]; batches: Block[] } {
  const version = fieldOf(footer, 0);
  const message = inFrontOf(footer, targetOf(footer, 1)!, [4, 6, 8], version ? footer.readInt16LE(version) : 0, 32);
  message[22] = MESSAGE.schema;
  const schema = Buffer.concat([Buffer.from(Int32Array.of(-1, message.length).buffer), message]);
  return { schema, dictionaries: blocksIn(footer, 2), batches: blocksIn(footer, 3) };
}

/** `schema` is the metadata of a schema message. */
export function encodeFooter(schema: Buffer, batches: readonly Block[]): Buffer {
  const footer = inFrontOf(schema, targetOf(schema, 2)!, [4, 8, 0, 12], VERSION_5, 40 + BLOCK_BYTES * batches.length);
  footer.writeUInt32LE(8, 28);
  footer.writeUInt32LE(batches.length, 36);
  batches.forEach(({ position, metadataBytes, bodyBytes }, i) => {
    const at = 40 + i * BLOCK_BYTES;
    footer.writeBigInt64LE(BigInt(position), at);
    footer.writeInt32LE(metadataBytes, at + 8);
    footer.writeBigInt64LE(BigInt(bodyBytes), at + 16);
  });
  return footer;
}
