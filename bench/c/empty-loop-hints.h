// Dartagnan's hints about loops, which Nidhugg does not know. They say nothing about what a program does.
void __VERIFIER_loop_bound(int bound) { (void)bound; }
void __VERIFIER_loop_begin(void) {}
void __VERIFIER_spin_start(void) {}
void __VERIFIER_spin_end(int left) { (void)left; }
