import type { Fault } from "../fault.ts";
import type { Attribute } from "./attributes.ts";
import type { ConstantPool } from "./constants.ts";
import type { Located } from "./located.ts";

/** JVMS 4.5, 4.6 */
export interface Member extends Located {
  readonly accessFlags: number;
  readonly nameIndex: number;
  readonly descriptorIndex: number;
  /** `#N` if entry N is not a Utf8, as is `descriptor`. */
  readonly name: string;
  readonly descriptor: string;
  /** Decoded when first read. */
  readonly attributes: readonly Attribute[];
}

export interface ClassVersion {
  readonly major: number;
  readonly minor: number;
}

/** The offset of each part after the pool (of its count, for a table). Undefined if reading stopped before it. */
export interface ClassSections {
  /** `access_flags`, `this_class` and `super_class`: six bytes. */
  readonly header?: number;
  readonly interfaces?: number;
  readonly fields?: number;
  readonly methods?: number;
  readonly attributes?: number;
}

/** JVMS 4.1. In a broken class, numbers that were not reached are 0 and tables hold what could be read. */
export interface ClassFile extends ClassVersion {
  readonly bytes: Uint8Array;
  /** Its range starts at `constant_pool_count`. */
  readonly pool: ConstantPool;
  readonly accessFlags: number;
  readonly thisClass: number;
  /** 0 for `java/lang/Object` and for modules. */
  readonly superClass: number;
  readonly interfaces: readonly number[];
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  /** Decoded when first read. */
  readonly attributes: readonly Attribute[];
  /** The internal name, such as `shop/Cart`, if it could be read. */
  readonly name: string | undefined;
  readonly sections: ClassSections;
  /** The end of the last whole structure. Without a fault, bytes from here on trail the class. */
  readonly end: number;
  /** What stopped the reading, or else the first bad reference. A bad attribute body is a `Broken` attribute. */
  readonly fault: Fault | undefined;
}

/** What the scan needs of a class. */
export interface ClassSummary {
  /** 0, as is `minor`, if the first eight bytes are not a class header. */
  readonly major: number;
  readonly minor: number;
  readonly name: string | undefined;
  readonly fault: Fault | undefined;
  /** `mv` of `@kotlin.Metadata`: undefined without the annotation, empty if it has no `mv`. */
  readonly kotlinMetadataVersion: number[] | undefined;
}
