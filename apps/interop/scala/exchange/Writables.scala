import java.io.{DataInput, DataOutput}
import java.util.HexFormat
import scala.jdk.CollectionConverters._

import org.apache.hadoop.io._
import org.apache.hadoop.mapred.SequenceFileOutputFormat
import org.apache.spark.SparkContext

class Words extends ArrayWritable(classOf[Text])

class Place(var name: String, var height: Double, var id: Long) extends Writable {
  def this() = this("", 0, 0)
  def write(out: DataOutput): Unit = { out.writeUTF(name); out.writeDouble(height); WritableUtils.writeVLong(out, id) }
  def readFields(in: DataInput): Unit = { name = in.readUTF(); height = in.readDouble(); id = WritableUtils.readVLong(in) }
}

/** Saves and reads Writables through Spark's Scala API, which has classes that PySpark lacks. Each is spelled as text. */
object Writables {
  private def parse(className: String, text: String): Writable = className match {
    case "Text" => new Text(text)
    case "ByteWritable" => new ByteWritable(text.toByte)
    case "ShortWritable" => new ShortWritable(text.toShort)
    case "IntWritable" => new IntWritable(text.toInt)
    case "LongWritable" => new LongWritable(text.toLong)
    case "VIntWritable" => new VIntWritable(text.toInt)
    case "VLongWritable" => new VLongWritable(text.toLong)
    case "FloatWritable" => new FloatWritable(text.toFloat)
    case "DoubleWritable" => new DoubleWritable(text.toDouble)
    case "BooleanWritable" => new BooleanWritable(text.toBoolean)
    case "BytesWritable" => new BytesWritable(HexFormat.of.parseHex(text))
    case "NullWritable" => NullWritable.get
    case "MapWritable" =>
      val map = new MapWritable
      for (entry <- text.split(";") if entry.nonEmpty) {
        val Array(key, value) = entry.split("=", 2).map(_.split(":", 2)).map(part => parse(part(0), part(1)))
        map.put(key, value)
      }
      map
    case "Words" =>
      val words = new Words
      words.set(text.split(" ").filter(_.nonEmpty).map(new Text(_)))
      words
    case "Place" =>
      val Array(name, height, id) = text.split(",")
      new Place(name, height.toDouble, id.toLong)
  }

  private def spell(writable: Writable): String = writable match {
    case bytes: BytesWritable => HexFormat.of.formatHex(bytes.copyBytes)
    case _: NullWritable => ""
    case map: MapWritable => map.asScala.toSeq.map { case (k, v) => s"${tagged(k)}=${tagged(v)}" }.sorted.mkString(";")
    case words: Words => words.toStrings.mkString(" ")
    case place: Place => s"${place.name},${place.height},${place.id}"
    case other => other.toString
  }

  private def tagged(writable: Writable): String = s"${writable.getClass.getSimpleName}:${spell(writable)}"

  def save(sc: SparkContext, path: String, className: String, texts: java.util.List[String]): Unit = {
    val saved = parse(className, texts.get(0)).getClass
    sc.parallelize(texts.asScala.toSeq, 1)
      .map(text => (parse(className, text), parse(className, text)))
      .saveAsHadoopFile(path, saved, saved, classOf[SequenceFileOutputFormat[Writable, Writable]])
  }

  def read(sc: SparkContext, path: String): Array[String] =
    sc.sequenceFile(path, classOf[Writable], classOf[Writable], 1)
      .map { case (key, value) => s"${tagged(key)} ${tagged(value)}" }
      .collect()
}
