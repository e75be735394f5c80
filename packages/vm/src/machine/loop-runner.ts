// Gets the loop into V8's best code, and keeps it there. None of this changes what a program does.
import type { Core } from "./core.ts";
import { createLoop } from "./loop.ts";
import { type LoopContext, loopContext } from "./loop-context.ts";
import { idle, warmUp } from "./warm-up.ts";

/** V8 switches to the loop's best code only when the loop is entered, so it is left and entered again this often. */
const SLICE = 20_000;
/** A program that ends sooner would gain nothing from warming up. */
const COLD_STEPS = 1000;
/** V8 takes no notes on a function until it has run eight times its own length. A warm-up before then would be lost. */
const CALLS_BEFORE_WARM_UP = 1000;
/**
 * V8 also makes a second, slower translation to jump into in mid-run, and while that runs it counts nothing towards
 * making the best one. Idle calls count.
 */
const CALLS_BETWEEN_SLICES = 32;

/**
 * V8 compiles a closure's arrays in as constants, which makes the loop nearly three times as fast, only while no other
 * closure has been made from the same text. So each machine that runs for long has the loop's own text read again.
 * Nothing of the C program is in that text. Where a page forbids this, the shared loop goes on.
 */
function privateLoop(context: LoopContext): (() => void) | undefined {
  try {
    // The number keeps V8 from finding the text in its cache.
    const create: typeof createLoop = new Function(`"use strict"; return ${createLoop} // ${Math.random()}`)();
    const loop = create(context);
    idle(context.core, loop, 1);
    return loop;
  } catch (error) {
    // A build that has not turned enums into numbers leaves their names in the text.
    if (error instanceof EvalError || error instanceof ReferenceError) return undefined;
    throw error;
  }
}

export class LoopRunner {
  loop: () => void;
  private readonly context: LoopContext;
  private isWarm = false;

  constructor(private readonly core: Core) {
    this.context = loopContext(core);
    this.loop = createLoop(this.context);
  }

  /** Call this between two slices. It gives the most steps that the next should have. */
  prepare(): number {
    const { core } = this;
    if (this.isWarm) idle(core, this.loop, CALLS_BETWEEN_SLICES);
    else if (core.steps < COLD_STEPS) return COLD_STEPS;
    else {
      this.isWarm = true;
      this.loop = privateLoop(this.context) ?? this.loop;
      idle(core, this.loop, CALLS_BEFORE_WARM_UP);
      warmUp(core, this.loop);
    }
    return SLICE;
  }
}
