import static kotlin.metadata.Attributes.*;
import static kotlin.metadata.jvm.JvmAttributes.*;
import static kotlin.metadata.jvm.JvmExtensionsKt.*;

import java.util.*;
import java.util.function.Function;
import kotlin.metadata.*;
import kotlin.metadata.jvm.*;

/** All that kotlin-metadata-jvm exposes, as maps and lists with the keys of Classlens's model. */
@SuppressWarnings("deprecation")
final class KotlinDump {
  /** A map of alternating keys and values. */
  static Map<String, Object> of(Object... pairs) {
    return with(new LinkedHashMap<>(), pairs);
  }

  static Map<String, Object> with(Map<String, Object> map, Object... pairs) {
    for (int at = 0; at < pairs.length; at += 2) map.put((String) pairs[at], pairs[at + 1]);
    return map;
  }

  static <T> List<Object> each(Collection<T> items, Function<T, Object> dump) {
    return items.stream().map(dump).toList();
  }

  static <T> Object maybe(T item, Function<T, Object> dump) {
    return item == null ? null : dump.apply(item);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Of alternating keywords and conditions, the keywords that hold. */
  static List<String> keywords(Object... pairs) {
    return of(pairs).entrySet().stream().filter(it -> (Boolean) it.getValue()).map(Map.Entry::getKey).sorted().toList();
  }

  static List<String> modifiers(KmFunction it) {
    return keywords("operator", isOperator(it), "infix", isInfix(it), "inline", isInline(it), "tailrec", isTailrec(it),
        "external", isExternal(it), "suspend", isSuspend(it), "expect", isExpect(it));
  }

  static List<String> modifiers(KmProperty it) {
    return keywords("const", isConst(it), "lateinit", isLateinit(it), "external", isExternal(it), "expect", isExpect(it));
  }

  static Object signature(JvmMemberSignature it) {
    return it == null ? null : of("name", it.getName(), "descriptor", it.getDescriptor());
  }

  static Object returnValue(ReturnValueStatus status) {
    return word(status).replace("explicitly-", "");
  }

  static Object annotations(List<KmAnnotation> annotations) {
    return each(annotations, KotlinDump::annotation);
  }

  static Object annotation(KmAnnotation it) {
    return of("className", it.getClassName(), "arguments",
        each(it.getArguments().entrySet(), entry -> of("name", entry.getKey(), "value", value(entry.getValue()))));
  }

  static Object value(KmAnnotationArgument argument) {
    return switch (argument) {
      case null -> null;
      case KmAnnotationArgument.FloatValue it -> of("kind", "float", "value", bits(it.getValue()));
      case KmAnnotationArgument.DoubleValue it -> of("kind", "double", "value", bits(it.getValue()));
      case KmAnnotationArgument.LiteralValue<?> it -> {
        String kind = it.getClass().getSimpleName().replace("Value", "").toLowerCase(Locale.ROOT);
        yield of("kind", kind.replaceFirst("^u", ""), "unsigned", kind.startsWith("u"), "value", it.getValue().toString());
      }
      case KmAnnotationArgument.KClassValue it -> of("kind", "class", "className", it.getClassName(), "arrayDimensions", 0);
      case KmAnnotationArgument.ArrayKClassValue it ->
          of("kind", "class", "className", it.getClassName(), "arrayDimensions", it.getArrayDimensionCount());
      case KmAnnotationArgument.EnumValue it ->
          of("kind", "enum", "className", it.getEnumClassName(), "entry", it.getEnumEntryName());
      case KmAnnotationArgument.AnnotationValue it -> of("kind", "annotation", "annotation", annotation(it.getAnnotation()));
      case KmAnnotationArgument.ArrayValue it -> of("kind", "array", "elements", each(it.getElements(), KotlinDump::value));
      default -> throw new AssertionError(argument);
    };
  }

  static String bits(double number) {
    return Double.isNaN(number) ? "NaN" : Long.toString(Double.doubleToLongBits(number));
  }

  static Object type(KmType it) {
    if (it == null) return null;
    Object classifier = switch (it.getClassifier()) {
      case KmClassifier.Class named -> of("kind", "class", "name", named.getName());
      case KmClassifier.TypeAlias named -> of("kind", "typealias", "name", named.getName());
      case KmClassifier.TypeParameter parameter -> of("kind", "parameter", "id", parameter.getId());
      default -> throw new AssertionError(it);
    };
    return of("classifier", classifier, "nullable", isNullable(it), "suspend", isSuspend(it), "raw", isRaw(it),
        "arguments", each(it.getArguments(), argument -> argument.getType() == null ? "*"
            : of("variance", word(argument.getVariance()), "type", type(argument.getType()))),
        "definitelyNonNull", isDefinitelyNonNull(it), "abbreviation", type(it.getAbbreviatedType()),
        "outer", type(it.getOuterType()), "annotations", annotations(getAnnotations(it)),
        "flexible", maybe(it.getFlexibleTypeUpperBound(),
            bound -> of("upperBound", type(bound.getType()), "id", bound.getTypeFlexibilityId())));
  }

  static Object typeParameters(List<KmTypeParameter> parameters) {
    return each(parameters, it -> of("id", it.getId(), "name", it.getName(), "variance", word(it.getVariance()),
        "reified", isReified(it), "upperBounds", each(it.getUpperBounds(), KotlinDump::type),
        "annotations", annotations(getAnnotations(it))));
  }

  static Object parameter(KmValueParameter it) {
    return of("name", it.getName(), "type", type(it.getType()), "varargElement", type(it.getVarargElementType()),
        "modifiers", keywords("vararg", it.getVarargElementType() != null, "crossinline", isCrossinline(it),
            "noinline", isNoinline(it)),
        "declaresDefault", getDeclaresDefaultValue(it), "defaultValue", value(it.getAnnotationParameterDefaultValue()),
        "hasAnnotations", getHasAnnotationsInBytecode(it), "annotations", annotations(it.getAnnotations()));
  }

  static Object requirement(KmVersionRequirement it) {
    KmVersion version = it.getVersion();
    return of("kind", word(it.getKind()).replace("-version", ""), "level", word(it.getLevel()),
        "version", List.of(version.getMajor(), version.getMinor(), version.getPatch()),
        "errorCode", it.getErrorCode(), "message", it.getMessage());
  }

  static Map<String, Object> declared(String kind, Visibility visibility, boolean hasAnnotations,
      List<KmAnnotation> annotations, List<KmVersionRequirement> requirements, Map<String, byte[]> plugins) {
    return of("kind", kind, "visibility", word(visibility), "hasAnnotations", hasAnnotations,
        "annotations", annotations(annotations), "versionRequirements", each(requirements, KotlinDump::requirement),
        "pluginData", each(plugins.entrySet(), it -> of("plugin", it.getKey(), "data", HexFormat.of().formatHex(it.getValue()))));
  }

  static Object expression(KmEffectExpression it) {
    return of("negated", isNegated(it), "nullCheck", isNullCheckPredicate(it), "parameter", it.getParameterIndex(),
        "constant", maybe(it.getConstantValue(), constant -> String.valueOf(constant.getValue())),
        "isInstance", type(it.isInstanceType()), "and", each(it.getAndArguments(), KotlinDump::expression),
        "or", each(it.getOrArguments(), KotlinDump::expression));
  }

  static Object effect(KmEffect it) {
    String kind = switch (it.getType()) {
      case RETURNS_CONSTANT -> "returns";
      case CALLS -> "callsInPlace";
      case RETURNS_NOT_NULL -> "returnsNotNull";
      case RETURNS_RESULT_OF -> "returnsResultOf";
    };
    return of("kind", kind, "invocation", maybe(it.getInvocationKind(), Enum::name),
        "arguments", each(it.getConstructorArguments(), KotlinDump::expression),
        "condition", maybe(it.getConclusion(), KotlinDump::expression));
  }

  static Object constructor(KmConstructor it) {
    return with(declared("constructor", getVisibility(it), getHasAnnotationsInBytecode(it), it.getAnnotations(),
            it.getVersionRequirements(), it.getCompilerPluginMetadata()),
        "secondary", isSecondary(it), "stableParameterNames", !getHasNonStableParameterNames(it),
        "returnValue", returnValue(getReturnValueStatus(it)), "jvmMethod", signature(getSignature(it)),
        "parameters", each(it.getValueParameters(), KotlinDump::parameter));
  }

  static Object function(KmFunction it) {
    return with(declared("function", getVisibility(it), getHasAnnotationsInBytecode(it), it.getAnnotations(),
            it.getVersionRequirements(), it.getCompilerPluginMetadata()),
        "name", it.getName(), "modality", word(getModality(it)), "origin", word(getKind(it)), "modifiers", modifiers(it),
        "static", isStatic(it), "returnValue", returnValue(getReturnValueStatus(it)),
        "stableParameterNames", !getHasNonStableParameterNames(it), "typeParameters", typeParameters(it.getTypeParameters()),
        "contextParameters", each(it.getContextParameters(), KotlinDump::parameter),
        "receiver", type(it.getReceiverParameterType()), "type", type(it.getReturnType()),
        "receiverAnnotations", annotations(it.getExtensionReceiverParameterAnnotations()),
        "parameters", each(it.getValueParameters(), KotlinDump::parameter),
        "contract", maybe(it.getContract(), contract -> each(contract.getEffects(), KotlinDump::effect)),
        "jvmMethod", signature(getSignature(it)), "copiedFrom", getLambdaClassOriginName(it));
  }

  static Object accessor(KmPropertyAccessorAttributes it, JvmMethodSignature method) {
    if (it == null) return null;
    return of("visibility", word(getVisibility(it)), "modality", word(getModality(it)), "explicit", isNotDefault(it),
        "modifiers", keywords("external", isExternal(it), "inline", isInline(it)), "jvmMethod", signature(method),
        "hasAnnotations", getHasAnnotationsInBytecode(it), "annotations", annotations(it.getAnnotations()));
  }

  static Object property(KmProperty it) {
    return with(declared("property", getVisibility(it), getHasAnnotationsInBytecode(it), it.getAnnotations(),
            it.getVersionRequirements(), it.getCompilerPluginMetadata()),
        "name", it.getName(), "modality", word(getModality(it)), "origin", word(getKind(it)), "modifiers", modifiers(it),
        "static", isStatic(it), "returnValue", returnValue(getReturnValueStatus(it)),
        "mutable", isVar(it), "delegated", isDelegated(it), "hasConstant", getHasConstant(it),
        "typeParameters", typeParameters(it.getTypeParameters()),
        "contextParameters", each(it.getContextParameters(), KotlinDump::parameter),
        "receiver", type(it.getReceiverParameterType()), "type", type(it.getReturnType()),
        "receiverAnnotations", annotations(it.getExtensionReceiverParameterAnnotations()),
        "getter", accessor(it.getGetter(), getGetterSignature(it)), "setter", accessor(it.getSetter(), getSetterSignature(it)),
        "setterParameter", maybe(it.getSetterParameter(), KotlinDump::parameter),
        "backingFieldAnnotations", annotations(it.getBackingFieldAnnotations()),
        "delegateFieldAnnotations", annotations(it.getDelegateFieldAnnotations()),
        "jvmField", signature(getFieldSignature(it)), "jvmAnnotationsMethod", signature(getSyntheticMethodForAnnotations(it)),
        "jvmDelegateMethod", signature(getSyntheticMethodForDelegate(it)),
        "movedFromInterfaceCompanion", isMovedFromInterfaceCompanion(it));
  }

  static Object typeAlias(KmTypeAlias it) {
    return with(declared("typealias", getVisibility(it), getHasAnnotations(it), it.getAnnotations(),
            it.getVersionRequirements(), it.getCompilerPluginMetadata()),
        "name", it.getName(), "typeParameters", typeParameters(it.getTypeParameters()),
        "underlyingType", type(it.getUnderlyingType()), "expandedType", type(it.getExpandedType()));
  }

  static Map<String, Object> members(Map<String, Object> map, KmDeclarationContainer it, List<KmProperty> locals, String module) {
    return with(map, "functions", each(it.getFunctions(), KotlinDump::function),
        "properties", each(it.getProperties(), KotlinDump::property), "typeAliases", each(it.getTypeAliases(), KotlinDump::typeAlias),
        "localDelegatedProperties", each(locals, KotlinDump::property), "moduleName", module);
  }

  static Object file(KmPackage it) {
    return members(of("kind", "file"), it, getLocalDelegatedProperties(it), getModuleName(it));
  }

  static Object kotlinClass(KmClass it) {
    var map = declared("class", getVisibility(it), getHasAnnotationsInBytecode(it), it.getAnnotations(),
        it.getVersionRequirements(), it.getCompilerPluginMetadata());
    return with(members(map, it, getLocalDelegatedProperties(it), getModuleName(it)),
        "name", it.getName(), "classKind", word(getKind(it)).replace('-', ' '), "modality", word(getModality(it)),
        "modifiers", keywords("inner", isInner(it), "data", isData(it), "external", isExternal(it), "expect", isExpect(it),
            "value", isValue(it), "fun", isFunInterface(it)),
        "typeParameters", typeParameters(it.getTypeParameters()), "supertypes", each(it.getSupertypes(), KotlinDump::type),
        "contextReceivers", each(it.getContextReceiverTypes(), KotlinDump::type),
        "constructors", each(it.getConstructors(), KotlinDump::constructor),
        "companion", it.getCompanionObject(), "nestedClasses", it.getNestedClasses(),
        "enumEntries", each(it.getKmEnumEntries(),
            entry -> of("kind", "enum entry", "name", entry.getName(), "annotations", annotations(entry.getAnnotations()))),
        "hasEnumEntries", getHasEnumEntries(it), "sealedSubclasses", it.getSealedSubclasses(),
        "underlying", maybe(it.getInlineClassUnderlyingPropertyName(),
            name -> of("property", name, "type", type(it.getInlineClassUnderlyingType()))),
        "copiedFrom", getAnonymousObjectOriginName(it), "bodiesInInterface", getHasMethodBodiesInInterface(it),
        "compatibilityMode", isCompiledInCompatibilityMode(it));
  }

  static Object content(KotlinClassMetadata metadata) {
    return switch (metadata) {
      case KotlinClassMetadata.Class it -> kotlinClass(it.getKmClass());
      case KotlinClassMetadata.FileFacade it -> file(it.getKmPackage());
      case KotlinClassMetadata.MultiFileClassPart it -> file(it.getKmPackage());
      case KotlinClassMetadata.MultiFileClassFacade it -> of("kind", "facade", "parts", it.getPartClassNames());
      case KotlinClassMetadata.SyntheticClass it ->
          of("kind", "synthetic", "lambda", maybe(it.getKmLambda(), lambda -> function(lambda.getFunction())));
      default -> throw new IllegalArgumentException("unknown kind of metadata");
    };
  }

  static Object module(KotlinModuleMetadata it) {
    KmModule module = it.getKmModule();
    return of("version", it.getVersion().toString(),
        "packages", each(module.getPackageParts().entrySet(), entry -> of("name", entry.getKey(),
            "fileFacades", entry.getValue().getFileFacades(),
            "multiFileParts", each(entry.getValue().getMultiFileClassParts().entrySet(), part -> List.of(part.getKey(), part.getValue())))),
        "optionalAnnotationClasses", each(module.getOptionalAnnotationClasses(), KotlinDump::kotlinClass));
  }
}
