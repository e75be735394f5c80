// The usual case of the commonest <string.h> calls, straight from the registers. On short strings the way through
// `library/` costs more than the work. As in the loop, anything else is declined with nothing changed, for the library
// to do in full and report. A call that is taken has the library's result, and costs the same steps.
import { TAG_STRIDE } from "../bytecode/image.ts";
import { CALL_WORDS, HEADER_WORDS, REGISTER_WORDS } from "../bytecode/opcodes.ts";
import { integerKind } from "../bytecode/value.ts";
import { SHORT_SET, SPANNED_PER_STEP } from "../library/strings/search.ts";
import { Shadow } from "../memory/cells.ts";
import { Field } from "../memory/objects.ts";
import type { Core } from "./core.ts";
import { BYTES_PER_STEP } from "./library-memory.ts";

enum Shortcut {
  Unknown,
  None,
  Strlen,
  Strcmp,
  Strchr,
  Strtok,
  Strcpy,
  Memcpy,
  Memset,
}

/** By name, result and arguments, since a program may declare these functions in any way. */
function shortcutsFor({ target: { dataModel } }: Core): ReadonlyMap<string, Shortcut> {
  const [int, size] = [integerKind(dataModel.int, true), integerKind(dataModel.pointer, false)];
  return new Map([
    [`strlen ${size} pointer`, Shortcut.Strlen],
    [`strcmp ${int} pointer,pointer`, Shortcut.Strcmp],
    [`strchr pointer pointer,${int}`, Shortcut.Strchr],
    ["strtok pointer pointer,pointer", Shortcut.Strtok],
    ["strcpy pointer pointer,pointer", Shortcut.Strcpy],
    [`memcpy pointer pointer,pointer,${size}`, Shortcut.Memcpy],
    [`memmove pointer pointer,pointer,${size}`, Shortcut.Memcpy],
    [`memset pointer pointer,${int},${size}`, Shortcut.Memset],
  ]);
}

const [SECOND, THIRD] = [REGISTER_WORDS, 2 * REGISTER_WORDS];

const stepsOfSpan = (length: number): number => (length >>> SPANNED_PER_STEP) + ((length + 1) >>> BYTES_PER_STEP);

/** A method's `first` is the word of the first argument, and its `result` that of the result. */
export class StringShortcuts {
  private readonly bySignature: ReadonlyMap<string, Shortcut>;
  private readonly byPc: Uint8Array;
  private readonly words: Int32Array;
  private readonly records: Int32Array;
  private readonly bytes: Uint8Array;
  private readonly shadow: Uint8Array;
  /** How many bytes may be used from the place that was last found. */
  private room = 0;

  constructor(private readonly core: Core) {
    this.bySignature = shortcutsFor(core);
    this.byPc = new Uint8Array(core.code.length);
    this.words = core.words;
    this.records = core.objects.records;
    this.bytes = core.cells.bytes;
    this.shadow = core.cells.shadowBytes;
  }

  /** Makes the `CallChecked` that the machine is at, or returns false. */
  take(): boolean {
    const { core } = this;
    const { code, pc, fp } = core;
    if (!this.run(this.byPc[pc] || this.choose(), fp + code[pc + 4] + HEADER_WORDS, fp + code[pc + 3])) return false;
    core.pc = pc + CALL_WORDS;
    return true;
  }

  private choose(): Shortcut {
    const { core } = this;
    const { name, entry } = core.image.functions[core.operand(1)];
    const { signature, args } = core.callSite();
    const known = entry < 0 && !core.image.isTraced && this.bySignature.get(`${name} ${signature.result} ${args}`);
    this.byPc[core.pc] = known || Shortcut.None;
    return this.byPc[core.pc];
  }

  private run(shortcut: Shortcut, first: number, result: number): boolean {
    switch (shortcut) {
      case Shortcut.Strlen:
        return this.strlen(first, result);
      case Shortcut.Strcmp:
        return this.strcmp(first, result);
      case Shortcut.Strchr:
        return this.strchr(first, result);
      case Shortcut.Strtok:
        return this.strtok(first, result);
      case Shortcut.Strcpy:
        return this.strcpy(first, result);
      case Shortcut.Memcpy:
        return this.copy(first, this.sizeIn(first + THIRD), result);
      case Shortcut.Memset:
        return this.memset(first, result);
      default:
        return false;
    }
  }

  /** The physical place that a pointer points to. It sets `room`, to 0 or less if there is none. */
  private place(address: number, tag: number, bound: Field): number {
    const { records } = this;
    const offset = (address - records[tag + Field.Base]) | 0;
    this.room = offset < 0 ? 0 : records[tag + bound] - offset;
    return (records[tag + Field.Physical] + offset) | 0;
  }

  /** The same, for the pointer in a register. */
  private locate(register: number, bound: Field): number {
    return this.place(this.words[register], this.words[register + 1], bound);
  }

  /** Negative if it is too large to be any object's. */
  private sizeIn(register: number): number {
    return this.core.cells.pointerSize === 8 && this.words[register + 1] !== 0 ? -1 : this.words[register];
  }

  /** The distance to `byte` or the terminator, or -1 if the object ends or has no value before then. */
  private scan(at: number, byte: number): number {
    const { bytes, shadow, room } = this;
    for (let index = 0; index < room && (shadow[at + index] & Shadow.Defined) !== 0; index++)
      if (bytes[at + index] === 0 || bytes[at + index] === byte) return index;
    return -1;
  }

  /** As `scan`, to the first byte that is among the `size` at `set`, or to the first that is not. */
  private span(at: number, room: number, set: number, size: number, inside: boolean): number {
    const { bytes, shadow } = this;
    for (let index = 0; index < room && (shadow[at + index] & Shadow.Defined) !== 0; index++) {
      const byte = bytes[at + index];
      let member = 0;
      while (member < size && bytes[set + member] !== byte) member++;
      if (byte === 0 || member < size !== inside) return index;
    }
    return -1;
  }

  private finish(result: number, low: number, high: number, steps: number): true {
    this.words[result] = low;
    this.words[result + 1] = high;
    if (steps > 0) this.core.charge(steps);
    return true;
  }

  private strlen(first: number, result: number): boolean {
    const length = this.scan(this.locate(first, Field.Readable), 0);
    return length >= 0 && this.finish(result, length, 0, (length + 1) >>> BYTES_PER_STEP);
  }

  private strcmp(first: number, result: number): boolean {
    const { bytes, shadow } = this;
    const a = this.locate(first, Field.Readable);
    const inFirst = this.room;
    const b = this.locate(first + SECOND, Field.Readable);
    const room = Math.min(inFirst, this.room);
    for (let index = 0; index < room && (shadow[a + index] & shadow[b + index] & Shadow.Defined) !== 0; index++) {
      const difference = bytes[a + index] - bytes[b + index];
      if (difference !== 0 || bytes[a + index] === 0)
        return this.finish(result, difference, difference >> 31, 2 * ((index + 1) >>> BYTES_PER_STEP));
    }
    return false;
  }

  private strchr(first: number, result: number): boolean {
    const { core, words } = this;
    const byte = words[first + SECOND] & 0xff;
    const at = this.locate(first, Field.Readable);
    const index = this.scan(at, byte);
    if (index < 0) return false;
    const steps = (index + 1) >>> BYTES_PER_STEP;
    if (this.bytes[at + index] !== byte) return this.finish(result, 0, 0, steps);
    // It was given a pointer to const, and hands back a plain one.
    core.objects.casts[words[first + 1] / TAG_STRIDE] = core.pc;
    return this.finish(result, words[first] + index, words[first + 1], steps);
  }

  /** A token that a separator ends. The last one of a text is left to the library. */
  private strtok(first: number, result: number): boolean {
    const { words, bytes } = this;
    const { library } = this.core.books;
    const set = this.locate(first + SECOND, Field.Readable);
    const size = this.scan(set, 0);
    if (size < 0 || size > SHORT_SET) return false;
    const isNext = (words[first] | words[first + 1]) === 0;
    const address = isNext ? library.nextToken.address : words[first];
    const tag = isNext ? library.nextToken.tag : words[first + 1];
    const at = this.place(address, tag, Field.Writable);
    const gap = this.span(at, this.room, set, size, true);
    const length = gap < 0 ? -1 : this.span(at + gap, this.room - gap, set, size, false);
    if (length < 0 || bytes[at + gap + length] === 0) return false;
    bytes[at + gap + length] = 0;
    this.shadow[at + gap + length] = Shadow.Defined;
    library.nextToken = { address: (address + gap + length + 1) | 0, tag };
    return this.finish(result, address + gap, tag, stepsOfSpan(gap) + stepsOfSpan(length));
  }

  private strcpy(first: number, result: number): boolean {
    const size = this.scan(this.locate(first + SECOND, Field.Readable), 0) + 1;
    if (!this.copy(first, size, result)) return false;
    this.core.charge(size >>> BYTES_PER_STEP);
    return true;
  }

  private copy(first: number, size: number, result: number): boolean {
    const from = this.locate(first + SECOND, Field.Readable);
    if (size <= 0 || size > this.room) return false;
    const to = this.locate(first, Field.Writable);
    if (size > this.room || Math.abs(to - from) < size) return false;
    this.core.cells.copy(to, from, size);
    return this.finish(result, this.words[first], this.words[first + 1], size >>> BYTES_PER_STEP);
  }

  private memset(first: number, result: number): boolean {
    const { words } = this;
    const size = this.sizeIn(first + THIRD);
    const to = this.locate(first, Field.Writable);
    if (size <= 0 || size > this.room) return false;
    this.core.cells.fill(to, words[first + SECOND] & 0xff, size);
    return this.finish(result, words[first], words[first + 1], size >>> BYTES_PER_STEP);
  }
}
