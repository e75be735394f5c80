// Runs every instruction that the program has, on scratch data, before V8 optimises the loop.
// V8 compiles only the paths that it has seen run. When a program comes to another it throws that code away, and for
// a function as large as the loop each new attempt takes a tenth of a second, at a tenth of the speed.
import { TAG_STRIDE } from "../bytecode/image.ts";
import { CALL_WORDS, FORMATS, instructionLength, Op, PAIRS, unpaired } from "../bytecode/opcodes.ts";
import { Count, Kind } from "../memory/objects.ts";
import { Callable, type Core, SCRATCH_BYTES, SPARE_WORDS } from "./core.ts";
import { packInstructions } from "./packing.ts";

type Words = readonly [low: number, high: number];

/** An instruction that the loop always leaves to the slow path, and so stops at. */
const STOP = Op.Step;
/** Where every jump and call goes, counted from the instruction under trial. A call to return to comes next. */
const END = 16;
/** The words of the registers that are used: a result, three inputs, and a callee's window. */
const [RESULT, FIRST, WINDOW, WORDS] = [2, 4, 10, 16];

const INTEGERS: readonly Words[] = [
  [3, 0],
  [0, 0],
  [40, 0],
  [-5, -1],
  [70_000, 0],
  [-9, 0x7654321],
  [1, 2],
];
/** 1.5, 2.25 and 0.1. */
const DOUBLES: readonly Words[] = [
  [0, 0x3ff80000],
  [0, 0x40020000],
  [-1717986918, 0x3fb99999],
];

function opcodesOf({ image: { code } }: Core): Set<Op> {
  const found = new Set<Op>();
  for (let pc = 1; pc < code.length; pc += instructionLength(code, pc)) found.add(code[pc]);
  return found;
}

/** The values to try in an instruction's first and second input. */
function inputsOf(op: Op, pointers: readonly Words[]): readonly (readonly Words[])[] {
  const name = Op[op];
  const small = INTEGERS.slice(0, 2);
  const value = /^Store[SF]/.test(name) ? DOUBLES : name.startsWith("StoreP") ? pointers : INTEGERS;
  if (name.startsWith("Store")) return [value, pointers];
  if (/^(Load|Offset|Index)/.test(name)) return [pointers, small];
  if (/^(J..P|Difference|Copy|Probe|Zero|Leave|Drop|Seal|NoteCast|PointerToLong|CallPointer)$/.test(name))
    return [pointers, pointers];
  if (name.endsWith("Null")) return [[...pointers, [0, 0]], small];
  const isFloating = /^(FTo|RoundS)|(?<!To)[FS]$/.test(name);
  return isFloating ? [DOUBLES, DOUBLES] : [INTEGERS, INTEGERS];
}

/** `constant` is for every constant operand, and `at` is where the words will go. */
function assemble(op: Op, constant: number, at: number): number[] {
  const second = PAIRS.find(([pair]) => pair === op)?.[2];
  const end = at + END;
  const operands = (one: Op, firstInput: number): number[] => {
    let input = firstInput - 2;
    return [...FORMATS[one]].map((letter) => {
      if (letter === "r") input += 2;
      return { d: RESULT, r: input, k: constant, w: WINDOW }[letter] ?? end;
    });
  };
  const words = [op, ...operands(op, FIRST)];
  if (second !== undefined) words.push(second, ...operands(second, FIRST));
  // Operands that must not be as large as the others: a table's length, and a bit-field's place.
  if (op === Op.JumpTable) words.splice(2, 3, 0, 1, end, end);
  if (op === Op.LoadBits || op === Op.StoreBits) words.splice(4, 2, 3, 5);
  if (op === Op.Copy) words.splice(2, 4, 0, FIRST + 2, 64, constant === 8 ? 16 : 7);
  if (op === Op.Zero) words.splice(2, 2, 0, 7);
  if (op === Op.Enter) words.splice(2, 4, 8, constant === 8 ? 8 : 7, 8, 0);
  return words;
}

interface Trial {
  readonly op: Op;
  /** For every constant operand. */
  readonly constant: number;
  readonly inputs: readonly number[];
  /** Whether the scratch object holds pointers or plain bytes. */
  readonly hasPointers: boolean;
}

function trialsOf(op: Op, tag: number): Trial[] {
  const [firsts, seconds] = inputsOf(unpaired(op), [
    [0, tag],
    [8, tag],
  ]);
  const count = FORMATS[op].split("r").length - 1 + (op === unpaired(op) ? 0 : 1);
  const constants = FORMATS[op].includes("k") && op !== Op.CallCharacter ? [8, 40] : [8];
  return constants.flatMap((constant) =>
    seconds
      .slice(0, count > 1 ? undefined : 1)
      .flatMap((second) =>
        firsts
          .slice(0, count > 0 ? undefined : 1)
          .map((first, index) => ({ op, constant, inputs: [...first, ...second], hasPointers: index % 2 === 1 })),
      ),
  );
}

/** Sets the machine up to run one instruction, after the program's own, on an object in the scratch area. */
function prepare(core: Core, { op, constant, inputs, hasPointers }: Trial, tag: number): void {
  const { code, packed, words, cells, objects, callables, map } = core;
  const at = core.image.code.length;
  code.fill(STOP, at, at + SPARE_WORDS).set([0, 0, 0, RESULT, WINDOW], at + END + 1);
  code.set(assemble(op, constant, at), at);
  packInstructions(packed.fill(STOP, at, at + SPARE_WORDS), code, at, at + END);
  callables[Callable.Entry] = at + END;
  callables[Callable.FrameSize] = 0;
  callables[Callable.Signature] = constant;

  const [base, size] = [Math.ceil(core.scratch / 16) * 16, SCRATCH_BYTES - 16];
  objects.records.set([0, size, size, base, 0, size, Kind.Function, 0], tag);
  objects.counts[Count.Free] = 1;
  objects.freeTags[0] = tag;
  cells.fill(base, 0, size);
  if (hasPointers) for (let offset = 0; offset < 128; offset += 8) cells.markPointer(base + offset, tag);

  const isReturn = op >= Op.Return && op <= Op.ReturnVoid;
  core.fp = isReturn ? WINDOW : 0;
  words.fill(0, 0, WORDS);
  words[core.fp] = at + END + 1 + CALL_WORDS;
  words[core.fp + 1] = (base + 64 - map.stack.physical + map.stack.low) | 0;
  words.set(inputs, isReturn ? WINDOW + 2 : FIRST);
  core.pc = at;
  core.stackLimit = core.sp - 64;
  core.fuel = 2;
}

/** Leaves the machine as it found it. */
export function warmUp(core: Core, loop: () => void): void {
  const { words, objects, pc, fp, sp, stackLimit } = core;
  const tag = (objects.capacity - 1) * TAG_STRIDE;
  const borrowed = [
    words.subarray(0, WORDS),
    objects.counts,
    objects.freeTags.subarray(0, 3),
    objects.records.subarray(tag, tag + TAG_STRIDE),
    objects.casts.subarray(-1),
    core.callables,
    core.characterAnswers,
  ];
  const saved = borrowed.map((part) => part.slice());
  core.characterAnswers.fill(0);
  // V8 may start to compile before this ends, so every instruction has one turn before any has a second.
  const trials = [...opcodesOf(core)].flatMap((op) => trialsOf(op, tag).map((trial, turn) => ({ trial, turn })));
  for (const { trial } of trials.sort((a, b) => a.turn - b.turn)) {
    core.sp = sp;
    prepare(core, trial, tag);
    loop();
  }
  for (const [index, part] of borrowed.entries()) part.set(saved[index]);
  Object.assign(core, { pc, fp, sp, stackLimit, fuel: 0 });
}

/** Enters the loop and leaves it at once, which V8 counts as use. */
export function idle(core: Core, loop: () => void, calls: number): void {
  const { pc } = core;
  core.pc = core.image.code.length;
  core.packed[core.pc] = STOP;
  try {
    for (let call = 0; call < calls; call++) loop();
  } finally {
    core.pc = pc;
  }
}
