"""Saves the lines of ROOT/lines.json with each codec, and reads what rddjs saved into ROOT/read-by-spark.json."""
import json
import sys
from pathlib import Path

from pyspark import SparkContext
from pyspark.sql import SparkSession

root = Path(sys.argv[1])
lines = json.loads((root / "lines.json").read_text(encoding="utf-8"))
sc = SparkContext()

rows = sc.parallelize(lines, 2).union(sc.parallelize([], 1)).cache()
for name, codec in json.loads(sys.argv[2]).items():
    rows.saveAsTextFile(str(root / "spark" / name), codec and "org.apache.hadoop.io.compress." + codec)

# Hadoop randomises a bzip2 block that is slow to sort.
repetitive = sc.parallelize(["the same line"] * 20000, 1)
repetitive.saveAsTextFile(str(root / "repetitive"), "org.apache.hadoop.io.compress.BZip2Codec")


def lines_of(part):
    # Only Spark SQL reads zstd without Hadoop's native library.
    if part.suffix == ".zst":
        return [row.value for row in SparkSession(sc).read.text(str(part)).collect()]
    return sc.textFile(str(part)).collect()


read = {
    folder.name: [line for part in sorted(folder.glob("part-*")) for line in lines_of(part)]
    for folder in (root / "rddjs").iterdir()
}
(root / "read-by-spark.json").write_text(json.dumps(read))
sc.stop()
