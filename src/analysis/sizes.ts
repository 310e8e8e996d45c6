/** What a method's code length means to the JVM. HotSpot's limits are its defaults. */
interface SizeClass {
  readonly kind: "tiny" | "small" | "large" | "huge" | "near-limit" | "over-limit";
  /** The greatest length in the class. */
  readonly upTo: number;
  readonly compiled: boolean;
  readonly label: string;
  readonly explanation: string;
}

/** JVMS 4.7.3 */
const MAX_CODE = 65_535;

const OVER_LIMIT: SizeClass = {
  kind: "over-limit",
  upTo: Infinity,
  compiled: false,
  label: "over the 64 KB limit",
  explanation: "A method may have at most 65,535 bytes of code, so a JVM refuses this class.",
};

const SIZE_CLASSES: readonly SizeClass[] = [
  {
    kind: "tiny",
    upTo: 35,
    compiled: true,
    label: "small enough to inline",
    explanation: "At most 35 bytes (MaxInlineSize): HotSpot may inline it even where it is seldom called.",
  },
  {
    kind: "small",
    upTo: 325,
    compiled: true,
    label: "inlined only when hot",
    explanation:
      "Over 35 bytes (MaxInlineSize) and at most 325 (FreqInlineSize): HotSpot inlines it only at hot calls.",
  },
  {
    kind: "large",
    upTo: 8000,
    compiled: true,
    label: "too large to inline",
    explanation: "Over 325 bytes (FreqInlineSize): HotSpot can compile it, but does not inline it into its callers.",
  },
  {
    kind: "huge",
    upTo: Math.floor(MAX_CODE * 0.9),
    compiled: false,
    label: "too large to compile",
    explanation:
      "Over 8,000 bytes (HugeMethodLimit): HotSpot only interprets it, unless run with -XX:-DontCompileHugeMethods.",
  },
  {
    kind: "near-limit",
    upTo: MAX_CODE,
    compiled: false,
    label: "near the 64 KB limit",
    explanation:
      "Within a tenth of the 65,535 bytes that a method may have: more code, or a coverage agent, can make it “too large”. HotSpot only interprets it.",
  },
];

export interface MethodSize extends SizeClass {
  readonly bytes: number;
}

export function methodSize(bytes: number): MethodSize {
  return { ...(SIZE_CLASSES.find(({ upTo }) => bytes <= upTo) ?? OVER_LIMIT), bytes };
}
