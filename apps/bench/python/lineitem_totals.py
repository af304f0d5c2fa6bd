"""Prints totals of the lineitem rows that an engine saved to a folder as Parquet. They cover each type of column."""

import json
import sys

import duckdb

# The decimals are compared as text, so they must be exact and keep their scale.
QUERY = """SELECT count(*), sum(l_orderkey), sum(l_linenumber), sum(l_quantity)::VARCHAR, sum(l_extendedprice)::VARCHAR,
    sum(l_shipdate - DATE '1992-01-01'), sum(strlen(l_comment)) FROM read_parquet($files)"""

print(json.dumps(duckdb.execute(QUERY, {"files": f"{sys.argv[1]}/*.parquet"}).fetchone()))
