// Runs one command for each line of stdin with HBase's own client, and prints one line in answer.
import java.util.*;
import org.apache.hadoop.hbase.*;
import org.apache.hadoop.hbase.client.*;
import org.apache.hadoop.hbase.util.Bytes;

public class HBaseShell {
  public static void main(String[] args) throws Exception {
    try (Connection connection = ConnectionFactory.createConnection()) {
      for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
        System.out.println("answer " + run(connection, lines.nextLine().split(" ")));
      }
    } finally {
      System.exit(0);
    }
  }

  static Object run(Connection connection, String[] words) throws Exception {
    Admin admin = connection.getAdmin();
    TableName table = TableName.valueOf(words[1]);
    byte[][] keys = Arrays.stream(words).skip(2).map(Bytes::toBytesBinary).toArray(byte[][]::new);
    switch (words[0]) {
      case "create":
        TableDescriptor descriptor = TableDescriptorBuilder.newBuilder(table).setColumnFamily(ColumnFamilyDescriptorBuilder.of("f")).build();
        if (keys.length == 0) admin.createTable(descriptor);
        else admin.createTable(descriptor, keys);
        return "";
      case "get":
        return Bytes.toStringBinary(connection.getTable(table).get(new Get(keys[0])).getValue(Bytes.toBytes("f"), keys[1]));
      case "split":
        admin.splitRegionAsync(locate(connection, table, keys[0]).getRegion().getRegionName(), keys[0]).get();
        return admin.getRegions(table).size();
      default:
        HRegionLocation before = locate(connection, table, keys[0]);
        ServerName other = admin.getRegionServers().stream().filter(server -> !server.equals(before.getServerName())).findAny().get();
        admin.move(before.getRegion().getEncodedNameAsBytes(), other);
        while (!other.equals(locate(connection, table, keys[0]).getServerName())) Thread.sleep(100);
        return "moved";
    }
  }

  static HRegionLocation locate(Connection connection, TableName table, byte[] key) throws Exception {
    return connection.getRegionLocator(table).getRegionLocation(key, true);
  }
}
