/** Options for the compiler and the JVM, and attributes of the manifest. */
import type { Snippet } from "../finding.ts";
import { block, command, element, gradle, maven, mavenPlugin, tag } from "./snippet.ts";

/** Gives one option to the compiler, the tests and the program. */
export function flagSnippets(title: string, flag: string, compilerExtra: string = ""): Snippet[] {
  const script = (tasksOf: (type: string) => string): string =>
    [
      block(`${tasksOf("JavaCompile")}.configureEach`, `options.compilerArgs.add("${flag}")`),
      ...["Test", "JavaExec"].map((type) => block(`${tasksOf(type)}.configureEach`, `jvmArgs("${flag}")`)),
    ].join("\n");
  const plugins = [
    mavenPlugin("maven-compiler-plugin", element("compilerArgs", tag("arg", flag))),
    mavenPlugin("maven-surefire-plugin", tag("argLine", flag)),
  ];
  return [
    ...gradle(
      title,
      script((type) => `tasks.withType<${type}>()`),
      script((type) => `tasks.withType(${type})`),
    ),
    maven(`${title}, under <plugins> in pom.xml`, plugins.join("\n")),
    command(title, `javac ${compilerExtra}${flag} -d out Main.java`, `java ${flag} -cp out Main`),
  ];
}

export function multiReleaseSnippets(): Snippet[] {
  const title = "Mark the jar as multi-release";
  const plugin = mavenPlugin(
    "maven-jar-plugin",
    element("archive", element("manifestEntries", tag("Multi-Release", "true"))),
  );
  return [
    ...gradle(
      title,
      block("tasks.jar", 'manifest.attributes("Multi-Release" to "true")'),
      block("jar", 'manifest.attributes("Multi-Release": "true")'),
    ),
    maven(`${title}, under <plugins> in pom.xml`, plugin),
    command(title, 'echo "Multi-Release: true" > extra.mf', "jar --update --file app.jar --manifest extra.mf"),
  ];
}
