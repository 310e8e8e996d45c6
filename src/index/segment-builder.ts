import { u2 } from "../classfile/bytes.ts";
import { MEMBER_HEADER, type Layout } from "../classfile/layout.ts";
import { internAttributeNames, writeAttributeSites } from "./attribute-sites.ts";
import { NONE } from "./byte-table.ts";
import { IntList } from "./int-list.ts";
import { IS_METHOD, MemberColumn, NO_PC, Role } from "./rows.ts";
import type { Segment } from "./segment.ts";
import { SiteWriter } from "./site-writer.ts";

/** Indexes classes one after another. It keeps no view of their bytes past `add`, and its buffers serve again after `finish`. */
export class SegmentBuilder {
  private readonly out = new SiteWriter();
  private readonly classes = new IntList();
  private readonly members = new IntList();

  /** A broken class gives what could be read, and one without a name nothing. */
  add(position: number, layout: Layout): void {
    const { out, classes } = this;
    if (out.symbols.strings.size === 0) internAttributeNames(out.symbols);
    out.start(layout);
    const name = out.className(layout.headerField(1));
    if (name === NONE) return;
    const superName = out.className(layout.headerField(2));
    const firstMember = this.members.length / MemberColumn.width;
    for (const value of [position, name, superName, layout.headerField(0), firstMember, out.sites.length])
      classes.push(value);

    out.add(Role.extends, superName, NO_PC);
    for (const index of layout.interfaces) out.add(Role.implements, out.className(index), NO_PC);
    if (layout.sections.attributes !== undefined) writeAttributeSites(out, layout, layout.sections.attributes);
    for (const start of layout.fields) this.addMember(layout, start, 0);
    for (const start of layout.methods) this.addMember(layout, start, IS_METHOD);
  }

  finish(): Segment {
    const { out, classes, members } = this;
    const pcs = new Uint16Array(out.pcs.length);
    pcs.set(out.pcs.items.subarray(0, pcs.length));
    const rows = { classes: classes.toArray(), members: members.toArray(), sites: out.sites.toArray(), pcs };
    const symbols = out.symbols.pack();
    out.clear();
    classes.length = members.length = 0;
    return { symbols, rows };
  }

  private addMember(layout: Layout, start: number, kind: number): void {
    const { out, members } = this;
    const name = out.utf8(u2(out.bytes, start + 2));
    const descriptor = out.utf8(u2(out.bytes, start + 4));
    if (name === NONE || descriptor === NONE) return;
    members.push(name);
    members.push(descriptor);
    members.push(u2(out.bytes, start) | kind);
    members.push(out.sites.length);
    out.codeLength = 0;
    writeAttributeSites(out, layout, start + MEMBER_HEADER);
    members.push(out.codeLength);
  }
}
