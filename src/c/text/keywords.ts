const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Each is followed by a head in parentheses, and then by a statement. */
export const HEADS = words('if while for switch');
export const JUMPS = words('return goto break continue');
export const STATEMENT_WORDS = new Set([...HEADS, ...JUMPS, 'else', 'do', 'case', 'default']);
/** A statement that follows one of these belongs to what it ends. */
export const LEADS_ON = words('{ ) : else do');
export const ASSEMBLY = words('asm __asm __asm__');
/** Each takes parentheses that say something about a declaration. */
export const ATTRIBUTES = words('__attribute__ __attribute __declspec _Alignas alignas');
/** Each can only start a declaration or the name of a type. */
export const TYPE_WORDS = words(
  'void char short int long float double signed unsigned _Bool bool _Complex __int128 _BitInt struct union enum ' +
    'const volatile _Atomic typeof __typeof __typeof__ typeof_unqual __auto_type auto register static extern ' +
    'typedef constexpr _Thread_local thread_local __thread _Alignas alignas _Static_assert static_assert __label__',
);
