import java.nio.file.{Files, Path}
import org.apache.spark.{HashPartitioner, Partitioner, ShuffleDependency, SparkContext, SparkEnv}
import org.apache.spark.rdd.RDD
import org.json4s._
import org.json4s.jackson.JsonMethods.parse
import scala.collection.mutable.ArrayBuffer
import scala.jdk.CollectionConverters._
import scala.util.Try

/** Reads programs, one a line, from the first file. Writes their outcomes (src/oracle/program.ts) to the second. */
object Oracle {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext()
    try {
      val outcomes = Files.readAllLines(Path.of(args(0))).asScala.map(line => run(sc, parse(line)))
      Files.writeString(Path.of(args(1)), Functions.text(outcomes))
    } finally sc.stop()
  }

  private def run(sc: SparkContext, program: JValue): Fields = {
    // Spark reads this setting at each use, so one context serves programs with it and without.
    program \ "defaultParallelism" match {
      case JInt(count) => SparkEnv.get.conf.set("spark.default.parallelism", count.toString)
      case _ => SparkEnv.get.conf.remove("spark.default.parallelism")
    }
    val rdds = ArrayBuffer.empty[Try[RDD[Any]]]
    for (call <- calls(program \ "steps")) rdds += Try(Steps.build(sc, call, call.inputs.map(rdds(_).get)))
    val partitioners = rdds.map(_.toOption.flatMap(_.partitioner)).toSeq
    Fields(
      "steps" -> rdds.map(rdd => attempt(facts(rdd.get, partitioners))),
      "actions" -> calls(program \ "actions").map { call =>
        attempt(Fields("result" -> Actions.run(call, rdds(call.inputs.head).get)))
      }
    )
  }

  private def calls(json: JValue): List[Call] = json.children.map(new Call(_))

  private def attempt(work: => Fields): Fields = Try(work).recover { error =>
    val cause = Iterator.iterate[Throwable](error)(_.getCause).takeWhile(_ != null).toSeq.last
    Fields("failure" -> cause.getClass.getSimpleName, "message" -> String.valueOf(cause.getMessage).take(200))
  }.get

  private def facts(rdd: RDD[Any], partitioners: Seq[Option[Partitioner]]): Fields = Fields(
    "partitionCount" -> rdd.getNumPartitions,
    "partitioner" -> rdd.partitioner.map(describe(_, partitioners)).orNull,
    "shuffles" -> shuffles(rdd),
    "partitions" -> rdd.sparkContext.runJob(rdd, (rows: Iterator[Any]) => rows.toVector)
  )

  private def describe(partitioner: Partitioner, ofSteps: Seq[Option[Partitioner]]): String = {
    val kind = partitioner match {
      case _: HashPartitioner => "hash"
      case _: DigestPartitioner => "custom"
      case _ => "range"
    }
    s"$kind ${partitioner.numPartitions} of step ${ofSteps.indexOf(Some(partitioner))}"
  }

  private def shuffles(rdd: RDD[_]): Int = rdd.dependencies.map {
    case shuffle: ShuffleDependency[_, _, _] => 1 + shuffles(shuffle.rdd)
    case narrow => shuffles(narrow.rdd)
  }.sum
}
