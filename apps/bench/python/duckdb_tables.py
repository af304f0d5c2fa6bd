"""The jobs of src/jobs/tables on DuckDB. Their queries are in the folder sql, and Spark SQL runs them too."""

from pathlib import Path

QUERIES = {path.stem: path.read_text() for path in (Path(__file__).parent.parent / "sql").glob("*.sql")}

MONEY = "DECIMAL(15,2)"

# Declared, so that no time is spent on detecting them.
SCHEMAS = {
    "lineitem": {
        **dict.fromkeys(["l_orderkey", "l_partkey", "l_suppkey"], "BIGINT"),
        "l_linenumber": "INTEGER",
        **dict.fromkeys(["l_quantity", "l_extendedprice", "l_discount", "l_tax"], MONEY),
        **dict.fromkeys(["l_returnflag", "l_linestatus"], "VARCHAR"),
        **dict.fromkeys(["l_shipdate", "l_commitdate", "l_receiptdate"], "DATE"),
        **dict.fromkeys(["l_shipinstruct", "l_shipmode", "l_comment"], "VARCHAR"),
    },
    "orders": {
        "o_orderkey": "BIGINT",
        "o_custkey": "BIGINT",
        "o_orderstatus": "VARCHAR",
        "o_totalprice": MONEY,
        "o_orderdate": "DATE",
        "o_orderpriority": "VARCHAR",
        "o_clerk": "VARCHAR",
        "o_shippriority": "INTEGER",
        "o_comment": "VARCHAR",
    },
    "measurements": {"city": "VARCHAR", "temperature": "DOUBLE"},
    "events": {
        "id": "VARCHAR",
        "type": "VARCHAR",
        "actor": "STRUCT(id BIGINT, login VARCHAR, url VARCHAR)",
        "repo": "STRUCT(id BIGINT, name VARCHAR, url VARCHAR)",
        "payload": "STRUCT(ref VARCHAR, size INTEGER, commits STRUCT(sha VARCHAR, message VARCHAR)[],"
        " action VARCHAR, number INTEGER, title VARCHAR, body VARCHAR)",
        "public": "BOOLEAN",
        "created_at": "TIMESTAMP",
    },
}

READERS = {
    ".parquet": "read_parquet('{path}')",
    ".csv": "read_csv('{path}', columns = {columns}, header = true, quote = '\"', auto_detect = false)",
    ".txt": "read_csv('{path}', columns = {columns}, header = false, delim = ';', auto_detect = false)",
    ".jsonl": "read_json('{path}', columns = {columns}, format = 'newline_delimited')",
}


def run(database, name, paths, output):
    for path in map(Path, paths.split(",")):
        table = path.name.split("-")[0]
        source = READERS[path.suffix].format(path=str(path).replace("'", "''"), columns=SCHEMAS.get(table))
        database.execute(f"CREATE OR REPLACE VIEW {table} AS FROM {source}")
    if name == "csv-to-parquet":
        Path(output).mkdir()
        database.sql(QUERIES[name]).write_parquet(str(Path(output, "part-00000.parquet")))
        return None
    return database.execute(QUERIES[name]).fetchall()
