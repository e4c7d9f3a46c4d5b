// libvsync's harnesses call this without declaring it.
extern void __VERIFIER_assume(int condition);
