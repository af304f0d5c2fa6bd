import type { Codec } from "../compression/codec";
import { loadCodec, type CodecName } from "../compression/codecs";
import type { InputFile } from "../files/listing";
import type { Parser, Reading } from "../files/parser";
import { cancellationOf, inspectFile, parseFile, type ReadTask } from "../files/reading";
import { cutIntoSplits, type Split } from "../files/splits";
import { afterwards, type Stream } from "../files/streams";
import { codecOfClass } from "./codec-classes";
import { FileWindow } from "./file-window";
import { readHeader, type Header } from "./header";
import { RecordParser, type RecordDecoding } from "./record-parser";
import { BadData, unreadableAt } from "./writables/bad-data";

export function planRecords(format: string, files: readonly InputFile[], minPartitions: number): Promise<Split[]> {
  // An empty file gets no split, so no task would notice it.
  const emptied = files.find((file) => file.status.bytes === 0);
  if (emptied !== undefined)
    throw unreadableAt(format, emptied.path, 0, new BadData("it is empty, without even a header"));
  return cutIntoSplits(files, minPartitions);
}

/** The rows of a split of a SequenceFile, in batches. */
export function readRecords<Row>(split: Split, task: ReadTask, decoding: RecordDecoding<Row>): Stream<Row[]> {
  const { path } = split;
  const file = new FileWindow(split.fileBytes, task);

  function* open(): Reading<[Header, CodecName | undefined]> {
    try {
      const header = yield* readHeader(file);
      decoding.checkHeader?.(header);
      return [header, header.compressed && codecOfClass(header.compressed.codecClass)];
    } catch (error) {
      throw unreadableAt(decoding.format, path, 0, error);
    }
  }

  function* records(header: Header, codec: Codec | undefined): Parser<Row> {
    let parser: RecordParser<Row> | undefined;
    try {
      parser = new RecordParser(file, header, codec, decoding);
      yield* parser.parse(split);
    } catch (error) {
      throw unreadableAt(decoding.format, path, parser?.position ?? 0, error);
    }
  }

  return afterwards(inspectFile(split, open(), cancellationOf(task)), ([header, codecName]) =>
    afterwards(codecName && loadCodec(codecName), (codec) =>
      parseFile(split, records(header, codec), cancellationOf(task)),
    ),
  );
}
