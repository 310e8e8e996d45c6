/** Why the Kotlin compiler writes a method or field, or names it as it does: a short label, and a sentence. */
const LABELS = {
  defaults: [
    "defaults",
    "Fills in the default value of each argument whose bit is set in the mask, then runs the declaration.",
  ],
  accessor: [
    "accessor",
    "Lets another class, such as a lambda or a companion, reach a member that the JVM would keep from it.",
  ],
  guardedConstructor: [
    "guarded",
    "Kotlin calls this constructor through a twin with a marker parameter, which Java cannot call.",
  ],
  mangled: [
    "mangled",
    "The signature has a value class, which is passed unboxed; the hash in the name keeps overloads apart.",
  ],
  valueMember: [
    "unboxed",
    "A member of a value class, made static so that it works on the wrapped value without a box.",
  ],
  valueConstructor: [
    "unboxed",
    "Runs the init blocks of a value class and returns the wrapped value, without making a box.",
  ],
  valueEquals: ["unboxed", "Compares two values of a value class without boxing either."],
  box: [
    "box",
    "Puts the wrapped value into an instance of the value class, for use as a generic, nullable or interface type.",
  ],
  unbox: ["unbox", "Takes the wrapped value out of an instance of the value class."],
  boxed: ["boxed", "Unboxes this instance of a value class and calls the static form of the member."],
  internal: ["internal", "The JVM has no internal visibility, so the method is public and carries the module's name."],
  defaultImpls: [
    "DefaultImpls",
    "The body of an interface member, or a call to it, as a static method for code that does not use JVM default methods.",
  ],
  inherited: ["inherited", "Passes the call to the body that this class inherits from an interface."],
  continuation: [
    "continuation",
    "This class keeps the state of a suspend function while it is suspended, and calls it again to resume.",
  ],
  suspendImpl: [
    "suspend body",
    "The body of an open suspend function, made static so that resuming does not land in an override.",
  ],
  suspendLambda: [
    "suspend lambda",
    "This class is a suspend lambda: create copies it for one run, and invokeSuspend is its body as a state machine.",
  ],
  annotations: [
    "annotations",
    "An empty method that carries the annotations of a property or type alias, which has no JVM member to put them on.",
  ],
  delegate: ["delegate", "Gives the object to which a property declared with by passes its reads and writes."],
  delegatedProperties: [
    "delegate",
    "The KProperty objects that are handed to the delegates of this class's properties.",
  ],
  delegateObject: ["delegate", "Holds the object to which the class delegates an interface with by."],
  delegation: ["delegated", "Passes the call to the object to which the class delegates an interface with by."],
  lambda: ["lambda", "The body of a lambda, moved into a method of its own."],
  lambdaClass: ["lambda", "This class is a lambda, with what it captures in its fields."],
  reference: ["reference", "This class stands for a function or property reference, written with ::."],
  localFunction: ["local fun", "A local function, moved into a method of its own with what it captures as parameters."],
  forInline: [
    "for inlining",
    "A copy of an inline suspend function without the state machine, which the compiler pastes into callers.",
  ],
  atomic: [
    "atomicfu",
    "The atomicfu plugin turned an atomic property into a volatile field, and made this to reach it.",
  ],
  overload: [
    "overload",
    "Leaves out parameters that have defaults, for Java callers: @JvmOverloads asks for it, as does a constructor with only defaults.",
  ],
  jvmStatic: ["@JvmStatic", "Lets Java call a member of the companion object as a static method."],
  companionField: [
    "companion",
    "A property of the companion object keeps its value in a static field of the outer class.",
  ],
  facade: ["facade", "Stands in a multi-file class for a declaration of one of its parts."],
  data: ["data class", "Written by the compiler from the properties of a data class's primary constructor."],
  enum: ["enum", "Written by the compiler for every enum class, to list or look up its entries."],
  bridge: ["bridge", "Has the JVM signature of a supertype's member, and passes the call to the Kotlin override."],
  collection: [
    "collection",
    "Fits a Kotlin collection to Java's interfaces, which have more methods than Kotlin's and name some differently.",
  ],
  whenTable: [
    "when table",
    "Maps the ordinals of an enum to the branches of a when, so that the enum can change without recompiling.",
  ],
  captured: ["captured", "Holds a variable or an outer instance that this class uses from the code around it."],
  initialiser: [
    "initialiser",
    "Runs once, when the class is first used, and sets its static fields: objects, enum entries and top-level properties.",
  ],
  implicitConstructor: ["implicit", "The source has no constructor for this class, but the JVM needs one."],
  helper: [
    "synthetic",
    "Belongs to a class that the compiler made, such as an adapter or a copy from an inline function.",
  ],
  synthetic: ["synthetic", "Made by the compiler or one of its plugins; the metadata declares nothing for it."],
} as const satisfies Record<string, readonly [text: string, explanation: string]>;

export type LabelKind = keyof typeof LABELS;

export interface Label {
  readonly text: string;
  readonly explanation: string;
}

export function labelOf(kind: LabelKind): Label {
  const [text, explanation] = LABELS[kind];
  return { text, explanation };
}
