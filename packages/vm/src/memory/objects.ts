// The object table: for each tag, where its object lies and how much of it may be read and written.
// A dead object keeps its record, so that a stale pointer is told why it is stale. A record is used again only after
// a sweep has found no pointer that still holds its tag.
import { TAG_STRIDE } from "../bytecode/image.ts";

/** The words of a record. Addresses are their low 32 bits. */
export enum Field {
  Base,
  /** 0 once the object is dead, and for an object that an ordinary load cannot reach. */
  Readable,
  /** Up to the first const byte. */
  Writable,
  Physical,
  /** An address is High × 2^32 plus its low word, taken as signed. */
  High,
  Size,
  /** A `Kind`, and above it a number whose meaning depends on that. */
  Origin,
  /** The instruction that ended the object's life, or 0. */
  Died,
}

export enum Kind {
  Unused,
  /** The number is an index into the image's objects, functions or locals. */
  Static,
  Function,
  Local,
  /** The number is the instruction that called `malloc`, or the variadic function. */
  Heap,
  Arguments,
  /** The number is an index into the library's list of its own objects. */
  Library,
  /** No object: this tag only carries the high bits of a 64-bit address. */
  Raw,
}

export const ORIGIN_SHIFT = 3;
export const KIND_MASK = 7;

export enum Count {
  /** Entries in `freeTags`. */
  Free,
  /** Records that have ever been handed out. */
  Used,
}

export class ObjectTable {
  readonly records: Int32Array;
  readonly freeTags: Int32Array;
  /** With a buffer of its own, since V8 keeps a small array where it may move, and then looks it up at each use. */
  readonly counts = new Int32Array(new ArrayBuffer(8));
  /** By record: the instruction that last cast const away from a pointer into it, or 0. */
  readonly casts: Int32Array;
  /** By high word. */
  rawTags = new Map<number, number>();

  /** `capacity` is a power of two.  */
  constructor(readonly capacity: number) {
    this.records = new Int32Array((capacity + 2) * TAG_STRIDE);
    this.freeTags = new Int32Array(capacity + 1);
    this.casts = new Int32Array(capacity);
    this.counts[Count.Used] = 1;
  }

  kindOf(tag: number): Kind {
    return this.records[tag + Field.Origin] & KIND_MASK;
  }

  originOf(tag: number): number {
    return this.records[tag + Field.Origin] >> ORIGIN_SHIFT;
  }

  /** Whether any word, such as a stale register's, is the tag of a record in use. */
  isTag(word: number): boolean {
    return (
      word > 0 &&
      word % TAG_STRIDE === 0 &&
      word < this.counts[Count.Used] * TAG_STRIDE &&
      this.kindOf(word) !== Kind.Unused
    );
  }

  isLive(tag: number): boolean {
    return this.records[tag + Field.Died] === 0;
  }

  /** Makes up to `count` new records free. They are taken in ascending order. */
  grow(count: number): void {
    const used = this.counts[Count.Used];
    const top = Math.min(this.capacity, used + count);
    for (let index = top - 1; index >= used; index--) this.freeTags[this.counts[Count.Free]++] = index * TAG_STRIDE;
    this.counts[Count.Used] = top;
  }

  /** There must be a free record. */
  create(kind: Kind, origin: number, base: number, high: number, physical: number, size: number): number {
    const tag = this.freeTags[--this.counts[Count.Free]];
    const { records } = this;
    records[tag + Field.Base] = base;
    records[tag + Field.Readable] = size;
    records[tag + Field.Writable] = size;
    records[tag + Field.Physical] = physical;
    records[tag + Field.High] = high;
    records[tag + Field.Size] = size;
    records[tag + Field.Origin] = (origin << ORIGIN_SHIFT) | kind;
    records[tag + Field.Died] = 0;
    return tag;
  }

  kill(tag: number, pc: number): void {
    this.records[tag + Field.Readable] = 0;
    this.records[tag + Field.Writable] = 0;
    this.records[tag + Field.Died] = pc;
  }

  /** Frees each dead or raw record whose entry in `held` is 0. */
  reclaim(held: Uint8Array): void {
    const { records, counts } = this;
    for (let index = counts[Count.Used] - 1; index > 0; index--) {
      const tag = index * TAG_STRIDE;
      const kind = records[tag + Field.Origin] & KIND_MASK;
      if (held[index] !== 0 || kind === Kind.Unused || (kind !== Kind.Raw && records[tag + Field.Died] === 0)) continue;
      if (kind === Kind.Raw) this.rawTags.delete(records[tag + Field.High]);
      records[tag + Field.Origin] = Kind.Unused;
      this.casts[index] = 0;
      this.freeTags[counts[Count.Free]++] = tag;
    }
  }
}
