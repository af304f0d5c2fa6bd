import { BadData, quoted } from "../sequence/writables/bad-data";

/** Something that helps to build a value, such as a class or a time zone, but may not be part of a row. */
export class PythonOnly {
  constructor(readonly name: string) {}
}

export function unknownClass(name: string): BadData {
  // cloudpickle stores the definition of whatever the main program defines.
  const what = /\bcloudpickle\b/.test(name)
    ? `a class or function that the Python program defined, such as a namedtuple (${quoted(name)})`
    : `the Python class or function ${quoted(name)}`;
  return new BadData(
    `it holds ${what}, and rddjs reads only plain data`,
    "In Python, map the rows to tuples, lists, dicts, sets, strings, bytes, numbers and dates before saving.",
    "UNKNOWN_CLASS",
  );
}
