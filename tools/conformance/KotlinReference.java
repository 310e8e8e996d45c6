import static java.nio.charset.StandardCharsets.US_ASCII;
import static kotlin.metadata.Attributes.*;
import static kotlin.metadata.jvm.JvmExtensionsKt.*;

import java.io.*;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.ClassFile;
import java.lang.classfile.attribute.RuntimeInvisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.stream.Stream;
import kotlin.metadata.*;
import kotlin.metadata.jvm.*;

/**
 * Answers each line of its input with a line of JSON, or with "!" and why the library failed. A request is
 * "class BYTES", "module BYTES" or "header K MV D1 D2...", with bytes and UTF-16BE strings in Base64.
 */
public final class KotlinReference {
  public static void main(String[] arguments) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    for (String line; (line = in.readLine()) != null; ) {
      var out = new StringBuilder();
      try {
        write(out, answer(line.split(" ", -1)));
      } catch (RuntimeException failure) {
        write(out.append('!'), failure + (failure.getCause() == null ? "" : ": " + failure.getCause()));
      }
      System.out.write(out.append('\n').toString().getBytes(US_ASCII));
      System.out.flush();
    }
  }

  static Object answer(String[] request) {
    return switch (request[0]) {
      case "class" -> readClass(Base64.getDecoder().decode(request[1]));
      case "module" -> KotlinDump.module(KotlinModuleMetadata.read(Base64.getDecoder().decode(request[1])));
      case "header" -> {
        int[] version = Stream.of(request[2].split("\\.")).mapToInt(Integer::parseInt).toArray();
        String[] d2 = Stream.of(request).skip(4).map(KotlinReference::text).toArray(String[]::new);
        var header = JvmMetadataUtil.Metadata(Integer.valueOf(request[1]), version, new String[] {text(request[3])}, d2, null, null, null);
        yield KotlinDump.content(KotlinClassMetadata.readLenient(header));
      }
      default -> throw new AssertionError(request[0]);
    };
  }

  static String text(String base64) {
    return ByteBuffer.wrap(Base64.getDecoder().decode(base64)).asCharBuffer().toString();
  }

  static Object readClass(byte[] bytes) {
    var annotation = ClassFile.of().parse(bytes).attributes().stream()
        .flatMap(attribute -> switch (attribute) {
          case RuntimeVisibleAnnotationsAttribute it -> it.annotations().stream();
          case RuntimeInvisibleAnnotationsAttribute it -> it.annotations().stream();
          default -> Stream.empty();
        })
        .filter(it -> it.className().equalsString("Lkotlin/Metadata;")).findFirst();
    if (annotation.isEmpty()) return null;
    var values = new HashMap<String, Object>();
    for (var element : annotation.get().elements()) values.put(element.name().stringValue(), plain(element.value()));
    int[] version = list(values, "mv").stream().mapToInt(it -> (Integer) it).toArray();
    var header = JvmMetadataUtil.Metadata((Integer) values.get("k"), version, list(values, "d1").toArray(new String[0]),
        list(values, "d2").toArray(new String[0]), (String) values.get("xs"), (String) values.get("pn"), (Integer) values.get("xi"));
    var metadata = KotlinClassMetadata.readLenient(header);
    return KotlinDump.of("k", header.k(), "mv", list(values, "mv"), "bv", list(values, "bv"), "xi", metadata.getFlags(),
        "pn", values.get("pn"), "xs", header.xs().isEmpty() ? null : header.xs(),
        "content", KotlinDump.content(metadata), "export", declarations(metadata));
  }

  static Object plain(AnnotationValue value) {
    if (value instanceof AnnotationValue.OfArray array) return KotlinDump.each(array.values(), KotlinReference::plain);
    return ((AnnotationValue.OfConstant) value).resolvedValue();
  }

  static List<?> list(Map<String, Object> values, String name) {
    return (List<?>) values.getOrDefault(name, List.of());
  }

  /** The keys that each declaration of the export must have. */
  static List<Object> declarations(KotlinClassMetadata metadata) {
    KmDeclarationContainer container = switch (metadata) {
      case KotlinClassMetadata.Class it -> it.getKmClass();
      case KotlinClassMetadata.FileFacade it -> it.getKmPackage();
      case KotlinClassMetadata.MultiFileClassPart it -> it.getKmPackage();
      default -> new KmPackage();
    };
    var all = new ArrayList<Object>();
    if (container instanceof KmClass owner) {
      var type = new KmType();
      type.setClassifier(new KmClassifier.Class(owner.getName()));
      for (var it : owner.getConstructors())
        all.add(declaration("constructor", "<init>", getSignature(it), getVisibility(it), Modality.FINAL, List.of(),
            it.getValueParameters(), type));
    }
    for (var it : container.getFunctions())
      all.add(declaration("function", it.getName(), getSignature(it), getVisibility(it), getModality(it),
          KotlinDump.modifiers(it), it.getValueParameters(), it.getReturnType()));
    for (var it : container.getProperties())
      all.add(declaration("property", it.getName(), getGetterSignature(it), getVisibility(it), getModality(it),
          KotlinDump.modifiers(it), List.of(), it.getReturnType()));
    for (var it : container.getTypeAliases())
      all.add(declaration("typealias", it.getName(), null, getVisibility(it), Modality.FINAL, List.of(), List.of(),
          it.getExpandedType()));
    return all;
  }

  static Object declaration(String kind, String name, JvmMethodSignature method, Visibility visibility, Modality modality,
      List<String> modifiers, List<KmValueParameter> parameters, KmType type) {
    var keywords = new TreeSet<>(modifiers);
    if (modality != Modality.FINAL) keywords.add(KotlinDump.word(modality));
    return KotlinDump.of("kind", kind, "name", name, "jvmMethod", KotlinDump.maybe(method, Object::toString),
        "visibility", KotlinDump.word(visibility).replace("-to-this", ""), "modifiers", keywords, "nullable", isNullable(type),
        "parameters", KotlinDump.each(parameters, it -> KotlinDump.of("name", it.getName(), "nullable", isNullable(it.getType()))));
  }

  static boolean saysNothing(Object value) {
    return value == null || Boolean.FALSE.equals(value) || value instanceof Collection<?> items && items.isEmpty();
  }

  /** JSON in ASCII with sorted keys, less those whose value is null, false or an empty list. */
  static void write(StringBuilder out, Object value) {
    switch (value) {
      case Map<?, ?> map -> {
        int start = out.append('{').length();
        new TreeMap<>(map).forEach((key, item) -> {
          if (!saysNothing(item)) write(out.append(out.length() > start ? ",\"" : "\"").append(key).append("\":"), item);
        });
        out.append('}');
      }
      case Collection<?> items -> {
        int start = out.append('[').length();
        for (Object item : items) write(out.append(out.length() > start ? "," : ""), item);
        out.append(']');
      }
      case String text -> {
        out.append('"');
        for (char it : text.toCharArray()) {
          if (it < ' ' || it > '~' || it == '"' || it == '\\') out.append("\\u").append(HexFormat.of().toHexDigits(it));
          else out.append(it);
        }
        out.append('"');
      }
      case null, default -> out.append(value);
    }
  }
}
