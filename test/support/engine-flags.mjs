/** Tests run much code a few times each, so optimising it early or in large pieces costs more than it gains. */
export const BRIEF_RUN_FLAGS = ['--max-inlined-bytecode-size-cumulative=150', '--interrupt-budget=500000'];
