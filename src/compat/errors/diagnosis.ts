/** A field or method as an error names it. Class names are internal ones here and below: `a/b/C`. */
export interface MemberName {
  /** Older JVMs name a missing field without its class. */
  readonly owner?: string;
  readonly name: string;
  readonly descriptor?: string;
}

/** What an error says, free of its wording. Java versions are plain numbers: 1.8 is 8. */
export type Diagnosis = VersionDiagnosis | KotlinDiagnosis | BuildDiagnosis | LinkageDiagnosis;

export type VersionDiagnosis =
  | {
      readonly kind: "class-too-new";
      readonly reader: "jvm" | "javac" | "javac-warning";
      readonly name?: string;
      readonly major?: number;
      /** The highest major that the reader takes. */
      readonly limit?: number;
      readonly preview?: boolean;
    }
  | { readonly kind: "preview"; readonly name?: string; readonly major: number; readonly limit?: number }
  | { readonly kind: "invalid-version"; readonly name?: string; readonly version: string }
  | { readonly kind: "constant-too-new"; readonly name: string; readonly tag: number }
  | { readonly kind: "no-frames" | "jsr" }
  | { readonly kind: "library-too-old" | "gradle-too-old"; readonly major: number }
  | { readonly kind: "unknown-release" | "preview-release"; readonly java: number }
  | { readonly kind: "source-too-old"; readonly java: number; readonly lowest: number }
  | { readonly kind: "target-below-source"; readonly java: number }
  | { readonly kind: "preview-syntax"; readonly feature?: string };

export type KotlinDiagnosis =
  | {
      readonly kind: "kotlin-metadata";
      readonly name?: string;
      /** These three are major.minor. `compiler` is the reader's own level, `limit` the highest that it reads. */
      readonly level: string;
      readonly compiler: string;
      readonly limit?: string;
    }
  | { readonly kind: "metadata-library"; readonly level: string; readonly limit: string }
  | { readonly kind: "kotlin-incompatible" | "r8-metadata" }
  | { readonly kind: "kotlin-pre-release"; readonly name?: string }
  | { readonly kind: "inline-target"; readonly needs: number; readonly has: number }
  | { readonly kind: "kotlin-unknown-target" | "kotlin-on-new-jdk"; readonly java: number }
  | { readonly kind: "mixed-targets"; readonly java: number; readonly kotlin: number };

export type BuildDiagnosis =
  | { readonly kind: "dependency-target"; readonly name?: string; readonly needs: number; readonly has: number }
  | { readonly kind: "build-jvm"; readonly who: string; readonly needs: number; readonly has: number }
  | { readonly kind: "gradle-minimum"; readonly needs: string; readonly has: string };

export type LinkageDiagnosis =
  | { readonly kind: "missing-method" | "missing-field"; readonly member: MemberName }
  | { readonly kind: "missing-class" | "failed-initialiser" | "main-class"; readonly name: string }
  | { readonly kind: "wrong-name"; readonly name: string; readonly actual: string }
  | {
      readonly kind: "closed-package";
      readonly flag: "--add-exports" | "--add-opens";
      readonly module: string;
      readonly package: string;
      /** The module that asked, or `ALL-UNNAMED`. */
      readonly reader: string;
      readonly caller?: string;
    }
  | { readonly kind: "illegal-access" };
