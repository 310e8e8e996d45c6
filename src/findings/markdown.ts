/** The report for a bug tracker. */
import { SEVERITIES } from "../compat/finding.ts";
import { visible } from "../views/visible.ts";
import type { Report, ReportFinding, ReportSource } from "../workspace/report.ts";

/** An issue tracker takes about 65,000 characters. */
const MOST_ROWS = 60;
const LONGEST_TEXT = 400;

/** Text from a file goes in a code span, where no Markdown, HTML, mention or bare link is live. */
function code(text: string): string {
  const shown = visible(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
  // A backtick would end the span, and a bar the table's cell.
  return shown === "" ? "" : `\`${shown.replaceAll("`", "\\u0060").replaceAll("|", "\\u007c")}\``;
}

function table<Row>(
  title: string,
  head: readonly string[],
  rows: readonly Row[],
  cells: (row: Row) => string[],
): string[] {
  if (rows.length === 0) return [];
  const lines = [head, head.map(() => "---"), ...rows.slice(0, MOST_ROWS).map(cells)];
  const more = rows.length > MOST_ROWS ? [`And ${rows.length - MOST_ROWS} more.`] : [];
  return [`### ${title}`, lines.map((line) => `| ${line.join(" | ")} |`).join("\n"), ...more];
}

function sourceCells({ path, minimumJava, majors, kotlinMetadata, preview }: ReportSource): string[] {
  const versions = Object.entries(majors).map(([major, count]) => `${major} (${count})`);
  const java = `${minimumJava ?? ""}${preview ? " (preview)" : ""}`;
  return [code(path), java, versions.join(", "), Object.keys(kotlinMetadata).map(code).join(", ")];
}

function findingCells({ severity, kind, source, entry, message }: ReportFinding): string[] {
  return [severity, kind, code(source ?? ""), code(entry ?? ""), code(message)];
}

export function toMarkdown({ minimumJava, target = {}, sources, findings }: Report): string {
  const tools = Object.entries({ Java: target.java, Kotlin: target.kotlin, Gradle: target.gradle, AGP: target.agp });
  const chosen = tools.flatMap(([tool, version]) =>
    version === undefined ? [] : [`${tool} ${code(String(version))}`],
  );
  const problems = sources.flatMap(({ path, problems: own }) => own.map(({ message }) => [code(path), code(message)]));
  const byNeed = sources.toSorted((a, b) => (b.minimumJava ?? 0) - (a.minimumJava ?? 0));
  const worstFirst = SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level));
  return `${[
    "## Classlens report",
    minimumJava === null ? "No class sets a minimum Java." : `**Needs Java ${minimumJava}.**`,
    ...(chosen.length > 0 ? [`Target: ${chosen.join(", ")}.`] : []),
    ...table("Files", ["File", "Java", "Major versions (classes)", "Kotlin metadata"], byNeed, sourceCells),
    ...table("Findings", ["Severity", "Kind", "File", "Entry", "What"], worstFirst, findingCells),
    ...table("Could not be read", ["File", "Cause"], problems, (cells) => cells),
  ].join("\n\n")}\n`;
}
