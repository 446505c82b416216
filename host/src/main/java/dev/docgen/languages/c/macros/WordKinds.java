package dev.docgen.languages.c.macros;

import java.util.Set;
import java.util.regex.Pattern;

/** What a word in a declaration is, as far as its spelling tells. */
final class WordKinds {
  /** The sorts of the parts of a declaration. */
  enum Sort {
    /** A keyword that is no type, or an array's bound. */
    SPECIFIER,
    /** A type for certain. */
    TYPE,
    /** {@code struct} and its kin. */
    TAG,
    /** An extension that never is a type or a name. */
    ATTRIBUTE,
    /** A word spelled as macros are, which may also be a type or a name. */
    MACRO,
    NAME,
    /** A star, an ampersand or any other punctuation. */
    MARK,
    /** A declarator in parentheses. */
    GROUP
  }

  private static final Set<String> SPECIFIERS =
      words(
          "static extern inline const volatile register typedef virtual explicit friend mutable"
              + " constexpr consteval constinit thread_local typename noexcept throw override final"
              + " try restrict export this");
  private static final Set<String> TYPES =
      words(
          "void char short int long float double signed unsigned bool auto decltype typeof"
              + " __typeof__ __typeof wchar_t char8_t char16_t char32_t");
  private static final Set<String> TAGS = words("struct class union enum");
  private static final Set<String> ATTRIBUTES =
      words(
          "__attribute__ __attribute __declspec __extension__ __asm__ __asm asm alignas _Alignas"
              + " _Noreturn _Thread_local __thread __inline __inline__ __forceinline __restrict"
              + " __restrict__ RESTRICT __cdecl __stdcall __fastcall _Nullable _Nonnull"
              + " _Null_unspecified __nullable __nonnull __kindof __weak __strong __block"
              + " __autoreleasing __unsafe_unretained __unused __user __iomem __rcu __global__"
              + " __device__ __host__ __shared__ __constant__ __managed__ __forceinline__"
              + " __noinline__ __launch_bounds__ __grid_constant__ __align__ NS_NOESCAPE");

  private static final Pattern DECORATES =
      Pattern.compile(
          "API|EXPORT|IMPORT|EXTERN|INLINE|CONST|STATIC|NODISCARD|DEPRECATED|UNUSED|ATTR|CALL|DECL"
              + "|PUBLIC|INTERNAL|_ASM$|HOST|DEVICE|PACKED|AVAILABLE|^(IN|OUT|FAR|OPTIONAL)$"
              + "|^_(In|Out|Inout)_|^__[a-z]+_[a-z]|^__(init|exit|packed|cold|pure)");
  private static final Pattern STANDS_ALONE =
      Pattern.compile(
          "(^|_)(BEGIN|END|PUSH|POP|DECLARE|DEFINE|DISALLOW|DISABLE|IMPLEMENT|GENERATED|NAMESPACE"
              + "|PRAGMA|DIAGNOSTIC)(_|$)|^Q_(OBJECT|GADGET|PROPERTY|ENUM|FLAG|INTERFACES)|^_Pragma"
              + "|^PyObject_(VAR_)?HEAD");

  private WordKinds() {}

  static Sort sort(String word) {
    if (SPECIFIERS.contains(word)) {
      return Sort.SPECIFIER;
    }
    if (TYPES.contains(word)) {
      return Sort.TYPE;
    }
    if (TAGS.contains(word)) {
      return Sort.TAG;
    }
    return ATTRIBUTES.contains(word) ? Sort.ATTRIBUTE : isMacro(word) ? Sort.MACRO : Sort.NAME;
  }

  /** Whether a word is reserved, is in capitals, or ends in them as {@code PyAPI_FUNC} does. */
  static boolean isMacro(String word) {
    if (word.length() < 2 || !Character.isJavaIdentifierStart(word.charAt(0))) {
      return false;
    }
    if (word.charAt(0) == '_' && !Character.isLowerCase(word.charAt(1))) {
      return true;
    }
    int capitals = word.length();
    while (capitals > 0 && !Character.isLowerCase(word.charAt(capitals - 1))) {
      capitals--;
    }
    int underscore = word.indexOf('_', capitals);
    return capitals == 0 || (underscore > 0 && word.length() - underscore > "_IO".length());
  }

  /** Whether a macro's name suggests that it is no type. */
  static boolean decorates(String macro) {
    return DECORATES.matcher(macro).find();
  }

  /** Whether a macro's name suggests that it is no part of the declaration below it. */
  static boolean standsAlone(String macro) {
    return STANDS_ALONE.matcher(macro).find();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
