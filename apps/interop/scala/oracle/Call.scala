import org.apache.spark.{HashPartitioner, Partitioner}
import org.json4s._

/** A step or an action of a program, with its arguments as Scala values. */
class Call(json: JValue) {
  private val args = json \ "args"
  val name: String = Call.value(json \ "name").toString
  val inputs: List[Int] = (json \ "inputs").children.map(Call.value(_).asInstanceOf[Int])

  def has(key: String): Boolean = (args \ key) != JNothing
  def value(key: String): Any = Call.value(args \ key)
  def int(key: String): Int = value(key).asInstanceOf[Int]
  def double(key: String): Double = value(key).toString.toDouble
  def flag(key: String): Boolean = value(key).asInstanceOf[Boolean]
  def list(key: String): Vector[Any] = (args \ key).children.map(Call.value).toVector
  def doubles(key: String): Vector[Double] = list(key).map(_.toString.toDouble)

  def count: Option[Int] = Option.when(has("count"))(int("count"))
  def function: Any => Any = Functions.lookUp(list("table"))
  def predicate: Any => Boolean = Functions.lookUp(list("table").map(_ == true))
  def expansion: Any => Seq[Any] = Functions.lookUp((args \ "table").children.map(_.children.map(Call.value)).toVector)
  def merge: (Any, Any) => Any = Functions.merges(value("merge").toString)
  def ordering: Ordering[Any] = if (flag("byText")) Functions.byText else Functions.Natural

  /** Calls the overload that the `target` argument asks for, so that Spark chooses every default itself. */
  def shuffle[T](byDefault: => T, byCount: Int => T, byPartitioner: Partitioner => T): T =
    if (!has("target")) byDefault
    else if (args \ "target" \ "as" == JString("count")) byCount(partitioner.numPartitions)
    else byPartitioner(partitioner)

  def partitioner: Partitioner = {
    val count = Call.value(args \ "target" \ "count").asInstanceOf[Int]
    if (args \ "target" \ "as" == JString("custom")) DigestPartitioner(count) else new HashPartitioner(count)
  }
}

object Call {
  def value(json: JValue): Any = json match {
    case JNull => null
    case JInt(number) => number.toInt
    case JDouble(number) => number
    case JString(string) => string
    case JBool(flag) => flag
    case JArray(items) => Functions.array(items.map(value))
    case other => sys.error(s"A program cannot hold $other.")
  }
}
