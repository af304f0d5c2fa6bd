"""The jobs of src/jobs that are one SQL query. DuckDB runs no user code, so it shows where the limit lies."""

import json
import os
import sys
import time

import duckdb
import duckdb_tables

LINES = "read_csv($input, columns = {'line': 'VARCHAR'}, header = false, delim = '|', quote = '', auto_detect = false)"

QUERIES = {
    "word-count": f"""SELECT list([to_json(word), to_json(n)] ORDER BY n DESC)::JSON FROM (
        SELECT word, count(*) AS n FROM (SELECT unnest(string_split(line, ' ')) AS word FROM {LINES})
        GROUP BY word ORDER BY n DESC LIMIT 10)""",
    "scan": f"SELECT sum(strlen(line)) FROM {LINES} WHERE contains(line, 'ab')",
    "aggregate": """SELECT sum((key % 7) * total) FROM (
        SELECT h(i) % 2000000 AS key, sum(i % 100) AS total FROM numbers($rows) GROUP BY key)""",
    "join": """SELECT sum(amount * strlen(name))
        FROM (SELECT h(i) % ($rows // 10) AS key, i % 100 AS amount FROM numbers($rows))
        JOIN (SELECT i AS key, 'name' || i AS name FROM range($rows // 10) AS t(i)) USING (key)""",
}

database = duckdb.connect(config={"threads": int(sys.argv[1])})
database.execute("SET enable_progress_bar = false")
database.execute("CREATE MACRO h(i) AS ((i * 2654435761) & 4294967295) >> 1")
# One range is read by one thread, so the numbers come from as many ranges as the other engines have partitions.
slices = " UNION ALL ".join(f"SELECT i FROM range(n * {p} // 8, n * {p + 1} // 8) AS t(i)" for p in range(8))
database.execute(f"CREATE MACRO numbers(n) AS TABLE {slices}")


def run(name, rows, path, output):
    if name in duckdb_tables.QUERIES:
        return duckdb_tables.run(database, name, path, output)
    if name == "sort":
        os.mkdir(output)
        lines = database.sql(f"SELECT line FROM {LINES} ORDER BY line[:10]", params={"input": path})
        lines.write_csv(os.path.join(output, "part-00000"), header=False)
        return None
    query = QUERIES[name]
    [[answer]] = database.execute(query, {"input": path} if "$input" in query else {"rows": rows}).fetchall()
    return json.loads(answer) if isinstance(answer, str) else answer


for at in range(2, len(sys.argv), 5):
    name, rows, path, output, _ = sys.argv[at : at + 5]
    started = time.perf_counter()
    answer = run(name, int(rows), path, output)
    print(json.dumps({"seconds": time.perf_counter() - started, "answer": answer}, default=float))
