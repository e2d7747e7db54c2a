"""Answers requests to Spark and polars, a line of JSON each: the name of a function below, and its arguments."""

import decimal
import functools
import json
import os
import sys

# Libraries print to the standard output too, so the answers get a copy of it to themselves.
answers = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)


@functools.cache
def spark():
    from pyspark.sql import SparkSession

    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.sql.timeType.enabled": "true",
        "spark.sql.shuffle.partitions": "2",
    }
    return SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()


def spark_sql(statement):
    return [list(row) for row in spark().sql(statement).collect()]


def spark_arrow(path):
    from pyarrow import ipc, parquet

    table = ipc.open_file(path).read_all() if path.endswith(".arrow") else parquet.read_table(path)
    return [list(row) for row in spark().createDataFrame(table).collect()]


def polars_read(path):
    import polars

    frame = polars.read_ipc(path) if path.endswith(".arrow") else polars.read_parquet(path)
    as_text = polars.col("x").dt.to_string("%T%.9f") if frame["x"].dtype == polars.Time else polars.col("x").cast(str)
    return frame.select(as_text).rows()


def polars_copy(source, target):
    import polars

    polars.read_parquet(source).write_parquet(target)
    return []


def plain_text(value):
    return format(value, "f") if isinstance(value, decimal.Decimal) else str(value)


for line in sys.stdin:
    name, *args = json.loads(line)
    try:
        answer = {"rows": globals()[name](*args)}
    except BaseException as error:  # A panic in polars is no Exception.
        answer = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(answer, default=plain_text), file=answers, flush=True)
