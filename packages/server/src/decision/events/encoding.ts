/**
 * The stored form of an event's details: JSON's values in a compact binary form. Field names and
 * the default rules' texts are replaced by their place in `words.json`, to which words may only
 * ever be added. Any other text is stored as it is, so nothing depends on a word being there.
 * The result is then deflated. Deflating JSON itself takes three times as long, for more bytes.
 */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import dictionary from './dictionary.json';
import words from './words.json';

const WORDS: string[] = words;
/** The first stored byte. Format 2 stores hold plain details. */
const FORMS = { plain: 1, deflated: 2 };
/**
 * The dictionary is a few made-up details, with common places and user agents, and may never
 * change. Setting zlib up costs more than running it, so its buffers are small.
 */
const DEFLATE = {
  dictionary: Buffer.from(dictionary.join(''), 'base64'),
  windowBits: 12,
  memLevel: 3,
  level: 1,
  chunkSize: 1024,
};

/** A value's first byte. Each of the first three starts a range: 0 to 31, a length, a word. */
const TAGS = {
  smallNumber: 0,
  shortText: 32,
  word: 64,
  false: 245,
  true: 246,
  null: 247,
  integer: 248,
  hundredths: 249,
  double: 250,
  text: 251,
  rareWord: 252,
  template: 253,
  list: 254,
  object: 255,
};
const COMMON_WORDS = TAGS.false - TAGS.word;

/**
 * Most counts are 1 and most flags true. Where a field's name would stand, a byte below
 * `TAGS.word` is one of the first words with that value: true for the first few, and else 1.
 */
const FLAG_WORDS = 8;
const usualValue = (place: number): unknown => (place < FLAG_WORDS ? true : 1);

/** Stands for a number in a word such as "# orders to this address in # hours". */
const SLOT = '\u0001';
const NUMBER = /\d+(?:\.\d+)?/g;
/** Only a text with a space or with Chinese in it can fit a template. */
const SENTENCE = /[ \u4e00-\u9fff]/;

type Groups = Record<string, Record<string, unknown> | undefined>;

const PLACES = new Map(WORDS.map((word, place) => [word, place]));

const templateOf = (text: string): string => text.replace(NUMBER, SLOT);

class Writer {
  #bytes = Buffer.allocUnsafeSlow(4096);
  #length = 0;
  #root: object | undefined;

  /** The result is good until the next call. */
  encode(detail: object): Buffer {
    this.#root = detail;
    this.#length = 0;
    this.#value(detail);
    return this.#bytes.subarray(0, this.#length);
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    this.#bytes = Buffer.concat([this.#bytes], 2 * (this.#length + count));
  }

  #byte(byte: number): void {
    this.#reserve(1);
    this.#bytes[this.#length] = byte;
    this.#length += 1;
  }

  /** Seven bits to a byte, the lowest first. */
  #tagged(tag: number, whole: number): void {
    this.#byte(tag);
    for (; whole >= 128; whole = Math.floor(whole / 128)) this.#byte(128 + (whole % 128));
    this.#byte(whole);
  }

  #number(value: number): void {
    const hundredths = Math.round(value * 100);
    if (value >= 0 && Number.isSafeInteger(value)) {
      if (value < TAGS.shortText) this.#byte(TAGS.smallNumber + value);
      else this.#tagged(TAGS.integer, value);
    } else if (value > 0 && Number.isSafeInteger(hundredths) && hundredths / 100 === value) {
      this.#tagged(TAGS.hundredths, hundredths);
    } else {
      this.#byte(TAGS.double);
      this.#reserve(8);
      this.#length = this.#bytes.writeDoubleLE(value, this.#length);
    }
  }

  #text(text: string, place = PLACES.get(text)): void {
    if (place !== undefined) {
      if (place < COMMON_WORDS) this.#byte(TAGS.word + place);
      else this.#tagged(TAGS.rareWord, place);
      return;
    }
    const mayFit = SENTENCE.test(text) && !text.includes(SLOT);
    const template = mayFit ? PLACES.get(templateOf(text)) : undefined;
    if (template === undefined) {
      const size = Buffer.byteLength(text);
      if (size >= TAGS.word - TAGS.shortText) return this.#longText(text);
      this.#byte(TAGS.shortText + size);
      return this.#write(text, size);
    }
    this.#tagged(TAGS.template, template);
    for (const digits of text.match(NUMBER) ?? []) {
      if (String(Number(digits)) === digits) this.#number(Number(digits));
      else this.#text(digits);
    }
  }

  #value(value: unknown): void {
    if (typeof value === 'number') this.#number(value);
    else if (typeof value === 'string') this.#text(value);
    else if (typeof value === 'boolean') this.#byte(value ? TAGS.true : TAGS.false);
    else if (value === null || value === undefined) this.#byte(TAGS.null);
    else if (Array.isArray(value)) {
      this.#tagged(TAGS.list, value.length);
      for (const item of value) this.#value(item);
    } else this.#object(value as Record<string, unknown>);
  }

  #object(fields: Record<string, unknown>): void {
    this.#byte(TAGS.object);
    for (const name in fields) {
      const value = fields[name];
      if (name === 'facts' && fields === this.#root) this.#facts(value as Groups);
      else if (value !== undefined) this.#field(name, value);
    }
    this.#byte(TAGS.null);
  }

  /** A fact that is false, zero or empty reads the same as an absent one, and is left out. */
  #facts(facts: Groups): void {
    this.#text('facts');
    this.#byte(TAGS.object);
    for (const group in facts) {
      const [values, start] = [facts[group], this.#length];
      if (PLACES.has(group)) this.#text(group);
      else this.#longText(group);
      this.#byte(TAGS.object);
      const empty = this.#length;
      for (const name in values) {
        // The site's own values are exported as they were sent.
        if (values[name] || group === 'attributes') this.#field(name, values[name]);
      }
      if (this.#length === empty) this.#length = start;
      else this.#byte(TAGS.null);
    }
    this.#byte(TAGS.null);
  }

  #field(name: string, value: unknown): void {
    const place = PLACES.get(name);
    if (place !== undefined && place < TAGS.word && value === usualValue(place)) {
      this.#byte(place);
      return;
    }
    if (place === undefined) this.#longText(name);
    else this.#text(name, place);
    this.#value(value);
  }

  #longText(text: string): void {
    const size = Buffer.byteLength(text);
    this.#tagged(TAGS.text, size);
    this.#write(text, size);
  }

  #write(text: string, size: number): void {
    this.#reserve(size);
    this.#length += this.#bytes.write(text, this.#length);
  }
}

class Reader {
  readonly #bytes: Buffer;
  #place = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  value(): unknown {
    const tag = this.#byte();
    if (tag < TAGS.shortText) return tag - TAGS.smallNumber;
    if (tag < TAGS.word) return this.#take(tag - TAGS.shortText).toString();
    switch (tag) {
      case TAGS.false:
      case TAGS.true:
        return tag === TAGS.true;
      case TAGS.null:
        return null;
      case TAGS.integer:
        return this.#whole();
      case TAGS.hundredths:
        return this.#whole() / 100;
      case TAGS.double:
        return this.#take(8).readDoubleLE();
      case TAGS.text:
        return this.#take(this.#whole()).toString();
      case TAGS.rareWord:
        return WORDS[this.#whole()];
      case TAGS.template:
        return WORDS[this.#whole()]?.replaceAll(SLOT, () => String(this.value()));
      case TAGS.list:
        return Array.from({ length: this.#whole() }, () => this.value());
      case TAGS.object:
        return this.#object();
      default:
        return WORDS[tag - TAGS.word];
    }
  }

  #byte(): number {
    this.#place += 1;
    return this.#bytes.readUInt8(this.#place - 1);
  }

  #take(count: number): Buffer {
    this.#place += count;
    return this.#bytes.subarray(this.#place - count, this.#place);
  }

  #whole(): number {
    let whole = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.#byte();
      whole += (byte % 128) * scale;
      if (byte < 128) return whole;
    }
  }

  #object(): Record<string, unknown> {
    const entries: [string, unknown][] = [];
    for (;;) {
      const isUsual = this.#bytes.readUInt8(this.#place) < TAGS.word;
      const place = isUsual ? this.#byte() : 0;
      const name = isUsual ? WORDS[place] : this.value();
      if (name === null) return Object.fromEntries(entries);
      entries.push([String(name), isUsual ? usualValue(place) : this.value()]);
    }
  }
}

const writer = new Writer();

export function encodeDetail(detail: { facts: object }): Uint8Array {
  const deflated = deflateRawSync(writer.encode(detail), DEFLATE);
  // Not a `Buffer`, whose whole pool would be copied to the database's thread.
  const stored = new Uint8Array(1 + deflated.length);
  stored[0] = FORMS.deflated;
  stored.set(deflated, 1);
  return stored;
}

export function decodeDetail(stored: Uint8Array): unknown {
  const [form, bytes] = [stored[0], stored.subarray(1)];
  if (form === FORMS.plain) return new Reader(bytes).value();
  if (form === FORMS.deflated) return new Reader(inflateRawSync(bytes, DEFLATE)).value();
  throw new Error(`Event details have the unknown format ${form}`);
}
