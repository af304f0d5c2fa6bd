"""Writes one Parquet file with pyarrow, and prints the SHA-256 of its values, row by row."""
import hashlib
import json
import sys

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

shape, path, options = sys.argv[1:]
random = np.random.default_rng(1)


def texts(count, length):
    words = [random.bytes(3).hex() for _ in range(5000)] + ["é€"]
    source = " ".join(words[i] for i in random.integers(0, len(words), length // 3))
    # Every hundredth repeats the first, so that the dictionary is not read only in order.
    return [source[start : start + length] for start in (i if i % 100 else 0 for i in range(count))]


if shape == "doubles":
    matrix = random.random((150_000, 200))
    table = pa.table({f"c{i}": matrix[:, i] for i in range(200)})
    digest = hashlib.sha256(matrix.tobytes())
else:
    count, length = {"documents": (3000, 100_000), "large rows": (60, 5_000_000), "one value": (1, 0)}[shape]
    values = texts(count, length) if length else ["x" * 300_000_000]
    table = pa.table({"text": values})
    digest = hashlib.sha256("".join(values).encode())

pq.write_table(table, path, **json.loads(options))
print(digest.hexdigest())
