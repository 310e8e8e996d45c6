import { readVersion } from "../layout.ts";
import type { ClassFile, Member } from "../model/class-file.ts";
import { POOL_START } from "../pool-index.ts";
import { attributeFields } from "./attributes.ts";
import { poolFields } from "./constants.ts";
import { branch, indexRow, type Fields, type Shape } from "./fields.ts";
import type { Branch } from "./node.ts";

/** JVMS 4.5, 4.6 */
function memberShape(kind: "field" | "method"): Shape<Member> {
  return {
    meaning: (member) => ({ kind, member }),
    fields(f, member) {
      f.flags("access_flags", member.accessFlags, kind);
      f.index("name_index", member.nameIndex);
      f.index("descriptor_index", member.descriptorIndex);
      attributeFields(f, member.attributes);
    },
  };
}

/** JVMS 4.1, as far as reading got. */
function classFields(f: Fields, file: ClassFile): void {
  const { sections } = file;
  if (!readVersion(file.bytes)) return;
  f.u4("magic", undefined, { kind: "bits" });
  f.u2("minor_version", file.minor);
  f.u2("major_version", file.major);
  if (file.pool.end === POOL_START) return;
  poolFields(f);
  if (sections.header === undefined) return;
  f.flags("access_flags", file.accessFlags, "class");
  f.index("this_class", file.thisClass);
  f.index("super_class", file.superClass);
  if (sections.interfaces === undefined) return;
  f.u2("interfaces_count");
  f.array("interfaces", file.interfaces, 2, indexRow);
  if (sections.fields === undefined) return;
  f.u2("fields_count");
  f.table("fields", file.fields, memberShape("field"));
  if (sections.methods === undefined) return;
  f.u2("methods_count");
  f.table("methods", file.methods, memberShape("method"));
  if (sections.attributes !== undefined) attributeFields(f, file.attributes);
}

/** How many bytes follow a class that was read to its end. A bad reference does not stop the reading. */
export function trailingBytes({ bytes, end, fault, sections }: ClassFile): number {
  const whole = sections.attributes !== undefined && (!fault || fault.offset < end);
  return whole ? bytes.length - end : 0;
}

/** The root of a tree whose leaves cover each byte of the file once, whatever state the class is in. */
export function classStructure(file: ClassFile): Branch {
  const end = file.bytes.length;
  return branch(file, "structure", "ClassFile", { start: 0, end }, undefined, (f) => {
    classFields(f, file);
    if (trailingBytes(file) > 0) {
      f.unread("trailing bytes", end, { kind: "warning", text: "after the end of the class" });
    } else if (file.fault) {
      f.unread("unread bytes", end, { kind: "problem", text: file.fault.message });
    }
  });
}
