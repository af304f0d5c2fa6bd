"""Writes SequenceFiles and pickle files into FOLDER/spark, and reports what it reads in FOLDER/rddjs."""

import json
import sys
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from operator import add
from pathlib import Path
from zoneinfo import ZoneInfo

from pyspark import SparkContext
from pyspark.sql import Row

folder = Path(sys.argv[1])
plan = json.loads((folder / "plan.json").read_text("utf8"))
sc = SparkContext()
report = {"writables": {}, "compressed": {}, "compressedPickles": {}}


def ours(name):
    return str(folder / "spark" / name)


def theirs(name):
    return str(folder / "rddjs" / name)


for name, texts in plan["writables"].items():
    sc._jvm.Writables.save(sc._jsc.sc(), ours(name), name, texts)
    report["writables"][name] = list(sc._jvm.Writables.read(sc._jsc.sc(), theirs(name)))

lines = [(i, f"é {i * i} " + "x" * (i % 90)) for i in range(plan["lines"])]
for name, (codec, by) in plan["layouts"].items():
    conf = {
        "mapreduce.output.fileoutputformat.compress": str(codec is not None).lower(),
        "mapreduce.output.fileoutputformat.compress.codec": f"org.apache.hadoop.io.compress.{codec or 'DefaultCodec'}",
        "mapreduce.output.fileoutputformat.compress.type": by,
        "io.seqfile.compress.blocksize": "50000",
    }
    output_format = "org.apache.hadoop.mapred.SequenceFileOutputFormat"
    sc.parallelize(lines, 1).saveAsHadoopFile(ours(name), output_format, conf=conf)
for name in plan["savedLayouts"]:
    report["compressed"][name] = sc.sequenceFile(theirs(name), minSplits=3).collect() == lines
for name in plan["savedPickles"]:
    report["compressedPickles"][name] = sc.pickleFile(theirs(name), 3).collect() == [(i, [s]) for i, s in lines]
report["partitionSizes"] = sc.sequenceFile(ours("plain"), minSplits=3).glom().map(len).collect()
report["large"] = [len(set(value)) for _, value in sc.sequenceFile(theirs("large")).collect()]
report["defaults"] = ascii(sorted(sc.sequenceFile(theirs("defaults")).collect()))

paris = ZoneInfo("Europe/Paris")
values = [
    [None, True, 255, 65535, -1, 2**31, 2**53 - 1, 2**53, -(2**63), 10**700, 0.1, -0.0, float("nan"), float("inf")],
    ("", "é中😀", "half \ud83d", "x" * 300, b"\x00\xff", bytearray(b"ab"), Decimal("1.10")),
    [(), (1,), (1, 2, 3), {1}, frozenset("a"), deque([1, 2]), {}, {"__proto__": 1}, {"a": 1, (2, 3): 4}],
    [OrderedDict(a=1), defaultdict(list, a=[1]), Counter("aab"), Row(name="Ann", home=Row(floor=3))],
    [date(1, 2, 3), time(4, 5, 6, 7000), datetime(2024, 2, 29, 1, 2, 3, 456789)],
    [datetime(2024, 1, 1, tzinfo=timezone(timedelta(hours=-5, minutes=-30))), datetime(2024, 7, 1, tzinfo=paris)],
    [datetime(2024, *day, 2, 30, tzinfo=paris, fold=fold) for day in [(10, 27), (3, 31)] for fold in (0, 1)],
]
sc.parallelize(values, 2).saveAsPickleFile(ours("values"))
sc.parallelize(lines, 1).saveAsPickleFile(ours("lines"))
sc.parallelize(range(4), 1).map(lambda i: ("key", (1, 2))).saveAsPickleFile(ours("shared"))
sc.parallelize([Fraction(1, 3)], 1).saveAsPickleFile(ours("fraction"))
sc.parallelize([namedtuple("Point", "x y")(1, 2)], 1).saveAsPickleFile(ours("namedtuple"))
# With this batch size the pickles that the JVM made are saved as they are.
for name in ["LongWritable", "BytesWritable", "Text"]:
    sc.sequenceFile(ours(name), minSplits=1).saveAsPickleFile(ours(f"jvm-{name}"), 0)

report["values"] = [ascii(row) for row in sc.pickleFile(theirs("values")).collect()]
pairs = sc.pickleFile(theirs("pairs"))
report["reduced"] = ascii(sorted(pairs.reduceByKey(add).mapValues(sorted).collect()))
report["dict"] = ascii(dict(sorted(pairs.collect())))

(folder / "report.json").write_text(json.dumps(report))
sc.stop()
