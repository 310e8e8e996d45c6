import type { ClassContext } from "../class-context.ts";
import type { Details } from "../rich.ts";
import { attributeItems, factItems } from "./attribute-items.ts";
import { headerItems } from "./header-items.ts";
import type { ClassRow, Item } from "./item.ts";
import { findMemberDetails, memberHeading, memberItems } from "./member-items.ts";

export interface ClassTable {
  readonly rows: readonly ClassRow[];
}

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
  return { rows: items.map(({ row }) => row) };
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
