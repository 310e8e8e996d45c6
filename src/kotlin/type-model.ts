/** A class as Kotlin names it: `kotlin/collections/Map.Entry`. A local or anonymous class starts with a dot. */
export type ClassName = string;

export type Variance = "in" | "out" | "invariant";

export type Classifier =
  | { readonly kind: "class" | "typealias"; readonly name: ClassName }
  /** `name` is missing when an enclosing class or function, whose metadata is elsewhere, declares the parameter. */
  | { readonly kind: "parameter"; readonly id: number; readonly name?: string };

export type TypeArgument = "*" | { readonly variance: Variance; readonly type: KotlinType };

export interface KotlinType {
  readonly classifier: Classifier;
  readonly arguments: readonly TypeArgument[];
  readonly nullable: boolean;
  /** Stored as the JVM sees it: `suspend () -> R` is `Function1<Continuation<R>, Any?>` with this flag. */
  readonly suspend: boolean;
  readonly definitelyNonNull: boolean;
  readonly raw: boolean;
  /** The type alias that the source wrote, of which this type is the expansion. */
  readonly abbreviation?: KotlinType;
  /** For an inner class, the enclosing type with its own arguments. */
  readonly outer?: KotlinType;
  /** Makes this type the lower bound of a flexible type, such as the platform type `String!`. */
  readonly flexible?: { readonly upperBound: KotlinType; readonly id?: string };
  readonly annotations: readonly KotlinAnnotation[];
}

export interface TypeParameter {
  readonly id: number;
  readonly name: string;
  readonly variance: Variance;
  readonly reified: boolean;
  readonly upperBounds: readonly KotlinType[];
  readonly annotations: readonly KotlinAnnotation[];
}

export interface KotlinAnnotation {
  readonly className: ClassName;
  readonly arguments: readonly { readonly name: string; readonly value: AnnotationValue }[];
}

export type AnnotationValue =
  | { readonly kind: "byte" | "short" | "int" | "long"; readonly value: bigint; readonly unsigned: boolean }
  | { readonly kind: "float" | "double"; readonly value: number }
  | { readonly kind: "char" | "string"; readonly value: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "class"; readonly className: ClassName; readonly arrayDimensions: number }
  | { readonly kind: "enum"; readonly className: ClassName; readonly entry: string }
  | { readonly kind: "annotation"; readonly annotation: KotlinAnnotation }
  | { readonly kind: "array"; readonly elements: readonly AnnotationValue[] };

/** One clause of a `contract { }` block. */
export interface Effect {
  readonly kind: "returns" | "callsInPlace" | "returnsNotNull" | "returnsResultOf";
  readonly arguments: readonly EffectExpression[];
  readonly invocation?: "AT_MOST_ONCE" | "EXACTLY_ONCE" | "AT_LEAST_ONCE";
  readonly condition?: EffectExpression;
  /** Whether the condition follows from the effect, implies it, or holds inside the lambda that is its argument. */
  readonly conditionRole: "conclusion" | "premise" | "holdsIn";
}

export interface EffectExpression {
  readonly negated: boolean;
  readonly nullCheck: boolean;
  /** 0 is the receiver; value parameters count from 1. */
  readonly parameter?: number;
  readonly constant?: "true" | "false" | "null";
  readonly isInstance?: KotlinType;
  readonly and: readonly EffectExpression[];
  readonly or: readonly EffectExpression[];
}
