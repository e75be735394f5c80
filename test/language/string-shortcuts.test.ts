// A direct call of a common <string.h> function takes a short cut, and a call through a pointer goes through the
// library. Nothing that a user can see may tell the two apart.
import { describe, expect, test } from "vitest";
import { runC } from "../support/constable.ts";

const NAMES = ["strlen", "strcmp", "strchr", "strtok", "strcpy", "memcpy", "memmove", "memset"];

const OBJECTS = `static const char fixed[] = "a const, b";
  char text[] = "  ab, a ,,b", other[] = "  ab, c", room[90] = "", open[2] = "ab", half[6], *freed = malloc(4);
  char wide[] = "a,a                                  ,bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb b";
  half[0] = 'a'; half[1] = ','; half[3] = 0; free(freed);`;

/** A row is calls, parted by `;`. It gets fresh objects, and prints each result and then the objects. */
function outcome(rows, options, isDirect) {
  // Both programs have the pointers, so that each object is at the same address in them.
  const pointers = NAMES.map((name) => `typeof(${name}) *via_${name} = ${name};`).join(" ");
  const functions = rows.map((row, i) => {
    const calls = row.split("; ").map((call) => `printf("%lx ", (long)${isDirect ? "" : "via_"}${call});`);
    const show = ["text", "wide", "room"].map((name) => `fwrite(${name}, 1, sizeof ${name}, stdout);`);
    return `void row${i}(void) { ${OBJECTS} ${calls.join(" ")} ${show.join(" ")} }`;
  });
  const headers = ["stdio", "stdlib", "string"].map((name) => `#include <${name}.h>\n`).join("");
  const main = `int main(void) { ${rows.map((_, i) => `row${i}();`).join(" ")} }`;
  const result = runC([headers, pointers, ...functions, main].join("\n"), {
    flags: ["-w", "-fpermissive"],
    ...options,
  });
  expect(result.diagnostics).toEqual([]);
  const { stdout, steps, trap, findings } = result;
  return { stdout, steps, problems: [...findings, ...(trap ? [trap] : [])].map(({ kind }) => kind).join(" ") };
}

function expectAlike(rows, options) {
  const direct = outcome(rows, options, true);
  expect(direct).toEqual(outcome(rows, options, false));
  return direct.problems;
}

const TEXTS = ["text", "text + 3", "other", "wide", "wide + 3", "room"];
const forTexts = (make) => TEXTS.map(make).join("; ");

const SOUND = [
  forTexts((text) => `strlen(${text})`),
  TEXTS.map((first) => forTexts((second) => `strcmp(${first}, ${second})`)).join("; "),
  ["'a'", "'b'", "'z'", "0", "'b' + 256"].map((byte) => forTexts((text) => `strchr(${text}, ${byte})`)).join("; "),
  ...['", "', '","', '""', '"abcdefghijklmnopqrstuvwxyz"'].map((set) =>
    ["text", "0", "0", "0", "0", "wide", "0", "0", "0", "0"].map((text) => `strtok(${text}, ${set})`).join("; "),
  ),
  "strcpy(room, wide); strcpy(room + 2, text); strcpy(text, other); strcpy(wide + 1, room + 89)",
  "memcpy(room, wide, 70); memcpy(text, other, 0); memcpy(text, text + 6, 6); memcpy(wide, wide, 9)",
  "memmove(room, text, 12); memmove(wide + 1, wide, 70); memmove(text, text + 1, 5)",
  "memset(room + 26, 'x' + 256, 64); memset(text + 11, 1, 1); memset(wide, 0, 0)",
];

const FAULTY = [
  ["strlen(open)", "out-of-bounds"],
  ["strlen(text - 1)", "out-of-bounds"],
  ["strlen(half)", "uninitialised-read"],
  ["strlen(freed)", "use-after-free"],
  ["strlen(0)", "null-dereference"],
  ['strcmp(open, "abc")', "out-of-bounds"],
  ['strcmp("abc", open)', "out-of-bounds"],
  ['strcmp(half, "a,b")', "uninitialised-read"],
  ['strcmp("a,b", half)', "uninitialised-read"],
  ["strchr(half, 'z'); strchr(open, 'z')", "uninitialised-read out-of-bounds"],
  ["strtok(text, half)", "uninitialised-read"],
  ['strtok(half, " "); strtok(open, " ")', "uninitialised-read out-of-bounds"],
  ['strtok(fixed, " ")', "(rom|const)-write"],
  ["strcpy(room, half); strcpy(text, text + 3)", "uninitialised-read overlapping-copy"],
  ['strcpy(open, "ab")', "out-of-bounds"],
  ["memcpy(text + 1, text, 2); memcpy(text, room, 13)", "overlapping-copy out-of-bounds"],
  ["memcpy(room, text, 13)", "out-of-bounds"],
  ["memcpy(room, half, 4); strlen(room)", "uninitialised-read"],
  ["memmove(fixed, text, 1)", "(rom|const)-write"],
  ["memset(text, 0, 13)", "out-of-bounds"],
  ["memset(text, 0, -1)", "out-of-bounds"],
  ["memset(fixed, 0, 1)", "(rom|const)-write"],
];

describe.each(["pc", "cortex-m", "avr"])("on %s", (target) => {
  test.each([false, true])("sound calls, with --hardware %s", (hardware) => {
    expect(expectAlike(SOUND, { target, hardware })).toBe("");
  });

  test.each(FAULTY)("%s", (row, problems) => {
    expect(expectAlike([row], { target })).toMatch(RegExp(`^${problems}$`));
  });
});

test("a size is not cut to 32 bits", () => {
  expect(expectAlike(["memset(text, 0, 1UL << 32 | 1)"], { target: "pc" })).toBe("out-of-bounds");
});

test("a write through what strchr found names the call that dropped const", () => {
  const { trap } = runC(`#include <string.h>\nint main(void) { static const char s[] = "a,b"; *strchr(s, ',') = 0; }`);
  expect(JSON.stringify(trap.notes)).toContain("strchr");
});
