import type * as io from "@rddjs/io/internal";

/** File systems and formats, which load when a program first uses one. */
export function loadIo(): typeof io {
  return require("@rddjs/io/internal") as typeof io;
}
