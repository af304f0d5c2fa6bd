// The jobs of src/jobs/tables on Spark SQL. The first argument is the folder of queries, which DuckDB runs too.
import com.fasterxml.jackson.databind.ObjectMapper
import java.nio.file.{Files, Paths}
import org.apache.spark.sql.{DataFrame, SparkSession}

object Tables {
  // Declared, so that no pass is spent on inferring them.
  private val Schemas = Map(
    "lineitem" -> """l_orderkey BIGINT, l_partkey BIGINT, l_suppkey BIGINT, l_linenumber INT,
      l_quantity DECIMAL(15,2), l_extendedprice DECIMAL(15,2), l_discount DECIMAL(15,2), l_tax DECIMAL(15,2),
      l_returnflag STRING, l_linestatus STRING, l_shipdate DATE, l_commitdate DATE, l_receiptdate DATE,
      l_shipinstruct STRING, l_shipmode STRING, l_comment STRING""",
    "orders" -> """o_orderkey BIGINT, o_custkey BIGINT, o_orderstatus STRING, o_totalprice DECIMAL(15,2),
      o_orderdate DATE, o_orderpriority STRING, o_clerk STRING, o_shippriority INT, o_comment STRING""",
    "measurements" -> "city STRING, temperature DOUBLE",
    "events" -> """id STRING, type STRING, actor STRUCT<id: BIGINT, login: STRING, url: STRING>,
      repo STRUCT<id: BIGINT, name: STRING, url: STRING>,
      payload STRUCT<ref: STRING, size: INT, commits: ARRAY<STRUCT<sha: STRING, message: STRING>>,
        action: STRING, number: INT, title: STRING, body: STRING>,
      public BOOLEAN, created_at TIMESTAMP""")

  def read(spark: SparkSession, table: String, path: String): DataFrame = path.split('.').last match {
    case "parquet" => spark.read.parquet(path)
    case "csv" => spark.read.schema(Schemas(table)).option("header", true).csv(path)
    case "txt" => spark.read.schema(Schemas(table)).option("sep", ";").csv(path)
    case "jsonl" => spark.read.schema(Schemas(table)).json(path)
  }

  def run(spark: SparkSession, name: String, query: String, input: String, output: String): Array[Array[Any]] = {
    for (path <- input.split(',')) {
      val table = Paths.get(path).getFileName.toString.takeWhile(_ != '-')
      read(spark, table, path).createOrReplaceTempView(table)
    }
    val result = spark.sql(query)
    if (name == "csv-to-parquet") { result.write.parquet(output); null }
    else result.collect().map(_.toSeq.toArray)
  }

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().appName("bench").getOrCreate()
    for (Array(name, _, input, output, _) <- args.tail.grouped(5)) {
      val query = Files.readString(Paths.get(args.head, s"$name.sql"))
      val started = System.nanoTime()
      val answer = run(spark, name, query, input, output)
      val seconds = (System.nanoTime() - started) / 1e9
      // As bytes, since println would turn what the locale lacks into question marks.
      val line = s"""{"seconds":$seconds,"answer":${new ObjectMapper().writeValueAsString(answer)}}\n"""
      System.out.write(line.getBytes("UTF-8"))
    }
    spark.stop()
  }
}
