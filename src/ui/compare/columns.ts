import type { ChangeRow, Level, MemberRow } from "../../compare/protocol.ts";
import { plainText, type Rich, type Span } from "../../views/rich.ts";
import type { Column } from "../table/column.ts";

const STATUS_TONES = { added: "string", removed: "error", changed: "member", unreadable: "warning" } as const;
/** The text below the table has room for it. */
const CITATION = / \(Java Language Specification [\d.]+\)/g;
export const LEVELS: Readonly<Record<Level, Span>> = {
  break: { text: "breaks", tone: "error", title: "Code compiled against the old version can fail to link" },
  caution: { text: "caution", tone: "warning", title: "Old code still links, but may behave differently" },
  internal: { text: "internal", tone: "muted", title: "Only a Kotlin internal declaration is affected" },
  safe: { text: "safe", tone: "muted", title: "Old code still finds it, in a supertype" },
};

/** The pointer shows what a narrow column cuts off. */
function titled(text: Rich): Rich {
  const title = plainText(text);
  return text.map((part) => (typeof part === "string" ? { text: part, title } : { ...part, title }));
}

function columnsOf<Row extends ChangeRow>(header: string, what: (row: Row) => string): Column<Row>[] {
  return [
    {
      header: "Change",
      width: "5.5rem",
      phoneWidth: "4.75rem",
      value: ({ status }) => [{ text: status, tone: STATUS_TONES[status] }],
    },
    { header: "Impact", width: "4.25rem", value: ({ level }) => level && [LEVELS[level]] },
    { header, width: "minmax(10rem, 1fr)", className: "code", value: ({ name }) => titled(name) },
    { header: "What", width: "minmax(8rem, 1fr)", phoneWidth: "hidden", value: (row) => titled([what(row)]) },
  ];
}

export const CLASS_COLUMNS = columnsOf<ChangeRow>("Class", ({ what }) => what);
export const MEMBER_COLUMNS = columnsOf<MemberRow>(
  "Member",
  ({ what, reason }) => reason.replace(CITATION, "") || what,
);
