// The rows of samples/version-1.rddobj, frame by frame. Neither may change: files like it are on users' disks.
import { registerClass } from "@rddjs/codec";

export class Point {
  constructor(
    public x,
    public y,
  ) {}
}
export class Tags extends Set {}
registerClass(Point, { name: "sample.Point" });
registerClass(Tags, { name: "sample.Tags" });
registerClass(URL, { name: "sample.URL", encode: (url) => url.href, decode: (href) => new URL(href) });

const four = (make) => [0, 1, 2, 3].map(make);
const ring = { name: "ring", next: undefined as unknown };
ring.next = ring;
const failure = Object.assign(new RangeError("too far"), { code: "E_FAR" });
Object.defineProperty(failure, "stack", { value: "RangeError: too far", enumerable: false });

export const sampleFrames = [
  [1, -2, 2 ** 31 - 1],
  [0.5, -0, NaN, Infinity],
  [true, false],
  ["", "café"],
  ["中文", "\ud800"],
  [new Date(0), new Date(1e12)],
  four((i) => [`key${i}`, i]),
  [[], [1], [2, 3]],
  four((i) => ({ id: i, nothing: null })),
  four((i) => new Point(i, -i - 0.5)),
  Array(9).fill(null),
  [undefined, null, false, true, -300, 1.5, -(2n ** 70n), "text", [1, "a"], { a: 1 }],
  [Object.assign(Object.create(null), { b: 2 }), new Date(5), /a+/gi, new Map([[1n, "one"]]), new Set(["s"])],
  [Buffer.from([1, 2]), new Float32Array([1.5]), new Uint8Array([3]).buffer, failure],
  [new Point(1, 2), new Tags(["t"]), new URL("https://example.com/a")],
  [ring],
];
