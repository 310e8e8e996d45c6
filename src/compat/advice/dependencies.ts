/** Finding, adding and excluding a dependency. Words in capitals are for the user to fill in. */
import type { Snippet } from "../finding.ts";
import type { About } from "./about.ts";
import { block, command, element, gradle, gradleCommand, maven, plainName, tag } from "./snippet.ts";

/** What left the JDK, and the last libraries that keep the same package names. The first match counts. */
const REPLACEMENTS: readonly (readonly [packages: RegExp, ...coordinates: string[]])[] = [
  [/^javax\/xml\/bind\//, "jakarta.xml.bind:jakarta.xml.bind-api:2.3.3", "org.glassfish.jaxb:jaxb-runtime:2.3.9"],
  [/^javax\/(xml\/ws|jws)\//, "com.sun.xml.ws:jaxws-rt:2.3.7"],
  [/^javax\/xml\/soap\//, "com.sun.xml.messaging.saaj:saaj-impl:1.5.3"],
  [/^javax\/activation\//, "com.sun.activation:jakarta.activation:1.2.2"],
  [
    /^javax\/annotation\/(Generated|PostConstruct|PreDestroy|Resource)/,
    "jakarta.annotation:jakarta.annotation-api:1.3.5",
  ],
  [/^javax\/transaction\/(?!xa\/)/, "jakarta.transaction:jakarta.transaction-api:1.3.3"],
  [
    /^(org\/omg|javax\/rmi\/CORBA|javax\/activity)\/|^javax\/rmi\/Portable/,
    "org.glassfish.corba:glassfish-corba-orb:4.2.5",
  ],
  [/^jdk\/nashorn\//, "org.openjdk.nashorn:nashorn-core:15.4"],
];

/** `subject` is a class, a member or a package. */
export function replacementsFor(subject: string = ""): readonly string[] {
  const path = `${subject.replaceAll(".", "/")}/`;
  const [, ...coordinates] = REPLACEMENTS.find(([packages]) => packages.test(path)) ?? [undefined];
  return coordinates;
}

function mavenCoordinates(coordinates: string): string[] {
  return coordinates.split(":").map((part, at) => tag(["groupId", "artifactId"][at] ?? "version", part));
}

export function addSnippets(libraries: readonly string[]): Snippet[] {
  const title = "Add the library";
  return [
    ...gradle(title, block("dependencies", ...libraries.map((one) => `implementation("${one}")`))),
    maven(
      `${title}, under <dependencies> in pom.xml`,
      libraries.map((one) => element("dependency", ...mavenCoordinates(one))).join("\n"),
    ),
    command("Run with its jars in lib (on Windows, ; in place of :)", 'java -cp "app.jar:lib/*" Main'),
  ];
}

export function findSnippets(subject: string = ""): Snippet[] {
  // A nested class is in the jar of its outer class, and a member in that of its owner.
  const owner = subject.includes(":") ? subject.replace(/\..*/s, "") : subject.replace(/\.class$/, "");
  const name = plainName(owner.replace(/\$.*/s, "").replaceAll(".", "/"), "PACKAGE/CLASS");
  const title = "See what brings a library in";
  return [
    ...gradleCommand(title, "./gradlew dependencyInsight --configuration runtimeClasspath --dependency ARTIFACT"),
    maven(title, "mvn dependency:tree -Dverbose -Dincludes=GROUP:ARTIFACT"),
    command("List the jars in lib that hold it", `grep -lF ${name} lib/*.jar`),
  ];
}

export function excludeSnippets(): Snippet[] {
  const title = "Leave a library out";
  const exclusion = element("exclusions", element("exclusion", ...mavenCoordinates("GROUP:ARTIFACT")));
  return [
    ...gradle(
      title,
      block("configurations.configureEach", 'exclude(group = "GROUP", module = "ARTIFACT")'),
      block("configurations.configureEach", 'exclude(group: "GROUP", module: "ARTIFACT")'),
    ),
    maven(`${title}, in the <dependency> that brings it in`, exclusion),
  ];
}

/** Coordinates may hold hyphens, which are as harmless inside a name as its other letters. */
function libraryName(library: About["maven"]): string {
  const name = library && `${library.group}:${library.artifact}`;
  return name && /^\w[\w.-]{0,150}:\w[\w.-]{0,150}$/.test(name) ? name : "GROUP:ARTIFACT";
}

export function pinSnippets(library?: About["maven"]): Snippet[] {
  const coordinates = `${libraryName(library)}:VERSION`;
  const title = "Choose the library's VERSION";
  const dependency = element("dependency", ...mavenCoordinates(coordinates));
  return [
    ...gradle(title, block("configurations.configureEach", `resolutionStrategy.force("${coordinates}")`)),
    maven(`${title}, in pom.xml`, element("dependencyManagement", element("dependencies", dependency))),
  ];
}
