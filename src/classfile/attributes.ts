import { readAnnotation, readElementValue, readParameterAnnotations, readTypeAnnotation } from "./annotations.ts";
import { usualPlace, type KnownKind, type Place } from "./attribute-places.ts";
import {
  LITERAL,
  MODULE,
  PACKAGE,
  readBootstrapMethod,
  readCharacterRange,
  readExceptionHandler,
  readExports,
  readInnerClass,
  readLineNumber,
  readLocalVariable,
  readMethodParameter,
  readModuleHash,
  readProvides,
  readRequires,
} from "./attribute-rows.ts";
import { u2 } from "./bytes.ts";
import { faultOf, type Fault } from "./fault.ts";
import { readFrames } from "./frames.ts";
import { ATTRIBUTE_HEADER, attributeEnd } from "./layout.ts";
import type { Attribute, AttributeKind, AttributeOf, RecordComponent, UnknownAttribute } from "./model/attributes.ts";
import type { ClassFile } from "./model/class-file.ts";
import { decodeModifiedUtf8 } from "./modified-utf8.ts";
import type { AttributeHeader } from "./model/located.ts";
import { Pool } from "./pool.ts";
import { Reader, type ClassSource } from "./reader.ts";
import { CLASS, NAME_AND_TYPE, OR_NONE, UTF8 } from "./tags.ts";

export function findAttribute<Kind extends AttributeKind>(
  attributes: readonly Attribute[],
  kind: Kind,
): AttributeOf<Kind> | undefined {
  return attributes.find((attribute): attribute is AttributeOf<Kind> => attribute.kind === kind);
}

/** For the kinds that may repeat, such as LineNumberTable. */
export function findAttributes<Kind extends AttributeKind>(
  attributes: readonly Attribute[],
  kind: Kind,
): AttributeOf<Kind>[] {
  return attributes.filter((attribute): attribute is AttributeOf<Kind> => attribute.kind === kind);
}

/** Decodes the table whose count is at `table`, up to the first attribute that the end of the file cuts short. */
export function readWholeAttributes(source: ClassSource, table: number, place: Place): Attribute[] {
  const attributes: Attribute[] = [];
  let start = table + 2;
  for (let left = u2(source.bytes, table); left > 0; left--) {
    const end = attributeEnd(source.bytes, start);
    if (end > source.bytes.length) break;
    attributes.push(readAttribute(source, start, end, place));
    start = end;
  }
  return attributes;
}

/** Reads a standard attribute that stands out of place as if it stood in place. Any other comes back as it is. */
export function decodeMisplaced({ bytes, pool }: ClassFile, attribute: UnknownAttribute): Attribute {
  const place = usualPlace(attribute.name);
  // Code and Record stay raw, or they could nest without end.
  if (!place || attribute.name === "Code" || attribute.name === "Record" || !(pool instanceof Pool)) return attribute;
  return readAttribute({ bytes, pool }, attribute.start, attribute.end, place);
}

function readNestedAttributes(r: Reader, place: Place): Attribute[] {
  return r.list(() => {
    const start = r.skip(2);
    r.skip(r.u4());
    return readAttribute(r, start, r.at, place);
  });
}

function readAttribute(source: ClassSource, start: number, end: number, place: Place): Attribute {
  const { bytes, pool } = source;
  const nameIndex = u2(bytes, start);
  const name = pool.tryUtf8(nameIndex);
  const known = pool.attributeNamed(nameIndex);
  const body = start + ATTRIBUTE_HEADER;
  let fault: Fault;
  if (name === undefined) {
    fault = pool.referenceFault("an attribute's name", start, UTF8);
  } else if (!known?.places.includes(place)) {
    return { kind: "Unknown", name, nameIndex, start, end, bytes: bytes.subarray(body, end) };
  } else {
    try {
      const reader = new Reader(source, name, body, end);
      const attribute = readBody(reader, known.kind, nameIndex, start);
      reader.expectEnd();
      return attribute;
    } catch (error) {
      fault = faultOf(error);
    }
  }
  return {
    kind: "Broken",
    name: name ?? `#${nameIndex}`,
    nameIndex,
    start,
    end,
    bytes: bytes.subarray(body, end),
    fault,
  };
}

function readRecordComponent(r: Reader): RecordComponent {
  return {
    start: r.at,
    nameIndex: r.utf8Index(),
    descriptorIndex: r.utf8Index(),
    attributes: readNestedAttributes(r, "recordComponent"),
    end: r.at,
  };
}

function readModule(r: Reader): Omit<AttributeOf<"Module">, "kind" | keyof AttributeHeader> {
  return {
    moduleNameIndex: r.reference(MODULE),
    flags: r.u2(),
    versionIndex: r.reference(UTF8 | OR_NONE),
    requires: r.list(readRequires),
    exports: r.list(readExports),
    opens: r.list(readExports),
    uses: r.references(CLASS),
    provides: r.list(readProvides),
  };
}

// The header is written out in each literal because spreading an object into them is far slower.
function readBody(r: Reader, name: KnownKind, nameIndex: number, start: number): Attribute {
  const end = r.limit;
  switch (name) {
    case "ConstantValue":
      return { kind: name, name, nameIndex, start, end, valueIndex: r.reference(LITERAL) };
    case "Code":
      return {
        kind: name,
        name,
        nameIndex,
        start,
        end,
        maxStack: r.u2(),
        maxLocals: r.u2(),
        codeStart: r.at + 4,
        code: r.slice(r.u4()),
        exceptionTable: r.list(readExceptionHandler),
        attributes: readNestedAttributes(r, "code"),
      };
    case "StackMapTable":
      return { kind: name, name, nameIndex, start, end, frames: readFrames(r) };
    case "Exceptions":
      return { kind: name, name, nameIndex, start, end, exceptions: r.references(CLASS) };
    case "InnerClasses":
      return { kind: name, name, nameIndex, start, end, classes: r.list(readInnerClass) };
    case "EnclosingMethod": {
      const [classIndex, methodIndex] = [r.classIndex(), r.reference(NAME_AND_TYPE | OR_NONE)];
      return { kind: name, name, nameIndex, start, end, classIndex, methodIndex };
    }
    case "Synthetic":
    case "Deprecated":
      return { kind: name, name, nameIndex, start, end };
    case "Signature":
      return { kind: name, name, nameIndex, start, end, signatureIndex: r.utf8Index() };
    case "SourceFile":
      return { kind: name, name, nameIndex, start, end, sourceFileIndex: r.utf8Index() };
    case "SourceDebugExtension":
      return { kind: name, name, nameIndex, start, end, text: decodeModifiedUtf8(r.bytes, r.skip(end - r.at), end) };
    case "LineNumberTable":
      return { kind: name, name, nameIndex, start, end, lines: r.list(readLineNumber) };
    case "LocalVariableTable":
    case "LocalVariableTypeTable":
      return { kind: name, name, nameIndex, start, end, variables: r.list(readLocalVariable) };
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return { kind: name, name, nameIndex, start, end, annotations: r.list(readAnnotation) };
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      return { kind: name, name, nameIndex, start, end, parameters: r.list(readParameterAnnotations, r.u1()) };
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return { kind: name, name, nameIndex, start, end, annotations: r.list(readTypeAnnotation) };
    case "AnnotationDefault":
      return { kind: name, name, nameIndex, start, end, value: readElementValue(r) };
    case "BootstrapMethods":
      return { kind: name, name, nameIndex, start, end, methods: r.list(readBootstrapMethod) };
    case "MethodParameters":
      return { kind: name, name, nameIndex, start, end, parameters: r.list(readMethodParameter, r.u1()) };
    case "Module":
      return { kind: name, name, nameIndex, start, end, ...readModule(r) };
    case "ModulePackages":
      return { kind: name, name, nameIndex, start, end, packages: r.references(PACKAGE) };
    case "ModuleMainClass":
      return { kind: name, name, nameIndex, start, end, mainClassIndex: r.classIndex() };
    case "NestHost":
      return { kind: name, name, nameIndex, start, end, hostClassIndex: r.classIndex() };
    case "NestMembers":
    case "PermittedSubclasses":
      return { kind: name, name, nameIndex, start, end, classes: r.references(CLASS) };
    case "Record":
      return { kind: name, name, nameIndex, start, end, components: r.list(readRecordComponent) };
    case "ModuleHashes":
      return { kind: name, name, nameIndex, start, end, algorithmIndex: r.utf8Index(), hashes: r.list(readModuleHash) };
    case "ModuleTarget":
      return { kind: name, name, nameIndex, start, end, targetPlatformIndex: r.reference(UTF8 | OR_NONE) };
    case "ModuleResolution":
      return { kind: name, name, nameIndex, start, end, flags: r.u2() };
    case "CharacterRangeTable":
      return { kind: name, name, nameIndex, start, end, ranges: r.list(readCharacterRange) };
    case "SourceID":
      return { kind: name, name, nameIndex, start, end, sourceIdIndex: r.utf8Index() };
    case "CompilationID":
      return { kind: name, name, nameIndex, start, end, compilationIdIndex: r.utf8Index() };
  }
}
