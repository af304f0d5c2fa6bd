// Runs InputFormats and OutputFormats for the Node process that started it, one command at a time, until its stdin ends.
// It is one file so that `java Helper.java` can compile it against the user's own Hadoop. src/helper.ts has the protocol.
import java.io.*;
import java.util.*;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.*;
import org.apache.hadoop.mapred.*;
import org.apache.hadoop.mapreduce.JobStatus.State;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.input.CombineFileSplit;
import org.apache.hadoop.util.ReflectionUtils;

@SuppressWarnings({"unchecked", "rawtypes", "deprecation"})
public class Helper {
  static final int DATA = 0, DONE = 1, FAILED = 2, FRAME_BYTES = 256 << 10;
  static final int LIST = -1, MAP = -2, DATE = -3, NEW_CLASS = -4;
  static final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
  static final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));

  final Map<String, String> settings = new HashMap<>();
  final JobConf conf = new JobConf();
  final DataOutputBuffer frame = new DataOutputBuffer(), scratch = new DataOutputBuffer();
  final Map<Class, Integer> classNumbers = new HashMap<>();

  public static void main(String[] args) throws IOException {
    System.setOut(System.err);
    // A format that is stuck would never see stdin end.
    ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    try {
      while (true) new Helper().run(nextFrame());
    } catch (Throwable error) {
      Set<String> reasons = new LinkedHashSet<>();
      for (Throwable cause = error; cause != null && reasons.add(cause.toString()); ) cause = cause.getCause();
      byte[] text = String.join(", caused by ", reasons).getBytes("UTF-8");
      send(FAILED, text, text.length);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  static DataInputStream nextFrame() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  static void send(int kind, byte[] bytes, int length) throws IOException {
    out.writeInt(length);
    out.writeByte(kind);
    out.write(bytes, 0, length);
    out.flush();
  }

  void flush(int kind) throws IOException {
    send(kind, frame.getData(), frame.getLength());
    frame.reset();
  }

  void run(DataInputStream request) throws Exception {
    // Version 2 moves a task's files into the output at once, where a failed job would leave them.
    conf.setInt("mapreduce.fileoutputcommitter.algorithm.version", 1);
    for (int n = request.readInt(); n > 0; n--) settings.put(Text.readString(request), Text.readString(request));
    for (int n = request.readInt(); n > 0; n--) conf.set(Text.readString(request), Text.readString(request));
    Api api = settings.get("api").equals("old") ? new OldApi() : new NewApi();
    switch (settings.get("command")) {
      case "splits": listSplits(api); break;
      case "read": read(api, request); break;
      case "begin": begin(api); break;
      case "write": write(api); break;
      case "commit": commit(api); break;
      default: abort(api);
    }
    flush(DONE);
  }

  void listSplits(Api api) throws Exception {
    if (settings.containsKey("path")) FileInputFormat.setInputPaths(conf, settings.get("path"));
    Map<Path, Optional<Version>> versions = new HashMap<>();
    for (Object split : api.splits()) {
      String[] hosts = api.hostsOf(split);
      scratch.reset();
      for (Path path : pathsOf(split)) {
        Optional<Version> version = versions.computeIfAbsent(path, this::versionOf);
        if (version.isEmpty()) continue;
        scratch.writeBoolean(true);
        version.get().write(scratch);
      }
      scratch.writeBoolean(false);
      Text.writeString(scratch, split.getClass().getName());
      ((Writable) split).write(scratch);
      emit(new Object[] {Arrays.copyOf(scratch.getData(), scratch.getLength()), hosts == null ? new String[0] : hosts});
    }
  }

  void read(Api api, DataInputStream request) throws Exception {
    if (settings.containsKey("path")) FileInputFormat.setInputPaths(conf, settings.get("path"));
    Function keys = converter("keyConverter"), values = converter("valueConverter");
    List<Version> versions = new ArrayList<>();
    while (request.readBoolean()) versions.add(new Version(request));
    Writable split = make(Text.readString(request));
    split.readFields(request);
    for (Version version : versions) version.check();
    try {
      api.read(split, attempt(TaskType.MAP, number("partition"), number("attempt")), (key, value) -> emit(new Object[] {keys.apply(key), values.apply(value)}));
    } finally {
      // A change also explains why a read failed.
      for (Version version : versions) version.check();
    }
  }

  static Path[] pathsOf(Object split) {
    if (split instanceof CombineFileSplit) return ((CombineFileSplit) split).getPaths();
    if (split instanceof FileSplit) return new Path[] {((FileSplit) split).getPath()};
    if (!(split instanceof org.apache.hadoop.mapreduce.lib.input.FileSplit)) return new Path[0];
    return new Path[] {((org.apache.hadoop.mapreduce.lib.input.FileSplit) split).getPath()};
  }

  Optional<Version> versionOf(Path path) {
    try {
      FileStatus status = path.getFileSystem(conf).getFileStatus(path);
      return status.isFile() ? Optional.of(new Version(path, status)) : Optional.empty();
    } catch (IOException | RuntimeException error) {
      // A format may put anything in a split's path.
      return Optional.empty();
    }
  }

  static class InputChanged extends IOException {
    InputChanged(Path path) { super(path.toString()); }
  }

  /** A file as it was listed. It may grow, which a checksum of its two ends tells from a rewrite. */
  class Version {
    static final int EDGE_BYTES = 2048;
    final Path path;
    final long bytes, modifiedAt, listedAt, checksum;

    Version(Path path, FileStatus status) throws IOException {
      this.path = path;
      bytes = status.getLen();
      modifiedAt = status.getModificationTime();
      listedAt = System.currentTimeMillis();
      checksum = canGrow() ? checksumNow() : 0;
    }

    Version(DataInput from) throws IOException {
      path = new Path(java.net.URI.create(Text.readString(from)));
      bytes = from.readLong();
      modifiedAt = from.readLong();
      listedAt = from.readLong();
      checksum = from.readLong();
    }

    void write(DataOutput to) throws IOException {
      Text.writeString(to, path.toUri().toString());
      for (long field : new long[] {bytes, modifiedAt, listedAt, checksum}) to.writeLong(field);
    }

    String scheme() throws IOException { return path.getFileSystem(conf).getUri().getScheme(); }
    boolean canGrow() throws IOException { return scheme().matches("file|viewfs|(s?web)?hdfs"); }

    long checksumNow() throws IOException {
      org.apache.hadoop.fs.FileSystem files = path.getFileSystem(conf);
      // A ".crc" file would be out of date after an append.
      if (files instanceof ChecksumFileSystem) files = ((ChecksumFileSystem) files).getRawFileSystem();
      byte[] edge = new byte[(int) Math.min(bytes, EDGE_BYTES)];
      CRC32 crc = new CRC32();
      try (FSDataInputStream file = files.open(path)) {
        for (long position : new long[] {0, bytes - edge.length}) {
          file.readFully(position, edge);
          crc.update(edge);
        }
      }
      return crc.getValue();
    }

    void check() throws IOException {
      FileStatus now = path.getFileSystem(conf).getFileStatus(path);
      if (now.getLen() == bytes && now.getModificationTime() == modifiedAt) return;
      // Each machine may have its own copy of a local file, made before the listing.
      boolean isCopy = now.getLen() == bytes && scheme().equals("file") && now.getModificationTime() < listedAt;
      boolean mayBeSame = now.isFile() && canGrow() && (isCopy || now.getLen() > bytes);
      if (!mayBeSame || checksumNow() != checksum) throw new InputChanged(path);
    }
  }

  void begin(Api api) throws Exception {
    String path = settings.get("path");
    if (path != null) path = new Path(path).getFileSystem(conf).makeQualified(new Path(path)).toString();
    settings.put("path", path);
    TaskAttemptID attempt = outputAttempt(0, 0);
    api.checkOutput();
    api.committer(attempt).setupJob(jobOf(attempt));
    emit(path);
  }

  void write(Api api) throws Exception {
    TaskAttemptID attempt = outputAttempt(number("partition"), number("attempt"));
    org.apache.hadoop.mapreduce.OutputCommitter committer = api.committer(attempt);
    TaskAttemptContext context = context(attempt);
    Function keys = converter("keyConverter"), values = converter("valueConverter");
    committer.setupTask(context);
    api.write(context, sink -> {
      // An empty frame is the end. A byte begins each row, since two NullWritables take none.
      for (DataInputStream rows; (rows = nextFrame()).available() > 0; ) {
        while (rows.read() >= 0) sink.accept(keys.apply(take("keyClass", rows)), values.apply(take("valueClass", rows)));
      }
    });
    if (!commitsByRenaming(committer) && committer.needsTaskCommit(context)) committer.commitTask(context);
  }

  /** Such a committer keeps no state, so the driver can commit just the attempts that won. */
  static boolean commitsByRenaming(Object committer) {
    return committer instanceof FileOutputCommitter || committer instanceof org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
  }

  void commit(Api api) throws Exception {
    int partition = 0;
    for (String winner : org.apache.hadoop.util.StringUtils.getStringCollection(settings.get("attempts"))) {
      TaskAttemptID attempt = outputAttempt(partition++, Integer.parseInt(winner));
      org.apache.hadoop.mapreduce.OutputCommitter committer = api.committer(attempt);
      if (commitsByRenaming(committer) && committer.needsTaskCommit(context(attempt))) committer.commitTask(context(attempt));
    }
    TaskAttemptID attempt = outputAttempt(0, 0);
    api.committer(attempt).commitJob(jobOf(attempt));
  }

  void abort(Api api) throws Exception {
    TaskAttemptID attempt = outputAttempt(0, 0);
    api.committer(attempt).abortJob(jobOf(attempt), State.FAILED);
    Path output = FileOutputFormat.getOutputPath(conf);
    if (output != null && output.getFileSystem(conf).listStatus(output).length == 0) output.getFileSystem(conf).delete(output, false);
  }

  TaskAttemptID attempt(TaskType type, int partition, int number) {
    TaskAttemptID attempt = new TaskAttemptID(settings.getOrDefault("job", "rddjs"), 0, type, partition, number);
    conf.set("mapreduce.job.id", attempt.getJobID().toString());
    conf.set("mapreduce.task.id", attempt.getTaskID().toString());
    conf.set("mapreduce.task.attempt.id", attempt.toString());
    conf.setInt("mapreduce.task.partition", partition);
    conf.setBoolean("mapreduce.task.ismap", type == TaskType.MAP);
    return attempt;
  }

  TaskAttemptID outputAttempt(int partition, int number) throws Exception {
    if (settings.get("path") != null) FileOutputFormat.setOutputPath(conf, new Path(settings.get("path")));
    for (String side : new String[] {"key", "value"}) {
      conf.setIfUnset("mapreduce.job.output." + side + ".class", conf.getClassByName(settings.get(side + "Class")).getName());
    }
    return attempt(TaskType.REDUCE, partition, number);
  }

  TaskAttemptContext context(TaskAttemptID attempt) {
    return new TaskAttemptContextImpl(conf, attempt);
  }

  JobContext jobOf(TaskAttemptID attempt) {
    return new JobContextImpl(conf, attempt.getJobID());
  }

  int number(String setting) {
    return Integer.parseInt(settings.get(setting));
  }

  <T> T make(String className) throws Exception {
    return (T) ReflectionUtils.newInstance(conf.getClassByName(className), conf);
  }

  Function converter(String setting) throws Exception {
    return settings.containsKey(setting) ? make(settings.get(setting)) : Function.identity();
  }

  Writable take(String setting, DataInput rows) throws Exception {
    Writable value = settings.get(setting).equals(NullWritable.class.getName()) ? NullWritable.get() : make(settings.get(setting));
    value.readFields(rows);
    return value;
  }

  void emit(Object row) throws IOException {
    encode(row);
    if (frame.getLength() >= FRAME_BYTES) flush(DATA);
  }

  void encode(Object value) throws IOException {
    if (value instanceof ArrayWritable) value = ((ArrayWritable) value).get();
    if (value instanceof Object[]) value = Arrays.asList((Object[]) value);
    if (value instanceof Map) {
      frame.writeShort(MAP);
      frame.writeInt(((Map) value).size());
      for (Map.Entry entry : ((Map<?, ?>) value).entrySet()) {
        encode(entry.getKey());
        encode(entry.getValue());
      }
    } else if (value instanceof Collection) {
      frame.writeShort(LIST);
      frame.writeInt(((Collection) value).size());
      for (Object item : (Collection) value) encode(item);
    } else if (value instanceof Date) {
      frame.writeShort(DATE);
      frame.writeDouble(((Date) value).getTime());
    } else {
      Writable writable = writableOf(value);
      Integer known = classNumbers.putIfAbsent(writable.getClass(), classNumbers.size());
      frame.writeShort(known == null ? NEW_CLASS : known);
      if (known == null) Text.writeString(frame, writable.getClass().getName());
      writable.write(scratch.reset());
      frame.writeInt(scratch.getLength());
      frame.write(scratch.getData(), 0, scratch.getLength());
    }
  }

  static Writable writableOf(Object value) throws IOException {
    if (value == null) return NullWritable.get();
    if (value instanceof Writable) return (Writable) value;
    if (value instanceof java.math.BigDecimal) return new Text(((java.math.BigDecimal) value).toPlainString());
    if (value instanceof CharSequence) return new Text(value.toString());
    if (value instanceof Boolean) return new BooleanWritable((Boolean) value);
    if (value instanceof byte[]) return new BytesWritable((byte[]) value);
    if (value instanceof Double || value instanceof Float) return new DoubleWritable(((Number) value).doubleValue());
    if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return new LongWritable(((Number) value).longValue());
    }
    throw new IOException(value.getClass().getName() + " is not a Writable. Give a keyConverter or valueConverter for it");
  }

  interface Sink { void accept(Object key, Object value) throws Exception; }
  interface Rows { void drainTo(Sink sink) throws Exception; }

  /** What differs between Hadoop's two APIs. */
  interface Api {
    List splits() throws Exception;
    String[] hostsOf(Object split) throws Exception;
    void read(Object split, TaskAttemptID attempt, Sink sink) throws Exception;
    void checkOutput() throws Exception;
    org.apache.hadoop.mapreduce.OutputCommitter committer(TaskAttemptID attempt) throws Exception;
    void write(TaskAttemptContext context, Rows rows) throws Exception;
  }

  /** org.apache.hadoop.mapred */
  class OldApi implements Api {
    final Object format = make(settings.get("format"));

    OldApi() throws Exception {}

    public List splits() throws Exception { return Arrays.asList(((InputFormat) format).getSplits(conf, number("minPartitions"))); }
    public String[] hostsOf(Object split) throws Exception { return ((InputSplit) split).getLocations(); }
    public void checkOutput() throws Exception { ((OutputFormat) format).checkOutputSpecs(fileSystem(), conf); }
    public org.apache.hadoop.mapreduce.OutputCommitter committer(TaskAttemptID attempt) { return conf.getOutputCommitter(); }

    public void read(Object split, TaskAttemptID attempt, Sink sink) throws Exception {
      RecordReader reader = ((InputFormat) format).getRecordReader((InputSplit) split, conf, Reporter.NULL);
      for (Object key = reader.createKey(), value = reader.createValue(); reader.next(key, value); ) sink.accept(key, value);
      reader.close();
    }

    public void write(TaskAttemptContext context, Rows rows) throws Exception {
      String name = String.format(Locale.ROOT, "part-%05d", number("partition"));
      RecordWriter writer = ((OutputFormat) format).getRecordWriter(fileSystem(), conf, name, Reporter.NULL);
      rows.drainTo(writer::write);
      writer.close(Reporter.NULL);
    }
  }

  org.apache.hadoop.fs.FileSystem fileSystem() throws IOException {
    Path output = FileOutputFormat.getOutputPath(conf);
    return output == null ? org.apache.hadoop.fs.FileSystem.get(conf) : output.getFileSystem(conf);
  }

  /** org.apache.hadoop.mapreduce */
  class NewApi implements Api {
    Object format = make(settings.get("format"));

    NewApi() throws Exception {}

    org.apache.hadoop.mapreduce.InputFormat input() { return (org.apache.hadoop.mapreduce.InputFormat) format; }
    org.apache.hadoop.mapreduce.OutputFormat output() { return (org.apache.hadoop.mapreduce.OutputFormat) format; }

    public List splits() throws Exception { return input().getSplits(context(attempt(TaskType.MAP, 0, 0))); }
    public String[] hostsOf(Object split) throws Exception { return ((org.apache.hadoop.mapreduce.InputSplit) split).getLocations(); }
    public void checkOutput() throws Exception { output().checkOutputSpecs(context(outputAttempt(0, 0))); }

    public org.apache.hadoop.mapreduce.OutputCommitter committer(TaskAttemptID attempt) throws Exception {
      // A FileOutputFormat keeps the first committer that it made, with that attempt's folder.
      format = make(settings.get("format"));
      return output().getOutputCommitter(context(attempt));
    }

    public void read(Object split, TaskAttemptID attempt, Sink sink) throws Exception {
      org.apache.hadoop.mapreduce.InputSplit part = (org.apache.hadoop.mapreduce.InputSplit) split;
      org.apache.hadoop.mapreduce.RecordReader reader = input().createRecordReader(part, context(attempt));
      for (reader.initialize(part, context(attempt)); reader.nextKeyValue(); ) sink.accept(reader.getCurrentKey(), reader.getCurrentValue());
      reader.close();
    }

    public void write(TaskAttemptContext context, Rows rows) throws Exception {
      org.apache.hadoop.mapreduce.RecordWriter writer = output().getRecordWriter(context);
      rows.drainTo(writer::write);
      writer.close(context);
    }
  }
}
