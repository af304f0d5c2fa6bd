import { readFileSync } from "node:fs";
import { join } from "node:path";

/** What each samples/lines.* holds. */
export const SAMPLE_LINES = Array.from({ length: 3000 }, (_, i) => `${i} é ${"ab".repeat(50)}${"-".repeat(i % 9)}`);

/** Made by `bzip2 -1` (four blocks), `zstd -19` and `lz4 -B4 -BD -BX --content-size`. */
export const archiveSample = (name: string) => readFileSync(join(__dirname, "samples", name));

/** Whole bzip2 streams, by their contents in Latin-1. The last one's table of bytes spells a block's mark. */
export const BZIP2_STREAMS = new Map(
  [
    ["", "QlpoORdyRThQkAAAAAA="],
    ["a", "QlpoOTFBWSZTWRmTm2sAAAABACAAIAAhGEaC7kinChIDMnNtYA=="],
    ["\n", "QlpoOTFBWSZTWZ59lp0AAABAAAAQIAAhGEaC7kinChITz7LToA=="],
    ["\r", "QlpoOTFBWSZTWYA6xpgAAABAAAACIAAhGEaC7kinChIQB1jTAA=="],
    ["b\nc\r\nd", "QlpoOTFBWSZTWV4IeHUAAAHBAAASHAAgACGDQZoLcC4u5IpwoSC8EPDq"],
    ["\n\n\n", "QlpoOTFBWSZTWUDftEIAAAFAAAAQIAAwjBQYu5IpwoSCBv2iEA=="],
    ["\xef\xbb\xbf", "QlpoOTFBWSZTWS2RCh0AAAEACQAIgACgACGYGYRhdyRThQkC2RCh0A=="],
    ["aaaaaaa\n", "QlpoOTFBWSZTWed742MAAALBAAgQIAAgACGYGYQ7C7kinChIc73xsYA="],
    ["\xff\xfea\x00\n", "QlpoOTFBWSZTWbltk40AAAJBAMAQIAAAAaAAIYNBmgswcXckU4UJC5bZONA="],
    ["\x00b\x00", "QlpoOTFBWSZTWYmMRpoAAADBAEAAEAAgACEAgoxdyRThQkImMRpo"],
    [
      "!#$'*-.13679;<?p\x90\xf0",
      "QlpoOTFBWSZTWSMOa00AAAAYoKyTKazAAEAAQAAgADFNMjExMQgTEyDRlEeEVsvGt87Pv1Yu5IpwoSBGHNaa",
    ],
  ].map(([text, stream]) => [text, Buffer.from(stream, "base64")]),
);
