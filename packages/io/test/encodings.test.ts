import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { readSplitText } from "../src/text/read-text";
import { textSettings } from "../src/text/text-options";
import { directoryWith, fileWith, linesOf, task } from "./fixtures";
import { cutsEvery, linesCutAt, modelLines, outcomeOf } from "./splitting";

const encode = (text: string, encoding: string, addBOM = false) => iconv.encode(text, encoding, { addBOM });

/** Characters whose bytes hold those of a line end or a delimiter, alone or side by side. */
const AWKWARD = {
  "utf-8": ["é", "中", "😀"],
  "utf-16le": ["上", "\u0a0d", "\u0100", "\u0d00", "\u0a00", "\u7c00", "😀"],
  "utf-16be": ["上", "\u0a0d", "\u0100", "\u0d00", "\u0a00", "\u7c00", "😀"],
  "utf-32be": ["上", "\u0a00", "😀"],
  "windows-1252": ["€", "é"],
  gbk: ["中", "億", "乤"],
  gb18030: ["億", "😀", "\ufffd"],
  shift_jis: ["ポ", "ア", "ｱ", "、"],
};

const documents = (length: fc.Arbitrary<number>) =>
  fc.constantFrom(...Object.entries(AWKWARD)).chain(([encoding, awkward]) => {
    const piece = fc.constantFrom("a", "|", "\n", "\r", "\r\n", ...awkward);
    return fc.record({
      encoding: fc.constant(encoding),
      hasMark: encoding.startsWith("utf") ? fc.boolean() : fc.constant(false),
      delimiter: fc.constantFrom(undefined, undefined, "|", "\n\n", "aa", awkward[0], "☃"),
      text: fc
        .array(fc.tuple(piece, length), { minLength: 1 })
        .map((runs) => runs.map(([piece, count]) => piece.repeat(count)).join("")),
    });
  });

test("lines are the same at every split size, in any encoding", () => {
  const path = fileWith("");
  const property = fc.property(documents(fc.constantFrom(1, 1, 3)), ({ encoding, hasMark, delimiter, text }) => {
    const bytes = encode(text, encoding, hasMark);
    writeFileSync(path, bytes);
    const options = { delimiter, encoding: hasMark ? undefined : encoding };
    for (let size = 1; size <= bytes.length; size++) {
      expect(linesCutAt(path, cutsEvery(size, bytes.length), options)).toEqual(modelLines(text, delimiter));
    }
  });
  const trap = { encoding: "utf-16le", hasMark: true, delimiter: undefined, text: "上\r\na上\r\n上上\r\n" };
  fc.assert(property, { ...cases(30), examples: [[trap]] });
});

test("lines and text are the same wherever chunks end, compressed or not", () => {
  const root = directoryWith();
  const property = fc.property(
    documents(fc.oneof(fc.constant(1), fc.nat(20_000))),
    fc.boolean(),
    (document, isPacked) => {
      const { encoding, hasMark, delimiter, text } = document;
      const plain = encode(text, encoding, hasMark);
      const [path, bytes] = isPacked ? [`${root}/in.gz`, gzipSync(plain)] : [`${root}/in`, plain];
      writeFileSync(path, bytes);
      const whole = { path, start: 0, bytes: bytes.length, fileBytes: bytes.length };
      const pieces = [...(readSplitText(textSettings("test", { encoding }), whole, task) as Iterable<string>)];
      const cuts = isPacked || bytes.length < 2 ? [] : [bytes.length >> 1];
      const lines = linesCutAt(path, cuts, { encoding, delimiter });
      return pieces.join("") === text && JSON.stringify(lines) === JSON.stringify(modelLines(text, delimiter));
    },
  );
  fc.assert(property, cases(20));
});

test("damaged text gives lines that encode to the same bytes, or an InputError", () => {
  const path = fileWith("");
  const encodings = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252", "euc-kr");
  const byte = fc.constantFrom(0, 0, 10, 0x61, 0x81, 0xa9, 0xb0, 0xc3, 0xd8, 0xdc);
  const property = fc.property(encodings, fc.array(byte, { minLength: 1 }), fc.nat(5), (encoding, content, size) => {
    const bytes = Buffer.from(content);
    writeFileSync(path, bytes);
    const read = (cuts: number[], invalidBytes?: "replace") =>
      linesCutAt(path, cuts, { encoding, invalidBytes, delimiter: "\n" });
    const cuts = cutsEvery(size + 1, bytes.length);
    expect(read(cuts, "replace")).toEqual(read([], "replace"));
    const outcome = outcomeOf(() => read(cuts));
    if (outcome === "refused") return;
    const text = outcome.join("\n");
    expect([encode(text, encoding), encode(`${text}\n`, encoding)]).toContainEqual(bytes);
  });
  fc.assert(property, cases(100));
});

test("each file of a directory loses its own byte-order mark, which outranks the option", async () => {
  const names = ["utf-8", "utf8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];
  const root = directoryWith(Object.fromEntries(names.map((name) => [name, encode("é\r\n", name, true)])));
  for (const encoding of [undefined, "gbk"]) expect(await linesOf(root, { encoding })).toEqual(names.map(() => "é"));
});

test.each([
  "one\r\ntwo",
  "ab",
  "Привет, мир\nещё",
  "中文文本\n第二行上\n",
  "こんにちは、世界。\r\n",
  "नमस्ते दुनिया\n",
  "😀😀\n",
])("%j is found to be UTF-16 without a byte-order mark", async (text) => {
  for (const order of ["utf-16le", "utf-16be"]) {
    for (const encoding of [undefined, "auto", "utf-16"]) {
      expect(await linesOf(fileWith(encode(text, order)), { encoding, minPartitions: 3 })).toEqual(modelLines(text));
    }
  }
});

test.each(["1\x012\x013\n", "name\0\nnext\0\n", "ab\n\0cd\nef\ngh\n", "a\0bc\n", "done\n\0\0\0\0\0\0\0"])(
  "%j is still UTF-8",
  async (text) => expect(await linesOf(fileWith(text))).toEqual(modelLines(text)),
);

test("legacy encodings are read by name", async () => {
  const chinese = fileWith(Buffer.of(0xd6, 0xd0, 0xce, 0xc4, 0x0a));
  expect(await linesOf(chinese, { encoding: "gbk" })).toEqual(["中文"]);
  await expect(linesOf(chinese)).rejects.toThrow(/in\.txt" is not valid UTF-8 at byte 0 \(0xd6\).*\{ encoding: "/);
  expect(await linesOf(fileWith(Buffer.of(0x80)), { encoding: "windows-1252" })).toEqual(["€"]);
});

test.each([
  ["windows-1252", "Le café coûte 3 € à la gare, et les élèves préfèrent le thé."],
  ["windows-1251", "Съешь же ещё этих мягких французских булок, да выпей чаю. Это простой текст на русском языке."],
  ["GB18030", "这是一个用中文写的句子，我们可以用它来测试文件的编码是不是正确的。"],
  ["Shift_JIS", "これは日本語で書かれた文章です。ファイルの文字コードを調べるために使います。"],
  ["EUC-KR", "이것은 한국어로 작성된 문장입니다. 파일의 인코딩을 확인하는 데 사용합니다."],
])("%s is named in the error, and found by auto after much ASCII", async (encoding, line) => {
  const text = `${"plain\n".repeat(20_000)}${line}\n${line}`;
  const path = fileWith(encode(text, encoding));
  const position = encode(text, encoding).findIndex((byte) => byte > 127);
  await expect(linesOf(path)).rejects.toThrow(
    new RegExp(`at byte ${position} .*Pass \\{ encoding: "${encoding}" \\}`, "i"),
  );
  expect(await linesOf(path, { encoding: "auto", minPartitions: 3 })).toEqual(modelLines(text));
});

test("UTF-8 with one bad byte is called damaged, and auto does not take it for something else", async () => {
  const path = fileWith(Buffer.concat([Buffer.from("é中é\n"), Buffer.of(0xe9, 10)]));
  for (const encoding of [undefined, "auto"]) {
    await expect(linesOf(path, { encoding })).rejects.toThrow("at byte 8 (0xe9). It looks damaged");
  }
});

test.each([
  ["utf-16le", "61000a0000d86200", "UTF-16LE at byte 4"],
  ["utf-16be", "0061000a00", "UTF-16BE at byte 4"],
  ["gbk", "d6d00ad60a", "gbk at byte 3"],
  ["windows-1252", "e981", "windows-1252 at byte 1"],
])("bytes that are not %s are an error at their position, unless replaced", async (encoding, hex, message) => {
  const path = fileWith(Buffer.from(hex, "hex"));
  await expect(linesOf(path, { encoding })).rejects.toThrow(message);
  expect((await linesOf(path, { encoding, invalidBytes: "replace" })).at(-1)).toContain("\ufffd");
});
