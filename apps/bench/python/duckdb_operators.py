"""Writes the visits that the probe "operators" reads, or times DuckDB's query for one operator."""

import json
import sys
import time

import duckdb

FIELDS = {"visitor": "INTEGER", "page": "VARCHAR", "second": "INTEGER", "ms": "DOUBLE"}

VISITS = """SELECT (hash(i) % 200000)::INTEGER AS visitor, '/page/' || hash(i, 1) % 1000 AS page,
    (hash(i, 2) % 1000000)::INTEGER AS second, round(exp(hash(i, 3) % 1000000 / 100000), 3) AS ms FROM range({}) AS t(i)"""


def description(name):
    numbers = "" if name == "page" else f", avg({name}), approx_quantile({name}, 0.5)"
    return f"count({name}), count(*) - count({name}), min({name}), max({name}), approx_count_distinct({name}){numbers}"


QUERIES = {
    "topByKey": "SELECT sum(list_sum(top)) FROM (SELECT max(ms, 3) AS top FROM visits GROUP BY visitor)",
    "quantiles": "SELECT unnest(quantile_disc(ms, [0.5, 0.9, 0.99])) FROM visits",
    "sorted groups": """SELECT count(*) FROM (
        SELECT second - lag(second) OVER (PARTITION BY visitor ORDER BY second) AS gap FROM visits)
        WHERE gap IS NULL OR gap > 1800""",
    "describe": f"SELECT {', '.join(map(description, FIELDS))} FROM visits",
}

database = duckdb.connect(config={"threads": 2})
database.execute("SET enable_progress_bar = false")
if sys.argv[1] == "write":
    visits = database.sql(VISITS.format(int(sys.argv[2])))
    visits.write_csv(sys.argv[3])
    visits.write_parquet(sys.argv[4])
else:
    name, path, runs = sys.argv[1:]
    table = database.read_csv(path, columns=FIELDS, header=True) if path.endswith(".csv") else database.read_parquet(path)
    table.create_view("visits")
    times = []
    for _ in range(int(runs)):
        started = time.perf_counter()
        rows = database.execute(QUERIES[name]).fetchall()
        times.append(time.perf_counter() - started)
    # Of a description, only the first field's exact figures are compared.
    print(json.dumps({"seconds": min(times), "answer": [value for row in rows for value in row][:4]}))
