import { describe, expect, test } from "vitest";
import { file, zip } from "../../workspace/test-support.ts";
import { assemble, entriesOf, findingsIn, jarOf, linesIn, type ClassSpec } from "./test-classes.ts";

// The releases are those of each API's `@since` and `@Deprecated` in the JDK's documentation.
const IS_BLANK = "java/lang/String.isBlank:()Z";
const JAXB = "javax/xml/bind/JAXBContext";
const user = (...code: string[]): ClassSpec => ({ name: "demo/U", code });
const blank = user(`invokevirtual ${IS_BLANK}`);

describe("newer API", () => {
  test.each([
    [undefined, "error"],
    [8, "error"],
    [10, "error"],
    [11, "note"],
    [30, "note"],
  ])("on target %s is an %s", async (java, severity) => {
    expect(await linesIn(jarOf(blank), java)).toEqual([`${severity} newer-api ${IS_BLANK}`]);
  });

  test("is fine in a class that is new enough, and a class that cannot load is not judged", async () => {
    expect(await linesIn(jarOf({ ...blank, java: 11 }))).toEqual([]);
    expect(await linesIn(jarOf({ ...blank, java: 10 }), 8)).toEqual([]);
  });

  test("is only a note without a target where the application around it needs that Java anyway", async () => {
    const library = zip(entriesOf([blank]));
    const linesFor = (java: number): Promise<string[]> => {
      const own = entriesOf([{ name: "app/Main", java }], "BOOT-INF/classes/");
      return linesIn(file("app.jar", zip({ ...own, "BOOT-INF/lib/b.jar": library })));
    };
    expect(await linesFor(11)).toEqual([`note newer-api ${IS_BLANK}`]);
    expect(await linesFor(10)).toEqual([`error newer-api ${IS_BLANK}`]);
  });

  // Virtual threads were a preview in 19 and 20, and final in 21 (JEPs 425, 436 and 444).
  test.each([
    [17, 17, "error"],
    [17, 19, "warning"],
    [20, 20, "warning"],
    [20, undefined, "warning"],
    [17, 21, "note"],
  ])("dates from its final release: a Java %i class on %s gets a(n) %s", async (own, java, severity) => {
    const virtual = { ...user("invokevirtual java/lang/Thread.isVirtual:()Z"), java: own };
    expect(await findingsIn(jarOf(virtual), java)).toMatchObject([{ severity, facts: { release: 21 } }]);
  });

  test("is not a preview API in a class that is marked as preview, nor a reflective one", async () => {
    const marked = assemble({ ...user("invokevirtual java/lang/Thread.isVirtual:()Z"), java: 19 }).fill(0xff, 4, 6);
    expect(await linesIn(file("U.class", marked), 19)).toEqual([]);
    expect(await linesIn(jarOf({ ...user("new com/sun/source/tree/AnyPatternTree"), java: 21 }), 21)).toEqual([]);
  });

  test("is one finding a class, at the first instruction, and counts method handles", async () => {
    const [only, ...rest] = await findingsIn(
      jarOf(user("string x", `handle ${IS_BLANK}`, `invokevirtual ${IS_BLANK}`)),
    );
    expect(rest).toEqual([]);
    expect(only).toMatchObject({ facts: { release: 11, count: 2 }, where: { position: { method: "run()V", pc: 3 } } });
  });

  test("is found through an open subclass, unless that declares it", async () => {
    const stream = { name: "demo/In", extends: "java/io/InputStream" };
    const caller = user("invokevirtual demo/In.readAllBytes:()[B");
    expect(await linesIn(jarOf(caller, stream))).toEqual(["error newer-api java/io/InputStream.readAllBytes:()[B"]);
    expect(await linesIn(jarOf(caller, { ...stream, methods: ["readAllBytes:()[B"] }))).toEqual([]);
  });

  test("is not hidden by an open class in java.*", async () => {
    const fake = { name: "java/lang/String", methods: ["isBlank:()Z"] };
    expect(await linesIn(jarOf(blank, fake))).toEqual([`error newer-api ${IS_BLANK}`]);
  });

  test("leaves array methods, polymorphic calls and signatures alone, but not an array's element", async () => {
    const calls = user(
      "invokevirtual [I.clone:()Ljava/lang/Object;",
      "invokevirtual java/lang/invoke/MethodHandle.invokeExact:(IJ)Z",
    );
    expect(await linesIn(jarOf({ ...calls, java: 7, signature: "Ljava/lang/Record;" }))).toEqual([]);
    const modules = user("invokevirtual [Ljava/lang/Module;.clone:()Ljava/lang/Object;");
    expect(await linesIn(jarOf(modules))).toEqual(["error newer-api java/lang/Module"]);
  });

  test("in a multi-release jar is judged in the variant that loads, against its folder", async () => {
    const entries = { ...entriesOf([blank]), ...entriesOf([blank], "META-INF/versions/11/") };
    const jar = file("a.jar", zip({ "META-INF/MANIFEST.MF": "Multi-Release: true\n", ...entries }));
    expect(await linesIn(jar)).toEqual([`error newer-api ${IS_BLANK}`]);
    expect(await linesIn(jar, 17)).toEqual([]);
  });
});

describe("a use that may be guarded is a warning", () => {
  const probe = "invokestatic java/lang/Class.forName:(Ljava/lang/String;)Ljava/lang/Class;";
  const call = `invokevirtual ${IS_BLANK}`;
  test.each<[string, ClassSpec[]]>([
    ["NoSuchMethodError caught", [{ ...blank, catches: "java/lang/NoSuchMethodError" }]],
    ["Throwable caught", [{ ...blank, catches: "java/lang/Throwable" }]],
    ["version read", [user("string java.specification.version", call)]],
    ["Class.forName", [user(probe, call)]],
    ["named for a release", [{ ...blank, name: "demo/Java11Strings" }]],
    ["loaded by name", [blank, { name: "demo/Loader", code: ["string demo.U"] }]],
    ["outer class probes", [{ ...blank, name: "demo/U$Holder" }, user(probe)]],
    ["only caller probes", [blank, { name: "demo/Caller", code: [probe, "invokevirtual demo/U.run:()V"] }]],
  ])("%s", async (_, specs) => {
    expect(await linesIn(jarOf(...specs), 8)).toEqual([`warning newer-api ${IS_BLANK}`]);
  });

  test("but Exception catches no linkage error", async () => {
    expect(await linesIn(jarOf({ ...blank, catches: "java/lang/Exception" }), 8)).toEqual([
      `error newer-api ${IS_BLANK}`,
    ]);
  });
});

describe("removed, deprecated and internal API", () => {
  test.each([
    [undefined, "warning"],
    [8, "note"],
    [11, "error"],
  ])("JAXB on target %s is a %s", async (java, severity) => {
    expect(await linesIn(jarOf(user(`new ${JAXB}`)), java)).toEqual([`${severity} removed-api ${JAXB}`]);
  });

  test("a jar may bring its own JAXB", async () => {
    expect(await linesIn(jarOf(user(`new ${JAXB}`), { name: JAXB }), 17)).toEqual([]);
  });

  test("deprecation for removal gives its release, and no alarm past the history", async () => {
    const spec = user("invokespecial java/lang/Object.finalize:()V");
    expect(await findingsIn(jarOf(spec), 21)).toMatchObject([
      { kind: "deprecated-for-removal", severity: "warning", facts: { release: 18 } },
    ]);
    const unknown = [{ severity: "note", message: expect.stringContaining("unknown") }];
    expect(await findingsIn(jarOf(spec), 27)).toMatchObject(unknown);
    expect(await findingsIn(jarOf({ ...user("invokevirtual java/lang/String.later:()V"), java: 27 }))).toMatchObject(
      unknown,
    );
  });

  test("an internal class names its flag, which sun.misc.Unsafe does not need", async () => {
    const found = await findingsIn(jarOf(user("new sun/nio/ch/DirectBuffer", "new sun/misc/Unsafe")), 17);
    expect(found.map(({ kind, severity, facts }) => [kind, severity, facts])).toEqual([
      ["internal-api", "error", { addExports: "java.base/sun.nio.ch" }],
      ["internal-api", "note", {}],
    ]);
  });
});
