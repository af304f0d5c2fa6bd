// A format as a user would write one, whose values are not Writables, with converters and a custom Writable.
import java.io.*;
import java.util.*;
import java.util.function.Function;
import org.apache.hadoop.io.*;
import org.apache.hadoop.mapred.*;

public class Planets implements InputFormat<Planets.Point, Optional<String>> {
  public static class Point implements Writable {
    public void write(DataOutput out) throws IOException { out.writeInt(3); out.writeUTF("é"); }
    public void readFields(DataInput in) {}
  }

  public static class Describe implements Function<Optional<String>, Object> {
    public Object apply(Optional<String> name) {
      Writable texts = new ArrayWritable(Text.class, new Writable[] {new Text("a")});
      return Map.of("name", name.get(), "facts", Arrays.asList(Long.MAX_VALUE, new java.math.BigDecimal("1.10"), new Date(5), null, new byte[] {-1}, texts));
    }
  }

  public static class Shout implements Function<Text, String> {
    public String apply(Text text) {
      if (text.toString().equals("boom")) throw new IllegalStateException("no shouting at boom");
      return text.toString().toUpperCase();
    }
  }

  public InputSplit[] getSplits(JobConf conf, int hint) throws IOException {
    if (!conf.get("planets.password").equals("right")) throw new IOException("wrong password " + conf.get("planets.password"));
    return new InputSplit[] {new FileSplit(new org.apache.hadoop.fs.Path("none"), 0, 0, new String[] {"mars.example"})};
  }

  public RecordReader<Point, Optional<String>> getRecordReader(InputSplit split, JobConf conf, Reporter reporter) {
    System.out.println("A format may print.");
    return new RecordReader<>() {
      int left = 1;
      public boolean next(Point key, Optional<String> value) { return left-- > 0; }
      public Point createKey() { return new Point(); }
      public Optional<String> createValue() { return Optional.of("Mars"); }
      public long getPos() { return 0; }
      public float getProgress() { return 0; }
      public void close() {}
    };
  }
}
