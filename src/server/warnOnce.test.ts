import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cited, warnOnce } from './warnOnce.ts';

let lines: string[];
beforeEach(() => {
  lines = [];
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockImplementation((line: string) => lines.push(line));
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('a warning is logged once, and again if it still holds an hour later', () => {
  warnOnce('repeat', 'Set the flag.');
  vi.advanceTimersByTime(3_599_000);
  warnOnce('repeat', 'Set the flag.');
  expect(lines).toEqual(['warning: Set the flag.']);
  vi.advanceTimersByTime(1000);
  warnOnce('repeat', 'Set the flag.');
  expect(lines).toHaveLength(2);
});

test('a flood on one topic is cut off, and does not silence another', () => {
  for (let index = 0; index < 1000; index++) warnOnce('flood', `Number ${index}.`);
  warnOnce('other', 'Still heard.');
  expect(lines).toHaveLength(21);
  expect(lines[19]).toContain('left out');
  expect(lines[20]).toBe('warning: Still heard.');
});

test("a visitor's text stays short, inside its quotes and on one line", () => {
  warnOnce('text', `No ${cited('a"\nb\u2028\u202e\u0085')}.\r\u001b[2J`);
  warnOnce('text', cited('x'.repeat(5000)));
  expect(lines).toEqual([
    String.raw`warning: No "a\"\nb\u{2028}\u{202e}\u{85}".\u{d}\u{1b}[2J`,
    `warning: "${'x'.repeat(100)}…"`,
  ]);
});
