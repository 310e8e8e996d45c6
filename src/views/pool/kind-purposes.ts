import type { ConstantKind } from "../../classfile/index.ts";

export const KIND_PURPOSES: Readonly<Record<ConstantKind, string>> = {
  Utf8: "Text: a name, a descriptor or the characters of a string.",
  Integer: "A 32-bit integer. Booleans, bytes, chars and shorts are stored this way too.",
  Float: "A 32-bit floating-point number.",
  Long: "A 64-bit integer. It takes two indices, so the next one is skipped.",
  Double: "A 64-bit floating-point number. It takes two indices, so the next one is skipped.",
  Class: "A class, interface or array type, by name.",
  String: "A string literal.",
  Fieldref: "A field, looked up in the named class and then in its supertypes.",
  Methodref: "A method, looked up in the named class and then in its supertypes.",
  InterfaceMethodref: "A method, looked up in the named interface and then in its supertypes.",
  NameAndType: "The name and descriptor of a member, without its class.",
  MethodHandle: "A field access or a call as a value, usually for a bootstrap method.",
  MethodType: "Parameter and return types as a value.",
  Dynamic: "A constant that a bootstrap method computes on first use.",
  InvokeDynamic: "A call site that a bootstrap method links on first use.",
  Module: "A module, by name.",
  Package: "A package of a module, by name.",
};
