import { INPUT } from "./memory";

/** Turns the UTF-8 in the input into Latin-1, in place, and gives its length. It is -1 for any other character or fault. */
export function utf8ToLatin1(length: i32): i32 {
  let out = 0;
  for (let i = 0; i < length;) {
    const bytes = v128.load(INPUT + i);
    if (i + 16 <= length && i8x16.bitmask(bytes) == 0) {
      v128.store(INPUT + out, bytes);
      i += 16;
      out += 16;
      continue;
    }
    for (const end = min(i + 16, length); i < end; out++) {
      let code: i32 = load<u8>(INPUT + i++);
      if (code >= 0x80) {
        const trail: i32 = load<u8>(INPUT + i++);
        if ((code & 0xfe) != 0xc2 || (trail & 0xc0) != 0x80 || i > length) return -1;
        code = (code << 6) | (trail & 0x3f);
      }
      store<u8>(INPUT + out, code);
    }
  }
  return out;
}
