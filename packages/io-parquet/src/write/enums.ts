// The numbers that parquet.thrift gives to the names that a save uses.
type Numbers = Readonly<Record<string, number>>;

export const ENCODINGS = { PLAIN: 0, RLE: 3, RLE_DICTIONARY: 8 } as const;
export const PAGE_TYPES = { DATA: 0, DICTIONARY: 2 } as const;
export const CODECS: Numbers = { SNAPPY: 1, GZIP: 2, ZSTD: 6, LZ4_RAW: 7 };
export const REPETITIONS: Numbers = { REQUIRED: 0, OPTIONAL: 1, REPEATED: 2 };
export const TIME_UNITS: Numbers = { MILLIS: 1, MICROS: 2, NANOS: 3 };

export const PHYSICAL_TYPES: Numbers = {
  BOOLEAN: 0,
  INT32: 1,
  INT64: 2,
  FLOAT: 4,
  DOUBLE: 5,
  BYTE_ARRAY: 6,
  FIXED_LEN_BYTE_ARRAY: 7,
};

export const CONVERTED_TYPES: Numbers = {
  UTF8: 0,
  MAP: 1,
  LIST: 3,
  DECIMAL: 5,
  DATE: 6,
  TIME_MILLIS: 7,
  TIME_MICROS: 8,
  TIMESTAMP_MILLIS: 9,
  TIMESTAMP_MICROS: 10,
  UINT_8: 11,
  UINT_16: 12,
  UINT_32: 13,
  UINT_64: 14,
  INT_8: 15,
  INT_16: 16,
};

export const LOGICAL_TYPES: Numbers = {
  STRING: 1,
  MAP: 2,
  LIST: 3,
  DECIMAL: 5,
  DATE: 6,
  TIME: 7,
  TIMESTAMP: 8,
  INTEGER: 10,
  UUID: 14,
};
