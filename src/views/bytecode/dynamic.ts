import {
  findAttribute,
  parseMethodDescriptor,
  type MethodDescriptor,
  type NameAndType,
} from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { abbreviate, constantText, stringText } from "../format/constants.ts";
import { memberName } from "../format/members.ts";
import { keyword, muted } from "../format/spans.ts";
import { descriptorText, typeListText, typeText } from "../format/types.ts";
import { joinRich, plainText, type DetailsLine, type Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { memberLink, ownerText, poolOperand } from "./pool-operand.ts";

/** What an `invokedynamic` or a dynamic constant amounts to. */
interface DynamicMeaning {
  readonly heading: string;
  readonly operand: Rich;
  readonly lines: readonly DetailsLine[];
}

interface Site extends NameAndType {
  readonly context: ClassContext;
  /** The bootstrap method's static arguments, as pool indices. */
  readonly args: readonly number[];
}

/** Undefined when the arguments are not what the bootstrap method takes. */
type Reader = (site: Site, type: MethodDescriptor) => Promise<DynamicMeaning | undefined> | DynamicMeaning | undefined;

const ARGUMENT_TAG = "\u0001";
const CONSTANT_TAG = "\u0002";
/** A bootstrap method can name one huge string thousands of times. */
const MAX_PARTS = 1000;
const PART_LENGTH = 200;

function argumentText(context: ClassContext, index: number): Rich {
  return abbreviate(constantText(context, index), PART_LENGTH);
}

const lambda: Reader = async ({ context, name, args }, type) => {
  const { pool, name: self } = context.classFile;
  const [, handle = 0, instantiated = 0] = args;
  const ref = pool.tryMemberRef(pool.tryGet(handle, "MethodHandle")?.referenceIndex ?? 0);
  if (!ref) return undefined;
  // By the names that javac, kotlinc, scalac and Groovy give a body, since an excerpt does not hold the method itself.
  const isBody = ref.owner === self && /(^|\$)(lambda[$-]|anonfun\$)/.test(ref.name);
  const link = await memberLink(context, handle, ref.name === "<init>" ? "new" : ref.name);
  const implemented = typeText(context, type.returns);
  return {
    heading: isBody ? "Lambda" : "Method reference",
    operand: [...(isBody ? [] : [ownerText(context, ref), "::"]), link, muted(" as "), ...implemented],
    lines: [
      { label: isBody ? "Body" : "Calls", value: await poolOperand(context, handle) },
      { label: "Implements", value: [...implemented, ".", memberName(name), ...constantText(context, instantiated)] },
      {
        label: "Captures",
        value: type.parameters.length ? typeListText(context, type.parameters) : [muted("nothing")],
      },
    ],
  };
};

function concatenation({ context }: Site, type: MethodDescriptor, recipe: string, constants: number[]): DynamicMeaning {
  const values = [...type.parameters];
  const parts = recipe
    .split(new RegExp(`([${ARGUMENT_TAG}${CONSTANT_TAG}])`))
    .filter((part) => part !== "")
    .slice(0, MAX_PARTS)
    .map((part): Rich => {
      if (part === CONSTANT_TAG) return argumentText(context, constants.shift() ?? 0);
      if (part !== ARGUMENT_TAG) return stringText(part);
      const value = values.shift();
      return ["{", ...(value ? typeText(context, value) : ["?"]), "}"];
    });
  const operand = parts.length > 0 ? joinRich(parts, " + ") : stringText("");
  return { heading: "String concatenation", operand, lines: [{ label: "Joins", value: operand }] };
}

const plainConcatenation: Reader = (site, type) =>
  concatenation(site, type, ARGUMENT_TAG.repeat(type.parameters.length), []);

const recipeConcatenation: Reader = (site, type) => {
  const recipe = site.context.classFile.pool.tryString(site.args[0] ?? 0);
  return recipe === undefined ? undefined : concatenation(site, type, recipe, site.args.slice(1));
};

const recordMethod: Reader = async ({ context, name, args: [record = 0, , ...getters] }) => {
  const { pool } = context.classFile;
  const components = await Promise.all(
    getters.slice(0, MAX_PARTS).map(async (getter): Promise<Rich> => {
      const ref = pool.tryMemberRef(pool.tryGet(getter, "MethodHandle")?.referenceIndex ?? 0);
      return ref ? [await memberLink(context, getter, ref.name)] : argumentText(context, getter);
    }),
  );
  const list = joinRich(components, ", ");
  return {
    heading: "Record method",
    operand: [memberName(name), muted(" of "), ...constantText(context, record), "(", ...list, ")"],
    lines: [{ label: "Components", value: components.length > 0 ? list : [muted("none")] }],
  };
};

/** javac writes an enum constant in a pattern switch as `EnumDesc.of(ClassDesc.of("p.Color"), "RED")`. */
function labelText(context: ClassContext, index: number): Rich {
  const { pool } = context.classFile;
  const argumentsOf = (at: number): readonly number[] => siteAt(context, at)?.args ?? [];
  const [factory = 0, enumClass = 0, constant = 0] = argumentsOf(index);
  const made = pool.tryMemberRef(pool.tryGet(factory, "MethodHandle")?.referenceIndex ?? 0)?.owner;
  const [owner, name] = [pool.tryString(argumentsOf(enumClass)[1] ?? 0), pool.tryString(constant)];
  if (made !== "java/lang/Enum$EnumDesc" || owner === undefined || name === undefined) {
    return argumentText(context, index);
  }
  const type = typeText(context, { kind: "class", name: owner.replaceAll(".", "/") });
  return abbreviate([...type, ".", memberName(name)], PART_LENGTH);
}

const patternSwitch: Reader = ({ context, args }) => {
  const labels = args.slice(0, MAX_PARTS).map((index) => labelText(context, index));
  return {
    heading: "Pattern switch: the number it gives",
    operand: [keyword("match"), " ", ...joinRich(labels, ", ")],
    lines: [
      { label: "-1", value: [keyword("null")] },
      ...labels.map((value, at) => ({ label: String(at), value })),
      { label: String(args.length), value: [muted("no label matches")] },
    ],
  };
};

const READERS = new Map<string, Reader>([
  ["java/lang/invoke/LambdaMetafactory.metafactory", lambda],
  ["java/lang/invoke/LambdaMetafactory.altMetafactory", lambda],
  ["java/lang/invoke/StringConcatFactory.makeConcat", plainConcatenation],
  ["java/lang/invoke/StringConcatFactory.makeConcatWithConstants", recipeConcatenation],
  ["java/lang/runtime/ObjectMethods.bootstrap", recordMethod],
  ["java/lang/runtime/SwitchBootstraps.typeSwitch", patternSwitch],
  ["java/lang/runtime/SwitchBootstraps.enumSwitch", patternSwitch],
]);

function siteAt(context: ClassContext, index: number): (Site & { readonly handle: number }) | undefined {
  const { pool, attributes } = context.classFile;
  const entry = pool.at(index);
  if (!entry || !("bootstrapMethodIndex" in entry)) return undefined;
  const bootstrap = findAttribute(attributes, "BootstrapMethods")?.methods[entry.bootstrapMethodIndex];
  const named = pool.tryNameAndType(entry.nameAndTypeIndex);
  return bootstrap && named && { ...named, context, args: bootstrap.arguments, handle: bootstrap.methodHandleIndex };
}

/** Undefined for any other kind of entry, and for one whose bootstrap method cannot be read. */
export async function dynamicMeaning(context: ClassContext, index: number): Promise<DynamicMeaning | undefined> {
  const { pool } = context.classFile;
  const site = siteAt(context, index);
  const bootstrap = site && pool.tryMemberRef(pool.tryGet(site.handle, "MethodHandle")?.referenceIndex ?? 0);
  if (!site || !bootstrap) return undefined;
  const type = parseMethodDescriptor(site.descriptor);
  const known = type && (await READERS.get(`${bootstrap.owner}.${bootstrap.name}`)?.(site, type));
  if (known) return known;

  const args = site.args.slice(0, MAX_PARTS).map((argument) => argumentText(context, argument));
  const call = [await memberLink(context, site.handle, bootstrap.name), "(", ...joinRich(args, ", "), ")"];
  const typed = muted((type ? "" : ": ") + plainText(descriptorText(context, site.descriptor)));
  return {
    heading: type ? "Call site" : "Dynamic constant",
    operand: [visible(site.name), typed, muted(" via "), ...call],
    lines: [{ label: type ? "Linked by" : "Computed by", value: [ownerText(context, bootstrap), ".", ...call] }],
  };
}
