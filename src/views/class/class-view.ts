import { isLarge, type ClassContext } from "../class-context.ts";
import { muted } from "../format/spans.ts";
import type { Details } from "../rich.ts";
import { attributeItems, factItems } from "./attribute-items.ts";
import { headerItems } from "./header-items.ts";
import type { ClassRow, Item } from "./item.ts";
import { findMemberDetails, firstMemberRows, memberHeading, memberItems } from "./member-items.ts";

interface ClassTable {
  readonly rows: readonly ClassRow[];
  /** Only the first rows are here, without their notes. */
  readonly isPartial?: true;
}

/** More than a screen shows. */
const FIRST_MEMBERS = 60;

const rowsOf = (items: readonly Item[]): ClassRow[] => items.map(({ row }) => row);

function itemsOf(context: ClassContext, fields: readonly Item[], methods: readonly Item[]): Item[] {
  return [
    ...headerItems(context),
    ...factItems(context),
    ...memberHeading(context, "field"),
    ...fields,
    ...memberHeading(context, "method"),
    ...methods,
    ...attributeItems(context),
  ];
}

export function classView(context: ClassContext): ClassTable {
  const items = itemsOf(context, memberItems(context, "field"), memberItems(context, "method"));
  return { rows: rowsOf(items) };
}

/** What can be shown at once: of a large class the first screen, of any other all. */
export function classStart(context: ClassContext): ClassTable {
  if (!isLarge(context.classFile)) return classView(context);
  const fields = firstMemberRows(context, "field", FIRST_MEMBERS);
  const methods = firstMemberRows(context, "method", FIRST_MEMBERS - fields.length);
  const rows = [
    ...rowsOf([...headerItems(context), ...factItems(context), ...memberHeading(context, "field")]),
    ...fields,
    ...rowsOf(methods.length > 0 ? memberHeading(context, "method") : []),
    ...methods,
    { id: "rest", name: [], value: [muted("Reading the rest…")] },
  ];
  return { rows, isPartial: true };
}

/** Undefined if the class has no such row. */
export async function classDetails(context: ClassContext, rowId: string): Promise<Details | undefined> {
  return (
    (await findMemberDetails(context, "method", rowId)) ??
    (await findMemberDetails(context, "field", rowId)) ??
    itemsOf(context, [], [])
      .find(({ row }) => row.id === rowId)
      ?.details()
  );
}
