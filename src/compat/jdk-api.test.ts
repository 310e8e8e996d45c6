// Expected releases are those of the Javadoc's `@since` and `@Deprecated`, and of the JEPs named.
import { describe, expect, test } from "vitest";
import { hasRelease, loadJdkApi, type JdkMember } from "./jdk-api.ts";

const api = await loadJdkApi();

function member(reference: string): JdkMember | undefined {
  const [owner = "", name = "", descriptor = ""] = reference.split(/[.:]/);
  return api.classNamed(owner)?.member(name, descriptor);
}

describe("the release that added a member", () => {
  test.each([
    ["a covariant return is new", "java/nio/ByteBuffer.flip:()Ljava/nio/ByteBuffer;", 9],
    ["the inherited form is old", "java/nio/ByteBuffer.flip:()Ljava/nio/Buffer;", 8],
    ["a later override is not new", "java/util/ArrayList.hashCode:()I", 8],
    ["a new supertype's method was there before", "java/util/Deque.getFirst:()Ljava/lang/Object;", 8],
    ["a new supertype brings new methods", "java/util/Vector.getFirst:()Ljava/lang/Object;", 21],
    ["a hidden superclass is searched", "java/lang/StringBuilder.setLength:(I)V", 8],
    ["a default method reaches old classes", "java/lang/StringBuilder.isEmpty:()Z", 15],
    ["a class's own method predates the default", "java/lang/String.isEmpty:()Z", 8],
    ["an interface has Object's methods", "java/lang/Runnable.toString:()Ljava/lang/String;", 8],
    ["any descriptor fits invokeExact", "java/lang/invoke/MethodHandle.invokeExact:(IJ)V", 8],
    ["any descriptor fits a VarHandle", "java/lang/invoke/VarHandle.compareAndSet:([III)Z", 9],
    ["a field", "java/io/ObjectStreamConstants.SERIAL_FILTER_PERMISSION:Ljava/io/SerializablePermission;", 9],
    ["Java 8 had Unsafe", "sun/misc/Unsafe.getInt:(J)I", 8],
    ["Java 8 had the compiler's trees", "com/sun/source/tree/ClassTree.getKind:()Lcom/sun/source/tree/Tree$Kind;", 8],
    ["ALPN was backported", "javax/net/ssl/SSLEngine.getApplicationProtocol:()Ljava/lang/String;", 8],
    ["KEM was backported", "javax/crypto/KEM.getAlgorithm:()Ljava/lang/String;", 17],
    ["the last release is covered", "java/io/Reader.readAllAsString:()Ljava/lang/String;", 25],
  ])("%s", (_, reference, since) => {
    expect(member(reference)).toMatchObject({ since, removedIn: undefined });
  });
});

test.each([
  "java/util/ArrayList.of:()Ljava/util/List;",
  "java/lang/Integer.<init>:()V",
  "java/lang/invoke/MethodHandle.invokeWithArguments:(I)V",
  "java/lang/String.__proto__:()V",
])("%s does not resolve", (reference) => {
  expect(member(reference)).toBeUndefined();
});

test("removal and deprecation for removal have their releases", () => {
  expect(api.classNamed("javax/xml/bind/JAXBContext")).toMatchObject({ since: 8, removedIn: 11 });
  expect(api.classNamed("java/lang/SecurityManager")).toMatchObject({ deprecatedForRemovalSince: 17 });
  expect(member("java/lang/Thread.destroy:()V")).toMatchObject({ removedIn: 11 });
  expect(member("java/lang/Thread.suspend:()V")).toMatchObject({ deprecatedForRemovalSince: 14, removedIn: 23 });
  expect(member("java/util/Date.getYear:()I")).toMatchObject({ deprecatedForRemovalSince: undefined });
});

test("virtual threads are a preview in 19 and 20 (JEPs 425, 436 and 444)", () => {
  const { preview = 0 } = member("java/lang/Thread.isVirtual:()Z") ?? {};
  expect([18, 19, 20, 21].filter((release) => hasRelease(preview, release))).toEqual([19, 20]);
});

test.each([
  ["java/util", { kind: "exported", module: "java.base", removedIn: undefined }],
  ["javax/xml/bind", { kind: "exported", module: "java.xml.bind", removedIn: 11 }],
  ["sun/misc", { kind: "unsupported", module: "jdk.unsupported" }],
  ["sun/nio/ch", { kind: "internal", module: "java.base" }],
  ["com/sun/image/codec/jpeg", { kind: "removed-internal" }],
  ["com/sun/xml/internal/bind/v2", { kind: "removed-internal" }],
])("the package %s is known", (name, facts) => {
  expect(api.packageNamed(name)).toMatchObject(facts);
});

test.each(["com/sun/jna", "com/sun/xml/bind", "javax/servlet", "javafx/scene", "__proto__", ""])(
  "the package '%s' is not the JDK's",
  (name) => {
    expect(api.packageNamed(name)).toBeUndefined();
  },
);
