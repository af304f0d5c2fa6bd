// The jobs of src/jobs on Spark's RDD API, with the same logic, primitive arrays and while loops.
import com.fasterxml.jackson.databind.ObjectMapper
import org.apache.spark.{SparkConf, SparkContext}
import scala.beans.BeanProperty

final case class Labelled(x: Array[Double], y: Double)
final case class Totals(cents: Long, items: Int, coupons: Int)
final case class Visit(user: Int, city: String, referrer: String, seconds: Option[Int])

final class Order {
  @BeanProperty var id: Long = 0
  @BeanProperty var customer: String = _
  @BeanProperty var country: String = _
  @BeanProperty var day: Int = 0
  @BeanProperty var cents: Int = 0
  @BeanProperty var items: Array[String] = _
  @BeanProperty var coupon: String = _
}

object Workloads {
  final val Partitions = 8
  final val Dimensions = 10
  private val orderReader = new ObjectMapper().readerFor(classOf[Order])

  def h(i: Int): Int = (i * 0x9e3779b1) >>> 1

  def point(row: Int): Array[Double] = {
    val x = new Array[Double](Dimensions)
    var j = 0
    while (j < Dimensions) {
      val seed = h(row * Dimensions + j)
      x(j) = h(seed * seed + row) / 2147483648.0
      j += 1
    }
    x
  }

  def plus(a: Array[Double], b: Array[Double]): Array[Double] = {
    val sum = new Array[Double](a.length)
    var j = 0
    while (j < a.length) { sum(j) = a(j) + b(j); j += 1 }
    sum
  }

  def pageRank(sc: SparkContext, rows: Int): Double = {
    val pages = rows / 10
    val links = sc.parallelize(0 until rows, Partitions).map(i => (i % pages, h(i) % pages))
      .groupByKey(Partitions).mapValues(_.toArray).cache()
    var ranks = links.mapValues(_ => 1.0)
    for (_ <- 0 until 10) {
      ranks = links.join(ranks)
        .flatMap { case (_, (targets, rank)) => targets.iterator.map(target => (target, rank / targets.length)) }
        .reduceByKey(_ + _, Partitions)
        .mapValues(0.15 + 0.85 * _)
    }
    try ranks.map { case (page, rank) => (page % 7) * rank * rank }.sum() finally links.unpersist(true)
  }

  def logisticRegression(sc: SparkContext, rows: Int): Array[Double] = {
    val points = sc.parallelize(0 until rows, Partitions).map { i =>
      val x = point(i)
      Labelled(x, if (x(0) + x(1) > x(2) + x(3)) 1 else -1)
    }.cache()
    var weights = Array.fill(Dimensions)(0.1)
    for (_ <- 0 until 20) {
      val w = weights
      val gradient = points.aggregate(new Array[Double](Dimensions))({ (sums, p) =>
        var dot = 0.0
        var j = 0
        while (j < Dimensions) { dot += w(j) * p.x(j); j += 1 }
        val scale = (1 / (1 + math.exp(-p.y * dot)) - 1) * p.y
        j = 0
        while (j < Dimensions) { sums(j) += scale * p.x(j); j += 1 }
        sums
      }, plus)
      weights = Array.tabulate(Dimensions)(j => w(j) - gradient(j) / rows)
    }
    points.unpersist(true)
    weights
  }

  def nearest(x: Array[Double], centres: Array[Array[Double]]): Int = {
    var best = 0
    var least = Double.PositiveInfinity
    var c = 0
    while (c < centres.length) {
      val centre = centres(c)
      var distance = 0.0
      var j = 0
      while (j < Dimensions) { val difference = x(j) - centre(j); distance += difference * difference; j += 1 }
      if (distance < least) { least = distance; best = c }
      c += 1
    }
    best
  }

  def kMeans(sc: SparkContext, rows: Int): Array[Double] = {
    val points = sc.parallelize(0 until rows, Partitions).map(point).cache()
    var centres = Array.tabulate(10)(point)
    for (_ <- 0 until 10) {
      val current = centres
      val totals = points.map(x => (nearest(x, current), (x, 1)))
        .reduceByKey((a, b) => (plus(a._1, b._1), a._2 + b._2)).collect()
      centres = current.clone()
      for ((c, (sum, count)) <- totals) centres(c) = sum.map(_ / count)
    }
    points.unpersist(true)
    centres.map(_(0))
  }

  /** The answer, as a value that Jackson can write. */
  def run(sc: SparkContext, name: String, rows: Int, input: String, output: String): Any = {
    def numbers(count: Int) = sc.parallelize(0 until count, Partitions)
    name match {
      case "word-count" =>
        sc.textFile(input, Partitions).flatMap(_.split(" ")).map((_, 1)).reduceByKey(_ + _)
          .top(10)(Ordering.by(_._2)).map { case (word, count) => Array[Any](word, count) }
      case "scan" =>
        sc.textFile(input, Partitions).filter(_.contains("ab")).map(_.length).sum()
      case "aggregate" =>
        numbers(rows).map(i => (h(i) % 2000000, i % 100)).reduceByKey(_ + _)
          .map { case (key, total) => (key % 7) * total }.sum()
      case "sort" =>
        sc.textFile(input, 16).map(line => (line.substring(0, 10), line.substring(10))).sortByKey(true, 16)
          .map { case (key, rest) => key + rest }.saveAsTextFile(output)
        null
      case "join" =>
        val keys = rows / 10
        numbers(rows).map(i => (h(i) % keys, i % 100)).join(numbers(keys).map(i => (i, s"name$i")))
          .map { case (_, (amount, name)) => amount * name.length }.sum()
      case "page-rank" => pageRank(sc, rows)
      case "logistic-regression" => logisticRegression(sc, rows)
      case "k-means" => kMeans(sc, rows)
      case "small-jobs" =>
        (0 until rows / 1000).map { job =>
          numbers(1000).map(i => (i % 10, i + job)).reduceByKey(_ + _).collect().map(p => p._1.toLong * p._2).sum
        }.sum
      case "json-orders" =>
        sc.textFile(input, Partitions).map(line => orderReader.readValue[Order](line))
          .map(o => ((o.country, o.day), Totals(o.cents, o.items.length, if (o.coupon == null) 0 else 1)))
          .reduceByKey((a, b) => Totals(a.cents + b.cents, a.items + b.items, a.coupons + b.coupons))
          .map { case ((_, day), totals) => totals.cents % 1000 + day * totals.items + totals.coupons }.sum()
      case "long-keys" =>
        numbers(rows).map(i => h(i) % (rows / 4))
          .map(page => (s"https://пример.test/каталог/商品/$page/описание-и-отзывы?раздел=${page % 97}", 1))
          .reduceByKey(_ + _).map { case (url, visits) => url.length * visits * visits }.sum()
      case "skew" =>
        numbers(rows).map(i => (if (i % 2 == 0) 0 else h(i) % 100000, h(i) % 1000)).groupByKey()
          .map { case (_, values) => scala.collection.mutable.HashSet.empty[Int].addAll(values).size + values.size }.sum()
      case "ragged-rows" =>
        numbers(rows).map { i =>
          Visit(i, s"city${h(i) % 1000}", if (i % 3 == 0) null else s"site${i % 50}", Option.when(i % 4 != 0)(i % 600))
        }.sortBy(visit => (visit.city, visit.user)).zipWithIndex().map { case (visit, index) =>
          (index % 7) * (visit.seconds.getOrElse(0) + (if (visit.referrer == null) 0 else visit.referrer.length))
        }.sum()
      case "spill" =>
        numbers(rows).map { i => val text = i.toString; (h(i), text + ".".repeat(196 - text.length)) }
          .sortByKey(true, 2).mapPartitions { pairs =>
            var inOrder = 0L
            var last = -1
            for ((key, text) <- pairs) { if (key >= last) inOrder += text.length; last = key }
            Iterator(inOrder)
          }.sum()
    }
  }

  def main(args: Array[String]): Unit = {
    val conf = new SparkConf().setAppName("bench")
    // Registering classes turns Kryo on, so it is done only when Kryo was asked for.
    if (conf.get("spark.serializer").contains("Kryo")) {
      conf.registerKryoClasses(Array(classOf[Labelled], classOf[Totals], classOf[Visit]))
    }
    val sc = new SparkContext(conf)
    for (Array(name, rows, input, output, _) <- args.grouped(5)) {
      val started = System.nanoTime()
      val answer = run(sc, name, rows.toInt, input, output)
      val seconds = (System.nanoTime() - started) / 1e9
      println(s"""{"seconds":$seconds,"answer":${new ObjectMapper().writeValueAsString(answer)}}""")
    }
    sc.stop()
  }
}
