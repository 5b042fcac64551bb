import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { finished } from '../intake.ts';
import type { Start } from '../rig.ts';

/** Creating, changing and listing responses. */
export function writesSuite(start: Start): void {
  it('takes a partial draft, then computes the result on completion', async () => {
    const { ada } = await start();
    const { value: draft } = await ada.create({ road: 1 });
    expect(draft).toMatchObject({ status: 'DRAFT', revision: 1, version: '1', result: null });
    const { value: updated } = await ada.update(draft, finished);
    await ada.complete(updated);
    expect((await ada.read(draft.id)).value).toMatchObject({
      status: 'COMPLETE',
      revision: 3,
      answers: finished,
      result: { id: 'bold', via: 'rule', scores: { nerve: 2 } },
    });
  });

  it('names every faulty field, and writes nothing', async () => {
    const { ada } = await start();
    const { value: draft } = await ada.create();
    const answers = { road: 1, hurt: true, wounds: 10, kit: [0, 0], day: '2001-02-30', mood: '1' };
    const { code, fields = [] } = await ada.complete(draft, { ...answers, constructor: 1 });
    expect(code).toBe('INVALID_ANSWERS');
    expect(Object.fromEntries(fields.map((each) => [each.field, each.code]))).toEqual({
      name: 'required',
      wounds: 'number.max',
      kit: 'type.multi',
      day: 'type.date',
      mood: 'type.likert',
      constructor: 'unknown',
    });
    expect(fields[1]?.message).toBe('Enter 9 or less.');
    expect((await ada.read(draft.id)).value).toEqual(draft);
  });

  it('refuses answers to hidden questions at any depth, and drops blank ones', async () => {
    const { ada } = await start();
    expect((await ada.create({ ...finished, road: 0 })).fields).toMatchObject([
      { field: 'hurt', code: 'hidden' },
      { field: 'wounds', code: 'hidden' },
    ]);
    expect((await ada.create({ name: ' ', kit: [], day: '' })).value.answers).toEqual({});
  });

  it('refuses text that PostgreSQL cannot hold, wherever it is', async () => {
    const { ada } = await start();
    for (const text of ['a\0b', 'a\ud83d']) {
      const { fields } = await ada.create({ name: text });
      expect(fields).toMatchObject([{ field: 'name', code: 'characters' }]);
      expect((await ada.create({ [text]: 1 })).code).toBe('INVALID_ANSWERS');
      for (const argument of ['key', 'name', 'version']) {
        expect((await ada.create({}, { [argument]: text })).code).toBe('BAD_INPUT');
      }
      expect((await ada.read(text)).code).toBe('NOT_FOUND');
    }
    expect((await ada.list('name:"\\u0000"')).code).toBe('BAD_INPUT');
    expect((await ada.create([1])).code).toBe('BAD_INPUT');
    const name = '🐉'.repeat(40);
    expect((await ada.create({ name })).value.answers).toEqual({ name });
  });

  it('gives out the JSON Schema that it checks with', async () => {
    const { ada } = await start();
    const { value } = await ada.ask<{ answersSchema: object }>(
      '{quiz(name:"intake"){answersSchema}}',
    );
    const fits = new Ajv().compile(value.answersSchema);
    expect([fits(finished), fits({ road: 2 })]).toEqual([true, false]);
  });

  it('makes one response of creates with one key, even at the same time', async () => {
    const { ada } = await start();
    const replies = await Promise.all([1, 2, 3, 4].map(() => ada.create({}, { key: 'once' })));
    expect(new Set(replies.map(({ value }) => value.id)).size).toBe(1);
    expect((await ada.list()).value.items).toHaveLength(1);
    expect((await ada.create({}, { key: 'once', name: 'other' })).code).toBe('BAD_INPUT');
  });

  it('lets one of several racing updates win, and acknowledges its repeat', async () => {
    const { ada } = await start();
    const { value: draft } = await ada.create();
    const replies = await Promise.all([...'abcd'].map((name) => ada.update(draft, { name })));
    expect(replies.filter(({ code }) => code === 'STALE_REVISION')).toHaveLength(3);
    const { value: winner } = await ada.read(draft.id);
    expect(replies.find(({ value }) => value)?.value).toEqual(winner);
    expect((await ada.update(draft, winner.answers)).value).toEqual(winner);
  });

  it('changes a complete response only by completing it again', async () => {
    const { ada } = await start();
    const { value: done } = await ada.complete((await ada.create()).value, finished);
    expect((await ada.update(done, {})).code).toBe('ALREADY_COMPLETE');
    const { value } = await ada.complete(done, { name: 'Ada', road: 0 });
    expect(value).toMatchObject({ revision: 3, result: { id: 'shy' } });
  });

  it('pages through responses without a gap or a repeat while more arrive', async () => {
    const { ada } = await start();
    const made = await Promise.all(Array.from({ length: 7 }, () => ada.create()));
    let { items, next } = (await ada.list('first:3')).value;
    while (next) {
      await ada.create();
      const { value } = await ada.list(`first:3,after:"${next}"`);
      [items, next] = [[...items, ...value.items], value.next];
    }
    expect(items.map(({ id }) => id).sort()).toEqual(made.map(({ value }) => value.id).sort());
    expect((await ada.list('status:COMPLETE')).value.items).toEqual([]);
    for (const bad of ['first:0', 'first:101', 'after:"x"']) {
      expect((await ada.list(bad)).code).toBe('BAD_INPUT');
    }
  });
}
