import { ClassColumn, MemberColumn, Role, roleOf, targetOf, type Rows } from "./rows.ts";

/** One class's stretch of a segment's rows. Names are string ids; members and sites are positions in `rows`. */
export class IndexedClass {
  readonly rows: Rows;
  /** The id of its source, and its position there. */
  readonly source: number;
  readonly entry: number;
  private readonly at: number;

  constructor(rows: Rows, at: number, source: number, entry: number) {
    this.rows = rows;
    this.at = at;
    this.source = source;
    this.entry = entry;
  }

  get name(): number {
    return this.rows.classes[this.at + ClassColumn.name] ?? 0;
  }

  /** `NONE` for `java/lang/Object` and for a module. */
  get superName(): number {
    return this.rows.classes[this.at + ClassColumn.superName] ?? 0;
  }

  get flags(): number {
    return this.rows.classes[this.at + ClassColumn.flags] ?? 0;
  }

  get firstMember(): number {
    return this.rows.classes[this.at + ClassColumn.firstMember] ?? 0;
  }

  get endMember(): number {
    const next = this.rows.classes[this.at + ClassColumn.width + ClassColumn.firstMember];
    return next ?? this.rows.members.length / MemberColumn.width;
  }

  get firstSite(): number {
    return this.rows.classes[this.at + ClassColumn.firstSite] ?? 0;
  }

  get endSite(): number {
    return this.rows.classes[this.at + ClassColumn.width + ClassColumn.firstSite] ?? this.rows.sites.length;
  }

  /** The superclass, then the interfaces. */
  supertypes(): number[] {
    const names: number[] = [];
    for (let at = this.firstSite, end = this.endSite; at < end; at++) {
      const packed = this.rows.sites[at] ?? 0;
      const role = roleOf(packed);
      if (role !== Role.implements && (role !== Role.extends || at > this.firstSite)) break;
      names.push(targetOf(packed));
    }
    return names;
  }

  member(member: number, column: Exclude<keyof typeof MemberColumn, "width">): number {
    return this.rows.members[member * MemberColumn.width + MemberColumn[column]] ?? 0;
  }

  /** Undefined if the class itself does not declare it. */
  findMember(name: number, descriptor: number): number | undefined {
    const { members } = this.rows;
    for (let member = this.firstMember, end = this.endMember; member < end; member++) {
      const row = member * MemberColumn.width;
      if (members[row + MemberColumn.name] === name && members[row + MemberColumn.descriptor] === descriptor)
        return member;
    }
    return undefined;
  }

  /** The member that holds a site, or undefined for a site of the class itself. */
  memberOf(site: number): number | undefined {
    let [low, high] = [this.firstMember, this.endMember];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.member(middle, "firstSite") > site) high = middle;
      else low = middle + 1;
    }
    return low === this.firstMember ? undefined : low - 1;
  }
}
