import type { Snippet } from "../finding.ts";

/** Marks snippets as one of several fixes. */
export function asWay(way: string, snippets: readonly Snippet[]): Snippet[] {
  return snippets.map((snippet) => ({ ...snippet, way }));
}

/** The same step in both of Gradle's languages. `file` is the Groovy script's name. */
export function gradle(
  title: string,
  kotlin: string,
  groovy: string = kotlin,
  file: string = "build.gradle",
): Snippet[] {
  return [
    { tool: "Gradle (Kotlin)", title: `${title}, in ${file}.kts`, code: kotlin },
    { tool: "Gradle (Groovy)", title: `${title}, in ${file}`, code: groovy },
  ];
}

/** For a command, which is the same whatever the language of the scripts. */
export function gradleCommand(title: string, code: string): Snippet[] {
  return [
    { tool: "Gradle (Kotlin)", title, code },
    { tool: "Gradle (Groovy)", title, code },
  ];
}

export function maven(title: string, code: string): Snippet {
  return { tool: "Maven", title, code };
}

export function command(title: string, ...lines: string[]): Snippet {
  return { tool: "Command line", title, code: lines.join("\n") };
}

function indent(lines: readonly string[]): string {
  return lines.join("\n").replaceAll(/^/gm, "    ");
}

export function block(head: string, ...lines: string[]): string {
  return `${head} {\n${indent(lines)}\n}`;
}

export function tag(name: string, text: string | number): string {
  return `<${name}>${text}</${name}>`;
}

export function element(name: string, ...children: string[]): string {
  return `<${name}>\n${indent(children)}\n</${name}>`;
}

export function mavenPlugin(artifact: string, ...configuration: string[]): string {
  return element("plugin", tag("artifactId", artifact), element("configuration", ...configuration));
}

/**
 * A name from a file, if it means nothing to a shell, a build script or XML and cannot pass for an option. Anything
 * else gives way to the placeholder: no one quoting holds in all of those.
 */
export function plainName(name: string | undefined, placeholder: string): string {
  return name !== undefined && name.length <= 300 && /^\w[\w./]*$/.test(name) ? name : placeholder;
}
