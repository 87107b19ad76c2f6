import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchPath } from '../testing/scratch-folder';
import { key, TestFile } from '../testing/test-file';

/** A record is a prime key of two bytes, a unique alternate key and one with duplicates. */
const sequential = { organization: 'indexed', keys: [key(0, 2), key(2, 1), key(3, 1, true)] };
const dynamic = { ...sequential, access: 'dynamic' };

function openWith(records, description = dynamic) {
  const file = new TestFile(scratchPath(), description).create(records);
  file.openFor('i-o');
  return file;
}

test('a record that one key refuses is added to none', () => {
  const file = openWith(['10ax']);
  expect([file.put('10by'), file.put('20ay'), file.put('20bx')]).toEqual([22, 22, 2]);
  expect([file.find('   y', 2), file.close(), file.contents()]).toEqual([23, 0, ['10ax', '20bx']]);
});

test('duplicates come in the order of writing, and a changed key goes last', () => {
  const file = openWith(['30ax', '10bx', '20cy', '40dx']);
  expect([file.replace('20cx'), file.replace('30ex')]).toEqual([2, 0]);
  const reads = [file.find('   x', 2), file.text];
  while (file.readNext() < 10) reads.push(file.status, file.text);
  expect(reads).toEqual([2, '30ex', 2, '10bx', 2, '40dx', 0, '20cx']);
  file.close();
});

test('under gnucobol READ does not report duplicates, and may go on after a miss', () => {
  const file = openWith(['10ax', '20bx'], { ...dynamic, conventions: 'gnucobol' });
  expect([file.find('   x', 2), file.find('99'), file.readNext(), file.text, file.close()]).toEqual([
    0,
    23,
    0,
    '20bx',
    0,
  ]);
});

test('sequential access wants ascending keys, and changes only the record just read', () => {
  const file = new TestFile(scratchPath(), sequential);
  expect([file.openFor('output'), file.put('20aa'), file.put('20bb'), file.put('10cc'), file.close()]).toEqual([
    0, 0, 21, 21, 0,
  ]);
  expect([file.openFor('extend'), file.put('15dd'), file.put('30ee'), file.close()]).toEqual([0, 21, 0, 0]);
  expect([file.openFor('i-o'), file.put('40ff'), file.delete(), file.readNext(), file.replace('30aa')]).toEqual([
    0, 48, 43, 0, 21,
  ]);
  file.readNext();
  file.move('20');
  expect([file.delete(), file.delete(), file.close(), file.contents()]).toEqual([0, 43, 0, ['20aa']]);
});

test('a split key sorts by its parts in their order', () => {
  const split = {
    parts: [
      { offset: 3, length: 1 },
      { offset: 0, length: 1 },
    ],
    duplicates: false,
  };
  const file = new TestFile(scratchPath(), { ...dynamic, keys: [split] }).create(['1..b', '2..a', '1..a']);
  expect(file.contents()).toEqual(['1..a', '2..a', '1..b']);
});

test('a prime key may have duplicates, which are changed after a READ', () => {
  const file = openWith(['10aa', '10bb'], { ...dynamic, keys: [key(0, 2, true)] });
  expect([file.replace('10cc'), file.find('10'), file.readNext(), file.replace('10cc')]).toEqual([43, 2, 0, 0]);
  expect([file.close(), file.contents()]).toEqual([0, ['10aa', '10cc']]);
});

test('records vary in length, from the end of the last key to many pages', () => {
  const file = openWith(['10aa', '20bb'], { ...dynamic, minimumLength: 1, maximumLength: 200_000 });
  const long = '10aa'.padEnd(200_000, '.');
  expect([file.put('30c'), file.replace(long), file.find('10'), file.text === long]).toEqual([44, 0, 0, true]);
  expect([file.close(), file.contents().map(record => record.length)]).toEqual([0, [200_000, 4]]);
});

test('keys may have 1970 bytes, and a longer one is refused before the file is touched', () => {
  const path = scratchPath();
  const withKey = length =>
    new TestFile(path, { ...dynamic, maximumLength: 2000, keys: [key(0, length), key(9, length, true)] });
  withKey(1970).create(['a', 'b']);
  const tooLong = withKey(1971);
  expect(tooLong.openFor('output')).toBe(37);
  expect(tooLong.describeFailure()).toContain('the limit is 1970');
  expect(
    withKey(1970)
      .contents()
      .map(record => record.trim()),
  ).toEqual(['a', 'b']);
});

test('a program that declares fewer alternate keys still maintains them all', () => {
  const path = scratchPath();
  const whole = new TestFile(path, dynamic).create(['10ax']);
  const partial = new TestFile(path, { ...dynamic, keys: [key(0, 2), key(3, 1, true)] });
  expect([partial.openFor('i-o'), partial.put('20by'), partial.find('   y', 1), partial.close()]).toEqual([0, 0, 0, 0]);
  expect([whole.openFor('input'), whole.find('  b', 1), whole.text, whole.close()]).toEqual([0, 0, '20by', 0]);
});

/** The standard's rules, over a plain list. */
class Model {
  records = [];
  serial = 0;
  keyIndex = 0;
  position = '';
  includesPosition = true;
  blocked = new Set();

  keyOf = (text, keyIndex) => [text.slice(0, 2), text[2], text[3]][keyIndex];
  entryOf = (record, keyIndex) =>
    this.keyOf(record.text, keyIndex) +
    String(record.serial)
      .padStart(5, '0')
      .repeat(keyIndex >> 1);
  ordered = keyIndex =>
    this.records.toSorted((a, b) => (this.entryOf(a, keyIndex) < this.entryOf(b, keyIndex) ? -1 : 1));
  holder = (text, keyIndex) =>
    this.ordered(keyIndex).find(record => this.keyOf(record.text, keyIndex) === this.keyOf(text, keyIndex));

  put(text) {
    if (this.holder(text, 0) || this.holder(text, 1)) return 22;
    const status = this.holder(text, 2) ? 2 : 0;
    this.records.push({ text, serial: ++this.serial });
    return status;
  }

  replace(text) {
    const record = this.holder(text, 0);
    if (!record) return 23;
    if ((this.holder(text, 1) ?? record) !== record) return 22;
    const moves = record.text[3] !== text[3];
    const status = moves && this.holder(text, 2) ? 2 : 0;
    Object.assign(record, { text, serial: moves ? ++this.serial : record.serial });
    return status;
  }

  delete(text) {
    const record = this.holder(text, 0);
    this.records = this.records.filter(other => other !== record);
    return record ? 0 : 23;
  }

  moveTo(record, keyIndex, includesPosition) {
    this.blocked = new Set(record ? [] : [false, true]);
    if (record) Object.assign(this, { keyIndex, position: this.entryOf(record, keyIndex), includesPosition });
  }

  deliver(record, keyIndex, backward) {
    this.moveTo(record, keyIndex, false);
    const order = this.ordered(keyIndex);
    const neighbour = order[order.indexOf(record) + (backward ? -1 : 1)];
    return [keyIndex === 2 && neighbour?.text[3] === record.text[3] ? 2 : 0, record.text];
  }

  find(text, keyIndex) {
    const record = this.holder(text, keyIndex);
    this.moveTo(record, keyIndex, false);
    return record ? this.deliver(record, keyIndex, false) : 23;
  }

  start(text, keyIndex, relation, length) {
    const wanted = this.keyOf(text, keyIndex).slice(0, length);
    const matches = this.ordered(keyIndex).filter(record => {
      const own = this.keyOf(record.text, keyIndex).slice(0, length);
      return /first|last/.test(relation) || relation.includes(own === wanted ? '=' : own < wanted ? '<' : '>');
    });
    this.moveTo(matches.at(/<|last/.test(relation) ? -1 : 0), keyIndex, true);
    return matches.length > 0 ? 0 : 23;
  }

  read(backward) {
    if (this.blocked.has(backward)) return 46;
    const matches = this.ordered(this.keyIndex).filter(record => {
      const entry = this.entryOf(record, this.keyIndex);
      return entry === this.position ? this.includesPosition : entry < this.position === backward;
    });
    if (matches.length > 0) return this.deliver(matches.at(backward ? -1 : 0), this.keyIndex, backward);
    this.position = backward ? '' : '\uffff';
    this.blocked = new Set([backward]);
    return 10;
  }
}

test.each([undefined, 'automatic'])('any series of statements agrees with a model, with lock mode %s', lockMode => {
  const byte = fc.constantFrom('\0', 'm', '\xff');
  const step = fc.record({
    verb: fc.constantFrom(
      'put',
      'put',
      'replace',
      'delete',
      'find',
      'start',
      'next',
      'next',
      'next',
      'previous',
      'previous',
    ),
    text: fc.tuple(byte, byte, fc.constantFrom(...'\0bcdefg\xff'), byte).map(parts => parts.join('')),
    keyIndex: fc.nat(2),
    relation: fc.constantFrom('=', '>', '>=', '<', '<=', 'first', 'last'),
    isPartial: fc.boolean(),
  });
  const file = new TestFile(scratchPath(), { ...dynamic, lockMode });
  const outcome = status => (status < 10 ? [status, file.text] : status);
  const property = fc.property(fc.array(step, { minLength: 60, maxLength: 120 }), steps => {
    const model = new Model();
    file.close();
    file.create([]).openFor('i-o');
    for (const { verb, text, keyIndex, relation, isPartial } of steps) {
      const length = keyIndex === 0 && !isPartial ? 2 : 1;
      file.move(text);
      if (verb === 'find') expect(outcome(file.readByKey(keyIndex))).toEqual(model.find(text, keyIndex));
      else if (verb === 'start')
        expect(file.start(relation, keyIndex, length)).toBe(model.start(text, keyIndex, relation, length));
      else if (verb === 'next') expect(outcome(file.readNext())).toEqual(model.read(false));
      else if (verb === 'previous') expect(outcome(file.readPrevious())).toEqual(model.read(true));
      else expect(file[verb](text)).toBe(model[verb](text));
    }
    file.close();
    expect(file.contents()).toEqual(model.ordered(0).map(record => record.text));
  });
  fc.assert(property, { seed: 3, numRuns: lockMode ? 30 : 150 });
});
