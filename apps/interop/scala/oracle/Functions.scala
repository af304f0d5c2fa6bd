import org.apache.spark.Partitioner

/** The twins of src/oracle/functions.ts. A JavaScript array is a tuple here if it has two items, else a Vector. */
object Functions {
  def array(items: IterableOnce[Any]): Any = items.iterator.toVector match {
    case Vector(first, second) => (first, second)
    case other => other
  }

  /** What JSON.stringify gives for the same value. */
  def text(value: Any): String = value match {
    case null => "null"
    case string: String => string.flatMap(escape).mkString("\"", "", "\"")
    case number: Double if !number.isFinite => text(number.toString)
    case (first, second) => s"[${text(first)},${text(second)}]"
    case None => """{"_tag":"None"}"""
    case Some(inner) => s"""{"_tag":"Some","value":${text(inner)}}"""
    case Fields(fields @ _*) =>
      fields.map { case (name, field) => s"${text(name)}:${text(field)}" }.mkString("{", ",", "}")
    case items: Iterable[_] => items.iterator.map(text).mkString("[", ",", "]")
    case items: Array[_] => text(items.toVector)
    case _: Int | _: Long | _: Double | _: Boolean => value.toString
  }

  private def escape(char: Char): String =
    if (char == '"' || char == '\\') "\\" + char else if (char < ' ') "\\" + f"u${char.toInt}%04x" else char.toString

  def digest(value: Any): Int = {
    val plain = text(value).hashCode
    val mixed = (plain ^ (plain >>> 16)) * 0x45d9f3b
    (mixed ^ (mixed >>> 16)) & 0x7fffffff
  }

  def lookUp[T](table: Vector[T]): Any => T = row => table(digest(row) % table.length)

  def addRow(total: Int, row: Any): Int = total + digest(row) % 100

  val byText: Ordering[Any] = Ordering.by(text)

  /** Scala's own orders, chosen by the values, with null first. */
  object Natural extends Ordering[Any] {
    def compare(a: Any, b: Any): Int = (a, b) match {
      case (null, _) | (_, null) => (a != null).compare(b != null)
      case (x: Int, y: Int) => x.compare(y)
      case (x: String, y: String) => x.compare(y)
      case (x: Boolean, y: Boolean) => x.compare(y)
      case (x: (Any, Any), y: (Any, Any)) => Ordering.Tuple2(this, this).compare(x, y)
    }
  }

  def sortedByText(values: IterableOnce[Any]): Vector[Any] = values.iterator.toVector.sorted(byText)

  def group(values: Iterable[Any]): Any = array(sortedByText(values))

  val merges: Map[String, (Any, Any) => Any] = Map(
    "add" -> ((a, b) => a.asInstanceOf[Int] + b.asInstanceOf[Int]),
    "larger" -> ((a, b) => byText.max(a, b))
  )
}

/** A JSON object. */
case class Fields(fields: (String, Any)*)

case class DigestPartitioner(numPartitions: Int) extends Partitioner {
  def getPartition(key: Any): Int = Functions.digest(key) % numPartitions
}
