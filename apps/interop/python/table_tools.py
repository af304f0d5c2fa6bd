"""Has each tool write tables under FOLDER/tools with its defaults, and reports what they read under FOLDER/rddjs."""

import datetime
import decimal
import json
import os
import sys

import duckdb
import fastavro
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.csv
import pyarrow.dataset as ds
import pyarrow.feather
import pyarrow.parquet as pq

os.chdir(sys.argv[1])
os.mkdir("tools")
db = duckdb.connect(config={"autoinstall_known_extensions": False})
db.sql("SET TimeZone = 'UTC'")
TEXTS = json.load(open("texts.json"))
ids = range(len(TEXTS))
table = pa.table({
    "id": pa.array(ids, pa.int32()),
    "text": pa.array(TEXTS, pa.string()),
    "n": pa.array([None if i % 2 else i * 100_000 for i in ids], pa.int64()),
    "fee": pa.array([decimal.Decimal(i * 150 - 5).scaleb(-2) for i in ids], pa.decimal128(12, 2)),
    "day": pa.array([datetime.date(1969, 12, 30) + datetime.timedelta(i) for i in ids]),
    "at": pa.array([datetime.datetime(2024, 2, 29, 12, 0, i, 500_000) for i in ids], pa.timestamp("us")),
    "ok": pa.array([i % 2 == 0 for i in ids]),
})
frame, polar = table.to_pandas(), pl.from_arrow(table)

frame.to_csv("tools/pandas.csv")
frame.to_csv("tools/pandas-zip.csv.zip")
frame.to_csv("tools/pandas-tabs.csv", sep="\t")
frame.astype({"fee": str}).to_json("tools/pandas.json", orient="records", date_format="iso")
frame.to_parquet("tools/pandas-by-text.parquet", partition_cols=["text"])
polar.write_csv("tools/polars.csv")
polar.write_ndjson("tools/polars-lines.json")
polar.write_json("tools/polars.json")
polar.write_ipc("tools/polars.arrow")
polar.with_columns(pl.col("text").cast(pl.Categorical)).write_ipc_stream("tools/polars-stream.arrow", compression="zstd")
polar.write_avro("tools/polars.avro")
pyarrow.csv.write_csv(table, "tools/pyarrow.csv")
pyarrow.feather.write_feather(table, "tools/pyarrow.arrow", chunksize=2)
pq.write_table(table, "tools/pyarrow.parquet")
pq.write_table(table, "tools/pyarrow-int96.parquet", use_deprecated_int96_timestamps=True)
ds.write_dataset(table, "tools/pyarrow-by-day.arrow", format="arrow", partitioning=["day"], partitioning_flavor="hive")
db.register("t", table)
for name in ["duckdb.csv", "duckdb.json", "duckdb.parquet"]:
    db.sql(f"COPY t TO 'tools/{name}'")
db.sql("COPY t TO 'tools/duckdb-by-text.parquet' (FORMAT parquet, PARTITION_BY (text))")
db.sql("COPY t TO 'tools/duckdb-by-day.csv' (FORMAT csv, PARTITION_BY (ok, day))")
os.mkdir("columns")
db.sql("COPY (SELECT text FROM t) TO 'columns/duckdb.csv'")
polar.select("text").write_csv("columns/polars.csv")


def plain(rows):
    return sorted(({name: None if value is None else str(value) for name, value in row.items()} for row in rows), key=lambda row: int(row["id"]))


def by_arrow(found):
    return {"types": {field.name: str(field.type) for field in found.schema}, "rows": plain(found.to_pylist())}


def by_duckdb(source):
    result = db.sql(f"SELECT * FROM {source}")
    return {"types": dict(zip(result.columns, map(str, result.types))), "rows": plain(result.to_arrow_table().to_pylist())}


def by_fastavro(path):
    return {"rows": plain(fastavro.reader(open(path, "rb")))}


report = {
    "pyarrow, one Parquet file": by_arrow(pq.read_table("rddjs/one.parquet", page_checksum_verification=True)),
    "pyarrow, Parquet folders": by_arrow(ds.dataset("rddjs/by-text", partitioning="hive").to_table()),
    "pyarrow, an Arrow file": by_arrow(pa.ipc.open_file("rddjs/one.arrow").read_all()),
    "pyarrow, an Arrow stream": by_arrow(pa.ipc.open_stream("rddjs/one.arrows").read_all()),
    "Polars, an Arrow file": by_arrow(pl.read_ipc("rddjs/one.arrow").to_arrow()),
    "Polars, an Avro file": by_arrow(pl.read_avro("rddjs/one.avro").to_arrow()),
    "fastavro": by_fastavro("rddjs/one.avro"),
    "DuckDB, one Parquet file": by_duckdb("'rddjs/one.parquet'"),
    "DuckDB, Parquet folders": by_duckdb("'rddjs/by-text/*/*.parquet'"),
    "DuckDB, appended Parquet": by_duckdb("'rddjs/appended/*.parquet'"),
    "DuckDB, one CSV file": by_duckdb("read_csv('rddjs/one.csv.gz', types = {fee: 'DECIMAL(12,2)'}, allow_quoted_nulls = false)"),
    "DuckDB, JSON folders": by_duckdb("read_json('rddjs/by-day/*/*.json', timestampformat = '%Y-%m-%dT%H:%M:%S.%gZ')"),
    "empty": by_duckdb("'rddjs/empty/*.parquet'"),
}
json.dump(report, open("report.json", "w"))
