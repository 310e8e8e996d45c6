import { expect, test } from "vitest";
import { decodeInstructions, findAttribute, parseClass } from "../classfile/index.ts";
import { Layout } from "../classfile/layout.ts";
import { classesIn } from "../classfile/test-support.ts";
import { ClassIndex } from "./class-index.ts";
import { Role, roleOf, targetOf, targetsMember } from "./rows.ts";
import { SegmentBuilder } from "./segment-builder.ts";
import { Ref } from "./symbols.ts";

const builder = new SegmentBuilder();

function indexOf(...jars: string[]) {
  const index = new ClassIndex();
  jars.forEach((jar, source) => {
    const classes = [...classesIn(jar).values()];
    classes.forEach((bytes, at) => builder.add(at, new Layout(bytes)));
    index.add(source, [...classes.keys()], builder.finish());
  });
  return index;
}

/** Each site of a class as "member pc role target". */
function sitesOf(index: ClassIndex, name: string) {
  const { symbols } = index;
  const [one] = index.named(symbols.idOf(name));
  return Array.from(one.rows.sites.subarray(one.firstSite, one.endSite), (packed, at) => {
    const member = one.memberOf(one.firstSite + at);
    const role = Object.keys(Role).find((key) => Role[key] === roleOf(packed));
    const ids = targetsMember(roleOf(packed))
      ? Object.values(Ref).map((part) => symbols.refPart(targetOf(packed), part))
      : [targetOf(packed)];
    const holder = member === undefined ? "class" : symbols.text(one.member(member, "name"));
    return `${holder} ${one.rows.pcs[one.firstSite + at]} ${role} ${ids.map((id) => symbols.text(id)).join(" ")}`;
  });
}

// From javap, and the source of shop.jar.
const OF_CART = [
  "class 65535 extends java/lang/Object",
  "clear$shop 1 callVirtual shop/Cart getItems ()Ljava/util/List;",
  "clear$shop 4 callInterface java/util/List clear ()V",
  "LIMIT 65535 number 10",
  "getOwner 65535 annotation Lorg/jetbrains/annotations/NotNull;",
  expect.stringMatching(/^class \d kotlinFunction checkout$/),
  expect.stringMatching(/^class \d kotlinProperty label$/),
];

test("a class's calls, constants, annotations and Kotlin names are indexed", () => {
  expect(sitesOf(indexOf("samples/shop.jar"), "shop/Cart")).toEqual(expect.arrayContaining(OF_CART));
});

test("the walk by offsets finds each member reference where the full decoder does", () => {
  for (const jar of ["classes/java.jar", "classes/generated.jar", "classes/kotlin.jar", "samples/edges.jar"]) {
    const index = indexOf(jar);
    for (const bytes of classesIn(jar).values()) {
      const { name, methods, pool } = parseClass(bytes);
      const decoded = methods.flatMap((method) => {
        const code = findAttribute(method.attributes, "Code");
        return (code ? decodeInstructions(code).instructions : []).flatMap(({ pc, index: operand }) => {
          const ref = pool.tryMemberRef(operand ?? 0);
          return ref ? `${method.name} ${pc} ${ref.owner} ${ref.name} ${ref.descriptor}` : [];
        });
      });
      const role = / (call\w+|read\w*|write\w*) (?=\S+ \S+ \S+$)/;
      expect(sitesOf(index, name).flatMap((line) => (role.test(line) ? line.replace(role, " ") : []))).toEqual(decoded);
    }
  }
});

test("closing a source frees its symbols and leaves the others whole", () => {
  const index = indexOf("classes/java.jar", "samples/shop.jar");
  index.keepOnly((source) => source === 1);
  expect(index.symbols.idOf("demo/Flow")).toBe(-1);
  expect(sitesOf(index, "shop/Cart")).toEqual(expect.arrayContaining(OF_CART));
});
