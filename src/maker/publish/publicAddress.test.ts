import { expect, it } from 'vitest';
import { publicAddress } from './publicAddress.ts';

it.each([
  [' owls.example.org ', 'https://owls.example.org/'],
  ['example.org/owls/index.html#/quiz', 'https://example.org/owls/'],
  ['http://localhost:8080', 'http://localhost:8080/'],
  ['owls', undefined],
  ['my quiz.org', undefined],
  ['me@example.org', undefined],
  ['ftp://example.org', undefined],
  ['', undefined],
])('reads %j as %s', (typed, address) => expect(publicAddress(typed)).toBe(address));
