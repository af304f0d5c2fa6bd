import { codecNameOf } from "../compression/codecs";
import { refuseEmptyArchives } from "../compression/file-contents";
import type { InputFile } from "../files/listing";
import { cutIntoSplits, type Split } from "../files/splits";

export function isSplittableText(path: string): boolean {
  return [undefined, "bzip2"].includes(codecNameOf(path));
}

/** Cuts plain and bzip2 files, and leaves other compressed files whole. */
export async function planText(files: readonly InputFile[], minPartitions: number): Promise<Split[]> {
  refuseEmptyArchives(files);
  return cutIntoSplits(files, minPartitions, ({ path }) => isSplittableText(path));
}
