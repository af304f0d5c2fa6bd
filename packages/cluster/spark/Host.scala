// A Spark application that holds one long task for each rddjs worker. The driver compiles it with the user's own Spark.
// Arguments: workers, then a path and a hash for the starter script and for Node, then Node's major version.
// Its first line of input is for the workers, and holds the secret. The end of its input ends it.
import java.io.{File, IOException}
import java.nio.file.attribute.PosixFilePermissions
import java.nio.file.{Files, LinkOption, Path, Paths, StandardCopyOption}
import java.util.concurrent.TimeUnit
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.scheduler.{SparkListener, SparkListenerTaskEnd, SparkListenerTaskStart}
import org.apache.spark.{ExceptionFailure, SparkContext, TaskContext}
import scala.util.Try

/** A node fetches the bytes only if its cache lacks them. */
final case class Shipped(name: String, bytes: Broadcast[Array[Byte]]) {
  def isIn(cache: Path): Boolean = Files.exists(cache.resolve(name))

  def in(cache: Path): String = {
    val path = cache.resolve(name)
    if (!isIn(cache)) {
      val partial = Files.createTempFile(cache, name, ".partial", Host.ownerOnly)
      Files.move(Files.write(partial, bytes.value), path, StandardCopyOption.ATOMIC_MOVE)
    }
    path.toFile.setLastModified(System.currentTimeMillis)
    path.toString
  }
}

object Host {
  private val privateMode = PosixFilePermissions.fromString("rwx------")
  def ownerOnly = PosixFilePermissions.asFileAttribute(privateMode)

  def tell(event: String): Unit = println("rddjs-host " + event.replace('\n', ' '))

  /** It outlives the application, unless someone else could have written to it. */
  def cacheFolder(own: Path): Path = Try {
    val uid = Files.getAttribute(own, "unix:uid")
    val shared = Paths.get(sys.env.getOrElse("TMPDIR", "/tmp"), s"rddjs-cache-$uid")
    Try(Files.createDirectory(shared, ownerOnly))
    require(Files.getAttribute(shared, "unix:uid", LinkOption.NOFOLLOW_LINKS) == uid)
    require(Files.getPosixFilePermissions(shared, LinkOption.NOFOLLOW_LINKS) == privateMode)
    shared
  }.getOrElse(own)

  /** 0 if this Node is missing, or cannot run a worker. */
  def majorOf(node: String, starter: String): Int = Try {
    val process = new ProcessBuilder(node, starter, "--probe").redirectError(new File("/dev/null")).start()
    scala.io.Source.fromInputStream(process.getInputStream).mkString.drop(1).takeWhile(_.isDigit).toInt
  }.getOrElse(0)

  /** The driver's major version if it can be had, since native packages are built for that. */
  def findNode(shipped: Shipped, major: Int, starter: String, cache: Path, own: Path): String = {
    val installed = majorOf("node", starter)
    if (installed == major) return "node"
    // The second place is for a temporary folder that allows no programs.
    Iterator(cache, own).map(shipped.in).find(majorOf(_, starter) == major).getOrElse {
      if (installed > 0) "node" else throw new IOException("no-node")
    }
  }

  def work(invitation: String, starter: Shipped, node: Shipped, major: Int): Unit = {
    val own = Files.createTempDirectory(Paths.get("").toAbsolutePath, "rddjs-", ownerOnly)
    val cache = cacheFolder(own)
    val script = starter.in(cache)
    val worker = new ProcessBuilder(findNode(node, major, script, cache, own), script)
      .inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE).start()
    try {
      // The pipe stays open, so the worker sees this JVM end.
      worker.getOutputStream.write((invitation + "\n").getBytes("UTF-8"))
      worker.getOutputStream.flush()
      while (!worker.waitFor(200, TimeUnit.MILLISECONDS)) if (TaskContext.get().isInterrupted()) return
      // Spark starts a failed task again at once.
      Thread.sleep(1000)
      throw new IOException(s"the worker exited with status ${worker.exitValue}")
    } finally worker.destroy()
  }

  def main(args: Array[String]): Unit = {
    val Array(workers, starterPath, starterHash, nodePath, nodeHash, major) = args
    val invitation = scala.io.StdIn.readLine()
    val lifeline = new Thread(() => { while (Console.in.read() >= 0) {}; System.exit(0) })
    lifeline.setDaemon(true)
    lifeline.start()

    val sc = new SparkContext()
    sc.addSparkListener(new SparkListener {
      override def onTaskStart(start: SparkListenerTaskStart): Unit = tell("started " + start.taskInfo.host)
      override def onTaskEnd(end: SparkListenerTaskEnd): Unit = end.reason match {
        case failure: ExceptionFailure => tell("failed " + failure.description)
        case _ =>
      }
    })
    tell("ready")
    def ship(path: String, name: String) = Shipped(name, sc.broadcast(Files.readAllBytes(Paths.get(path))))
    val (starter, node) = (ship(starterPath, s"$starterHash.cjs"), ship(nodePath, s"$nodeHash.node-binary"))
    val (count, version) = (workers.toInt, major.toInt)
    // As a row, the secret is in no setting, command line or event log.
    try sc.parallelize(Seq.fill(count)(invitation), count).foreach(work(_, starter, node, version))
    finally sc.stop()
  }
}
