import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.nio.file.*;
import java.security.MessageDigest;
import java.util.*;
import java.util.spi.ToolProvider;

/**
 * Runs javap for javap-reference.ts. Each line of input names a file of requests, and each request gets a line in a
 * file beside it: in Base64, the text or its digest, then the complaint if javap failed.
 */
public class JavapServer {
  static final ToolProvider JAVAP = ToolProvider.findFirst("javap").orElseThrow();
  static final int BATCH = 32;

  record Result(String text, String failure) {}

  public static void main(String[] arguments) throws Exception {
    var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String command; (command = commands.readLine()) != null; ) {
      try (var in = new DataInputStream(new BufferedInputStream(new FileInputStream(command)));
          var answers = Files.newBufferedWriter(Path.of(command + ".answers"))) {
        boolean wantsText = in.readBoolean();
        var files = new ArrayList<String>();
        String switches = "";
        for (int left = in.readInt(); left >= 0; left--) {
          String next = left == 0 ? null : new String(in.readNBytes(in.readInt()), UTF_8);
          if (files.size() == BATCH || !switches.equals(next)) {
            for (var result : runEach(switches, files)) answers.write(encode(result, wantsText));
            files.clear();
          }
          if (next == null) break;
          switches = next;
          // Given a file, javap cannot prefer a class of the same name from elsewhere.
          String file = command + files.size() + ".class";
          // Overwriting in place is far quicker than truncating first.
          try (var sample = new RandomAccessFile(file, "rw")) {
            sample.write(in.readNBytes(in.readInt()));
            sample.setLength(sample.getFilePointer());
          }
          files.add(file);
        }
      }
      System.out.write(0);
      System.out.flush();
    }
  }

  /** Starting javap costs more than a class does, so classes share a run if all goes well and its text splits cleanly. */
  static List<Result> runEach(String switches, List<String> files) {
    if (files.size() > 1 && switches.equals("-v -p")) {
      var all = run(switches, files);
      var results = new ArrayList<Result>();
      for (int at = 0, start = 0; at < files.size() && all.failure.isEmpty(); at++) {
        boolean isLast = at == files.size() - 1;
        int end = isLast ? all.text.length() : all.text.indexOf("\nClassfile " + files.get(at + 1) + "\n", start) + 1;
        if (end == 0) break;
        results.add(new Result(all.text.substring(start, end), ""));
        start = end;
      }
      if (results.size() == files.size()) return results;
    }
    return files.stream().map(file -> run(switches, List.of(file))).toList();
  }

  static Result run(String switches, List<String> files) {
    var arguments = new ArrayList<>(List.of(switches.split(" ")));
    arguments.addAll(files);
    var log = new StringWriter();
    String failure = "";
    try (var writer = new PrintWriter(log)) {
      int status = JAVAP.run(writer, writer, arguments.toArray(String[]::new));
      if (status != 0) failure = "exit status " + status;
    } catch (RuntimeException | Error crash) {
      failure = crash.toString();
    }
    var text = log.toString();
    if (File.separatorChar == '\\') text = text.replace("\r\n", "\n");
    // Some errors, such as a malformed signature, leave the exit status at 0.
    if (text.startsWith("Error: ") || text.contains("\nError: ")) {
      failure = text.lines().filter(line -> line.startsWith("Error: ")).findFirst().orElseThrow();
    }
    // The command line sends this warning to standard error.
    if (text.startsWith("Warning: bad combination")) text = text.substring(text.indexOf('\n') + 1);
    return new Result(text, failure);
  }

  static String encode(Result result, boolean wantsText) throws Exception {
    String text = result.text;
    if (text.startsWith("Classfile ")) {
      text = "Classfile Sample.class\n  Last modified Jan 1, 2000" + text.substring(text.indexOf("; size "));
    }
    byte[] bytes = text.getBytes(UTF_8);
    var base64 = Base64.getEncoder();
    return base64.encodeToString(wantsText ? bytes : MessageDigest.getInstance("SHA-1").digest(bytes))
        + " " + base64.encodeToString(result.failure.getBytes(UTF_8)) + "\n";
  }
}
