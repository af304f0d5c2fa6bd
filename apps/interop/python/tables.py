"""Writes tables for rddjs under FOLDER/spark, and reports what it reads under FOLDER/rddjs."""

import json
import os
import sys

from pyspark.sql import SparkSession

folder = sys.argv[1]
spark = SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate()

nested = spark.sql("""
    select
      id, id % 2 = 0 as even, cast(id % 100 - 50 as tinyint) as tiny, cast(id / 2 as float) as half,
      9223372036854775807 - id as big,
      if(id % 3 = 0, null, concat('é😀', id)) as text, concat('k', id % 3) as kind, unhex('00FF') as bytes,
      cast(-id / 100 as decimal(9, 2)) as small, cast(id as decimal(18, 4)) as medium,
      cast('-12345678901234567890123456.789012345678' as decimal(38, 12)) as large,
      date_add(date '1969-12-01', cast(id as int)) as day,
      timestamp_micros(id * 1000001 - 1) as instant, timestamp_ntz '2024-02-29 12:00:00.5' as wall,
      if(id % 5 = 0, null, array_repeat(array(id, null), cast(id % 3 as int))) as lists,
      if(id % 4 = 0, null, named_struct('n', id, 'inner', named_struct('s', if(id % 2 = 0, null, 'x')))) as struct,
      array(named_struct('only', id)) as structs,
      map('__proto__', id, 'b', null) as names, map(id, array('v')) as numbers
    from range(0, 3000, 1, 1)
""").cache()


def write_parquet(name, conf={}, **options):
    for key, value in conf.items():
        spark.conf.set(key, value)
    nested.write.options(**options).parquet(f"{folder}/spark/{name}")
    for key in conf:
        spark.conf.unset(key)


for codec in ["none", "snappy", "gzip", "zstd", "lz4", "lz4_raw"]:
    write_parquet(codec, compression=codec)
write_parquet("row-groups", **{"parquet.block.size": "40000", "parquet.page.size": "1000"})
write_parquet("version-2", {"spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS"}, **{"parquet.writer.version": "v2"})
write_parquet("legacy", {"spark.sql.parquet.writeLegacyFormat": "true"})
nested.drop("numbers", "bytes", "large").write.json(f"{folder}/spark/json", compression="gzip")

flat = spark.sql("""
    select id, if(id % 3 = 0, null, id / 4) as share, 9223372036854775807 - id as big, id % 2 = 0 as even,
      timestamp_millis(id) as instant, concat('a,"', id, '"\\né') as text
    from range(0, 3000, 1, 2)
""")
flat.write.csv(f"{folder}/spark/csv", header=True, escape='"')
flat.write.csv(f"{folder}/spark/csv-backslashes", header=True)
flat.selectExpr("id", "replace(text, '\\n', '\\\\') as text").write.csv(f"{folder}/spark/csv-defaults")
keyed = spark.sql("select id, element_at(array('a/b=c%41 é', null, '007'), cast(id + 1 as int)) as _day from range(0, 3)")
keyed.write.partitionBy("_day").parquet(f"{folder}/spark/by-day")


def read(name):
    path = f"{folder}/rddjs/{name}"
    if name.startswith("parquet"):
        frame = spark.read.parquet(path)
    elif name.startswith("json"):
        frame = spark.read.json(path, mode="FAILFAST")
    else:
        frame = spark.read.csv(path, header=True, escape='"', multiLine=True, inferSchema=True, mode="FAILFAST")
    # The filter lets Spark skip row groups by their statistics.
    rows = frame.where("id >= 0").selectExpr("id", "to_json(struct(*)) as row").collect()
    return {"schema": frame.schema.simpleString(), "rows": [row for _, row in sorted(rows)]}


with open(f"{folder}/read-by-spark.json", "w") as report:
    json.dump({name: read(name) for name in os.listdir(f"{folder}/rddjs")}, report)
