import type { ChangeRow, MemberRow } from "../../compare/protocol.ts";
import type { Column } from "../table/column.ts";

const STATUS_TONES = { added: "string", removed: "error", changed: "member", unreadable: "warning" } as const;
export const LEVELS = {
  break: { text: "breaks", tone: "error" },
  caution: { text: "caution", tone: "warning" },
  safe: { text: "safe", tone: "muted" },
} as const;

function columnsOf(header: string): Column<ChangeRow>[] {
  return [
    {
      header: "Change",
      width: "6rem",
      phoneWidth: "4.75rem",
      value: ({ status }) => [{ text: status, tone: STATUS_TONES[status] }],
    },
    { header: "Binary", width: "4.75rem", value: ({ level }) => level && [LEVELS[level]] },
    { header, width: "minmax(10rem, 3fr)", className: "code", value: ({ name }) => name },
  ];
}

export const CLASS_COLUMNS: readonly Column<ChangeRow>[] = [
  ...columnsOf("Class"),
  { header: "What", width: "minmax(8rem, 3fr)", phoneWidth: "hidden", value: ({ what }) => what },
];

export const MEMBER_COLUMNS: readonly Column<MemberRow>[] = [
  ...columnsOf("Member"),
  { header: "What", width: "minmax(8rem, 3fr)", phoneWidth: "hidden", value: ({ what, reason }) => reason || what },
];
