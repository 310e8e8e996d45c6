import type {
  Callable,
  Declared,
  KotlinAnnotation,
  KotlinClass,
  KotlinProperty,
  MemberOrigin,
  ValueParameter,
  VersionRequirement,
} from "../../kotlin/index.ts";
import type { Details, DetailsLine, DetailsSection, Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { annotationText } from "./annotation-text.ts";
import { effectText } from "./contract-text.ts";
import { declarationText, parameterText } from "./declaration-text.ts";
import { identifier, jvmClassSpan, type Links, qualifiedName } from "./names.ts";
import type { Subject } from "./outline.ts";
import { typeText } from "./type-text.ts";

const ORIGINS: Readonly<Record<MemberOrigin, string | undefined>> = {
  declaration: undefined,
  "fake-override": "inherited",
  delegation: "forwards to a delegate (by)",
  synthesized: "made by the compiler",
};

function line(label: string, value: Rich | string | false | undefined): DetailsLine[] {
  return value ? [{ label, value: typeof value === "string" ? [value] : value }] : [];
}

function requirementText({ kind, version, level, message, errorCode }: VersionRequirement): string {
  const needed = version ? `${kind} version ${version.join(".")}` : "an unknown version";
  return `${needed}, else ${level}${errorCode === undefined ? "" : ` ${errorCode}`}${message === undefined ? "" : `: ${visible(message)}`}`;
}

function declaredLines(declared: Declared): DetailsLine[] {
  return [
    ...line("Visibility", declared.visibility),
    ...line("Modifiers", declared.modifiers.join(" ")),
    ...line("Annotated", declared.hasAnnotations && declared.annotations.length === 0 && "in the bytecode only"),
    ...declared.versionRequirements.flatMap((requirement) => line("Needs", requirementText(requirement))),
    ...declared.pluginData.flatMap(({ plugin, data }) => line("Plugin", `${visible(plugin)}, ${data.length} bytes`)),
  ];
}

function callableLines(links: Links, callable: Callable): DetailsLine[] {
  return [
    ...declaredLines(callable),
    ...line("Modality", callable.modality + (callable.static ? ", static" : "")),
    ...line("Origin", ORIGINS[callable.origin]),
    ...callable.contextParameters.flatMap((parameter) => line("Context", parameterText(links, parameter))),
    ...line("Receiver", callable.receiver && typeText(links, callable.receiver)),
    ...line("Type", typeText(links, callable.type)),
    ...line("Result", callable.returnValue !== "unspecified" && callable.returnValue),
  ];
}

function classLines(links: Links, declared: KotlinClass): DetailsLine[] {
  const { underlying, copiedFrom } = declared;
  const bodies = declared.compatibilityMode ? "in the interface and in DefaultImpls" : "in the interface";
  return [
    ...line("Name", qualifiedName(declared.name)),
    ...declaredLines(declared),
    ...line("Modality", declared.modality),
    ...declared.supertypes.flatMap((type) => line("Supertype", typeText(links, type))),
    ...line(
      "Wraps",
      underlying && [
        identifier(underlying.property),
        ...(underlying.type ? [": ", ...typeText(links, underlying.type)] : []),
      ],
    ),
    ...line(
      "Bodies",
      declared.classKind === "interface" && (declared.bodiesInInterface ? bodies : "in DefaultImpls, if any"),
    ),
    ...line(
      "Entries",
      declared.classKind === "enum class" && (declared.hasEnumEntries ? "entries and values()" : "values() only"),
    ),
    ...line("Copy of", copiedFrom !== undefined && [jvmClassSpan(links, copiedFrom)]),
    ...line("Module", visible(declared.moduleName)),
  ];
}

function accessorLines({ getter, setter }: KotlinProperty): DetailsLine[] {
  return Object.entries({ Getter: getter, Setter: setter }).flatMap(([label, accessor]) =>
    line(
      label,
      accessor &&
        [accessor.visibility, accessor.modality, ...accessor.modifiers, accessor.explicit ? "custom" : "default"].join(
          ", ",
        ),
    ),
  );
}

function unstableNamesLine({ stableParameterNames }: { readonly stableParameterNames: boolean }): DetailsLine[] {
  return line("Names", !stableParameterNames && "the parameters cannot be passed by name");
}

function factLines(links: Links, subject: Subject): DetailsLine[] {
  switch (subject.kind) {
    case "class":
      return classLines(links, subject);
    case "constructor":
      return [
        ...line("Kind", subject.secondary ? "secondary" : "primary"),
        ...declaredLines(subject),
        ...line("Result", subject.returnValue !== "unspecified" && subject.returnValue),
        ...unstableNamesLine(subject),
      ];
    case "function":
      return [
        ...callableLines(links, subject),
        ...unstableNamesLine(subject),
        ...line("Copy of", subject.copiedFrom !== undefined && [jvmClassSpan(links, subject.copiedFrom)]),
      ];
    case "property":
      return [
        ...callableLines(links, subject),
        ...accessorLines(subject),
        ...line("Setter takes", subject.setterParameter && parameterText(links, subject.setterParameter)),
        ...line("Value", subject.hasConstant && "a compile-time constant"),
        ...line("Field", subject.movedFromInterfaceCompanion && "moved from the companion to its interface"),
      ];
    case "typealias":
      return [
        ...declaredLines(subject),
        ...line("Expands to", typeText(links, { ...subject.expandedType, abbreviation: undefined })),
      ];
    case "enum entry":
      return [];
    case "companion":
    case "nested class":
    case "subclass":
    case "part":
      return line("Name", qualifiedName(subject.name));
  }
}

/** Each labelled with its use-site target, or with the parameter that it is on. */
function annotationLines(links: Links, subject: Subject, parameters: readonly ValueParameter[]): DetailsLine[] {
  const on = (label: string | undefined, annotations: readonly KotlinAnnotation[] = []): DetailsLine[] =>
    annotations.map((annotation) => ({ label, value: annotationText(links, annotation) }));
  const property = subject.kind === "property" ? subject : undefined;
  return [
    ...on(undefined, "annotations" in subject ? subject.annotations : []),
    ...on("receiver", "receiverAnnotations" in subject ? subject.receiverAnnotations : []),
    ...on("get", property?.getter.annotations),
    ...on("set", property?.setter?.annotations),
    ...on("setparam", property?.setterParameter?.annotations),
    ...on("field", property?.backingFieldAnnotations),
    ...on("delegate", property?.delegateFieldAnnotations),
    ...[...("contextParameters" in subject ? subject.contextParameters : []), ...parameters].flatMap(
      ({ name, annotations }) => on(identifier(name), annotations),
    ),
  ];
}

export function declarationDetails(links: Links, subject: Subject, jvm: readonly DetailsLine[]): Details {
  const parameters = "parameters" in subject ? subject.parameters : [];
  const contracted =
    subject.kind === "property" ? [subject.getter, subject.setter] : subject.kind === "function" ? [subject] : [];
  const effects = contracted.flatMap((owner) => owner?.contract ?? []);
  const sections: DetailsSection[] = [
    { lines: factLines(links, subject) },
    { heading: "On the JVM", lines: jvm },
    { heading: "Parameters", lines: parameters.map((parameter) => ({ value: parameterText(links, parameter) })) },
    { heading: "Annotations", lines: annotationLines(links, subject, parameters) },
    { heading: "Contract", lines: effects.map((effect) => ({ value: effectText(links, parameters, effect) })) },
  ];
  return { title: declarationText(links, subject), sections: sections.filter(({ lines }) => lines.length > 0) };
}
