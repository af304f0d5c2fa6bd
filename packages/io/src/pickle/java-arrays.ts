// PySpark saves through Spark's saveAsObjectFile, so each record is a byte[][] of pickles in Java's serialization.
import { BadData, quoted } from "../sequence/writables/bad-data";
import { DataInput } from "../sequence/writables/data-input";
import type { DataOutput } from "../sequence/writables/data-output";

const STREAM_START = 0xaced0005 | 0;
const [NULL, REFERENCE, CLASS, ARRAY, END_OF_BLOCK] = [0x70, 0x71, 0x72, 0x75, 0x78];
const FIRST_HANDLE = 0x7e0000;
const SERIALIZABLE = 2;

function notPickles(what: string): BadData {
  return new BadData(
    `a record holds ${what}, not pickles`,
    "Check that saveAsPickleFile wrote the file, and that it is whole. Other SequenceFiles are read with sequenceFile.",
  );
}

/** The byte arrays of a serialized byte[][], not copied. */
export function readByteArrays(serialized: Uint8Array): Buffer[] {
  const input = new DataInput(serialized);
  /** What references point at: a class's name, a byte[], or `undefined` for the outer array. */
  const handles: (string | Buffer | undefined)[] = [];
  const referenced = (): string | Buffer | undefined => handles[input.readInt() - FIRST_HANDLE];
  const expect = (byte: number): void => {
    if (input.readByte() !== byte) throw notPickles("other Java objects");
  };
  const expectArrayClass = (...names: string[]): void => {
    const tag = input.readByte();
    const name = tag === CLASS ? input.readUTF() : tag === REFERENCE ? referenced() : undefined;
    if (typeof name !== "string") throw notPickles("other Java objects");
    if (!names.includes(name)) throw notPickles(`Java objects of the class ${quoted(name)}`);
    if (tag === REFERENCE) return;
    handles.push(name);
    input.skip(8); // The version of the class, which Java itself ignores for arrays.
    for (const byte of [SERIALIZABLE, 0, 0, END_OF_BLOCK, NULL]) expect(byte);
  };

  if (input.remaining < 4 || input.readInt() !== STREAM_START) throw notPickles("other bytes");
  expect(ARRAY);
  expectArrayClass("[[B", "[Ljava.lang.Object;");
  handles.push(undefined);
  const arrays: Buffer[] = [];
  for (let count = input.readInt(); count !== 0; count--) {
    const tag = input.readByte();
    if (tag === ARRAY) {
      expectArrayClass("[B");
      handles.push(input.slice(input.readInt()));
    }
    const array = tag === ARRAY ? handles.at(-1) : tag === REFERENCE ? referenced() : undefined;
    if (typeof array !== "object") throw notPickles("other Java objects");
    arrays.push(array);
  }
  if (input.remaining > 0) throw new BadData(`${input.remaining} bytes follow a record's pickles`);
  return arrays;
}

function writeArrayStart(output: DataOutput, className: string, version: bigint, length: number): void {
  output.bytes(Uint8Array.of(ARRAY, CLASS));
  output.writeUTF(className);
  output.writeLong(BigInt.asIntN(64, version));
  output.bytes(Uint8Array.of(SERIALIZABLE, 0, 0, END_OF_BLOCK, NULL));
  output.writeInt(length);
}

/** A serialized byte[][] of one element, in a BytesWritable. */
export function writeByteArrays(output: DataOutput, only: Uint8Array): void {
  const at = output.claim(4);
  output.writeInt(STREAM_START);
  writeArrayStart(output, "[[B", 0x4bfd19156767db37n, 1);
  writeArrayStart(output, "[B", 0xacf317f8060854e0n, only.length);
  output.bytes(only);
  output.view.setInt32(at, output.length - at - 4);
}
