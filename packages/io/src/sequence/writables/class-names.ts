const HADOOP_PACKAGE = "org.apache.hadoop.io.";

export function fullName(hadoopClass: string): string {
  return HADOOP_PACKAGE + hadoopClass;
}

/** Hadoop's own classes go by their names without the package. */
export function shortName(className: string): string {
  const rest = className.slice(HADOOP_PACKAGE.length);
  return className.startsWith(HADOOP_PACKAGE) && !rest.includes(".") ? rest : className;
}

/** The classes that a MapWritable numbers without listing them, from -127 up. */
export const MAP_CLASSES: readonly string[] = [
  ...["ArrayWritable", "BooleanWritable", "BytesWritable", "FloatWritable", "IntWritable", "LongWritable"],
  ...["MapWritable", "MD5Hash", "NullWritable", "ObjectWritable", "SortedMapWritable", "Text", "TwoDArrayWritable"],
  ...["VIntWritable", "VLongWritable"],
];
export const FIRST_MAP_CLASS = -127;
