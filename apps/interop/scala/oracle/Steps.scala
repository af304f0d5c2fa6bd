import Functions._
import org.apache.spark.SparkContext
import org.apache.spark.rdd.{PartitionPruningRDD, RDD}

/** The twins of src/oracle/operators. */
object Steps {
  type Pairs = RDD[(Any, Any)]

  def build(sc: SparkContext, call: Call, inputs: List[RDD[Any]]): RDD[Any] = {
    val built = if (inputs.isEmpty) source(sc, call) else onRows(sc, call, inputs)
    built.asInstanceOf[RDD[Any]]
  }

  private def source(sc: SparkContext, call: Call): RDD[_] = call.name match {
    case "emptyRDD" => sc.emptyRDD[Any]
    case "parallelize" => call.count.fold(sc.parallelize(call.list("rows")))(sc.parallelize(call.list("rows"), _))
    case "range" =>
      val (start, end, step) = (call.int("start"), call.int("end"), call.int("step"))
      call.count.fold(sc.range(start, end, step))(sc.range(start, end, step, _)).map[Any](_.toInt)
  }

  private def onRows(sc: SparkContext, call: Call, inputs: List[RDD[Any]]): RDD[_] = {
    val rdd = inputs.head
    def other = inputs(1)
    call.name match {
      case "map" | "mapAsync" => rdd.map(call.function)
      case "filter" => rdd.filter(call.predicate)
      case "flatMap" => rdd.flatMap(call.expansion)
      case "keyBy" => rdd.keyBy(call.function)
      case "glom" => rdd.glom().map(rows => array(rows))
      case "mapPartitions" => rdd.mapPartitions(sortedByText(_).iterator.drop(1), call.flag("preserves"))
      case "mapPartitionsWithIndex" => rdd.mapPartitionsWithIndex[Any]((index, rows) => Iterator((index, rows.size)))
      case "pipe" => rdd.pipe(call.list("command").map(_.toString), encoding = "UTF-8")
      case "sample" => rdd.sample(call.flag("withReplacement"), call.double("fraction"), 1)
      case "randomSplit" => sc.union(rdd.randomSplit(call.doubles("weights").toArray, 1).toSeq)

      case "coalesce" => rdd.coalesce(call.int("count"), call.flag("shuffle"))
      case "repartition" => rdd.repartition(call.int("count"))
      case "prunePartitions" =>
        val keep = call.predicate
        PartitionPruningRDD.create(rdd, keep(_))
      case "zip" => rdd.zip(other.map[Any](digest))
      case "zipPartitions" =>
        rdd.zipPartitions(other, call.flag("preserves"))((a, b) => sortedByText(a ++ b).iterator.drop(1))
      case "zipThreePartitions" =>
        rdd.zipPartitions(rdd, rdd)((a, b, c) => sortedByText(a ++ b ++ c).iterator.drop(1))
      case "zipWithIndex" => rdd.zipWithIndex().mapValues[Any](_.toInt)
      case "zipWithUniqueId" => rdd.zipWithUniqueId().mapValues[Any](_.toInt)

      case "union" => rdd.union(other)
      case "sc.union" => sc.union(inputs)
      case "intersection" =>
        call.shuffle(rdd.intersection(other), rdd.intersection(other, _), rdd.intersection(other, _))
      case "subtract" => call.shuffle(rdd.subtract(other), rdd.subtract(other, _), rdd.subtract(other, _))
      case "distinct" => call.count.fold(rdd.distinct())(rdd.distinct(_))
      case "cartesian" => rdd.cartesian(other)
      case "groupBy" =>
        val key = call.function
        call.shuffle(rdd.groupBy(key), rdd.groupBy(key, _), rdd.groupBy(key, _)).mapValues(group)
      case "sortBy" =>
        implicit val ordering: Ordering[Any] = call.ordering
        val key: Any => Any = if (call.has("table")) call.function else identity
        call.count.fold(rdd.sortBy(key, call.flag("ascending")))(rdd.sortBy(key, call.flag("ascending"), _))

      case _ if inputs.length == 1 => PairSteps.build(call, rdd.asInstanceOf[Pairs])
      case _ => JoinSteps.build(call, inputs.asInstanceOf[List[Pairs]])
    }
  }
}

object PairSteps {
  def build(call: Call, rdd: Steps.Pairs): RDD[_] = {
    def grouped = call.shuffle(rdd.groupByKey(), rdd.groupByKey(_), rdd.groupByKey(_))
    def fractions =
      call.list("fractions").map { case (key, fraction) => (key, fraction.toString.toDouble) }.toMap[Any, Double]
    call.name match {
      case "keys" => rdd.keys
      case "values" => rdd.values
      case "mapValues" => rdd.mapValues(call.function)
      case "flatMapValues" => rdd.flatMapValues(call.expansion)
      case "partitionBy" => rdd.partitionBy(call.partitioner)
      case "reduceByKey" =>
        call.shuffle(rdd.reduceByKey(call.merge), rdd.reduceByKey(call.merge, _), rdd.reduceByKey(_, call.merge))
      case "foldByKey" =>
        val (zero, add) = (call.value("zero"), merges("add"))
        call.shuffle(rdd.foldByKey(zero)(add), rdd.foldByKey(zero, _)(add), rdd.foldByKey(zero, _)(add))
      case "aggregateByKey" =>
        val zero = call.int("zero")
        call.shuffle(
          rdd.aggregateByKey(zero)(addRow, _ + _),
          rdd.aggregateByKey(zero, _)(addRow, _ + _),
          rdd.aggregateByKey(zero, _)(addRow, _ + _)
        )
      case "combineByKey" =>
        val zero = call.int("zero")
        val (create, add, merge) = ((value: Any) => addRow(zero, value), addRow _, (a: Int, b: Int) => a + b)
        call.shuffle(
          rdd.combineByKey(create, add, merge),
          rdd.combineByKey(create, add, merge, _),
          rdd.combineByKey(create, add, merge, _)
        )
      case "groupByKey" => grouped.mapValues(group)
      case "flatMapGroups" => grouped.flatMap { case (key, values) => sortedByText(values).take(2).map((key, _)) }
      case "countApproxDistinctByKey" => rdd.countApproxDistinctByKey().mapValues(_ > 0)
      case "sampleByKey" => rdd.sampleByKey(false, fractions, 1)
      case "sampleByKeyExact" => rdd.sampleByKeyExact(false, fractions, 1)
      case "sortByKey" =>
        implicit val ordering: Ordering[Any] = call.ordering
        call.count.fold(rdd.sortByKey(call.flag("ascending")))(rdd.sortByKey(call.flag("ascending"), _))
      case "repartitionAndSortWithinPartitions" =>
        implicit val ordering: Ordering[Any] = call.ordering
        rdd.repartitionAndSortWithinPartitions(call.partitioner)
      case "filterByRange" =>
        implicit val ordering: Ordering[Any] = Natural
        rdd.filterByRange(call.value("low"), call.value("high"))
    }
  }
}

object JoinSteps {
  def build(call: Call, inputs: List[Steps.Pairs]): RDD[_] = {
    val (a, b) = (inputs(0), inputs(1))
    call.name match {
      case "join" => call.shuffle(a.join(b), a.join(b, _), a.join(b, _))
      case "leftOuterJoin" => call.shuffle(a.leftOuterJoin(b), a.leftOuterJoin(b, _), a.leftOuterJoin(b, _))
      case "rightOuterJoin" => call.shuffle(a.rightOuterJoin(b), a.rightOuterJoin(b, _), a.rightOuterJoin(b, _))
      case "fullOuterJoin" => call.shuffle(a.fullOuterJoin(b), a.fullOuterJoin(b, _), a.fullOuterJoin(b, _))
      case "subtractByKey" => call.shuffle(a.subtractByKey(b), a.subtractByKey(b, _), a.subtractByKey(b, _))
      case "cogroup" if inputs.length == 2 =>
        call.shuffle(a.cogroup(b), a.cogroup(b, _), a.cogroup(b, _)).mapValues { case (x, y) => (group(x), group(y)) }
      case "cogroup" =>
        val c = inputs(2)
        call.shuffle(a.cogroup(b, c), a.cogroup(b, c, _), a.cogroup(b, c, _)).mapValues { case (x, y, z) =>
          Vector(x, y, z).map(group)
        }
    }
  }
}
