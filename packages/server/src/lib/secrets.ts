import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  hash,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const DIGEST_LENGTH = 12;
const SIGNATURE_LENGTH = 22;
const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Compares in constant time, whatever the two lengths. */
export function safeEqual(left: string, right: string): boolean {
  return timingSafeEqual(hash('sha256', left, 'buffer'), hash('sha256', right, 'buffer'));
}

export function randomToken(bytes: number): string {
  return randomBytes(bytes).toString('base64url');
}

function deriveKey(secret: string, use: string, salt = ''): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, `riskgate${salt}`, use, 32));
}

/** A signing key and an encryption key, derived from the installation's secret and a salt. */
class Keys {
  readonly #signingKey: Buffer;
  readonly #sealingKey: Buffer;

  constructor(secret: string, salt = '') {
    this.#signingKey = deriveKey(secret, 'sign', salt);
    this.#sealingKey = deriveKey(secret, 'seal', salt);
  }

  /** `purpose` keeps a signature made for one use from being accepted for another. */
  sign(purpose: string, text: string): string {
    const hmac = createHmac('sha256', this.#signingKey).update(`${purpose}\0${text}`);
    return hmac.digest('base64url').slice(0, SIGNATURE_LENGTH);
  }

  verify(purpose: string, text: string, signature: string): boolean {
    const expected = Buffer.from(this.sign(purpose, text));
    const given = Buffer.from(signature);
    return given.length === expected.length && timingSafeEqual(given, expected);
  }

  /** Encrypts what must be read again, such as an API secret or a list value. */
  seal(text: string): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#sealingKey, iv);
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64url');
  }

  /** Throws if the text was altered or sealed under another secret. */
  unseal(sealed: string): string {
    const bytes = Buffer.from(sealed, 'base64url');
    // The decoder skips stray characters, so many spellings would pass for one.
    if (bytes.toString('base64url') !== sealed) throw new Error('Not a sealed value');
    const iv = bytes.subarray(0, IV_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', this.#sealingKey, iv, {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const body = bytes.subarray(IV_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString('utf8');
  }
}

/** Keys for what lives for minutes or hours, such as tokens. `riskgate secret rotate` replaces them. */
class RotatingKeys {
  readonly #secret: string;
  #current: Keys;
  #others: Keys[] = [];

  constructor(secret: string) {
    this.#secret = secret;
    this.#current = new Keys(secret);
  }

  /** Signs and seals with the keys of the `current` salt, and also accepts those of `others`. */
  use(current: string, others: string[]): void {
    this.#current = new Keys(this.#secret, current);
    this.#others = others.map((salt) => new Keys(this.#secret, salt));
  }

  sign(purpose: string, text: string): string {
    return this.#current.sign(purpose, text);
  }

  verify(purpose: string, text: string, signature: string): boolean {
    return [this.#current, ...this.#others].some((keys) => keys.verify(purpose, text, signature));
  }

  seal(text: string): string {
    return this.#current.seal(text);
  }

  unseal(sealed: string): string {
    for (const keys of this.#others) {
      try {
        return keys.unseal(sealed);
      } catch {
        // It may be sealed under the next.
      }
    }
    return this.#current.unseal(sealed);
  }
}

/**
 * Hashing, signing and encryption under keys that never change, for what is stored or kept for
 * months. Use `rotating` for anything short-lived.
 */
export class Secrets extends Keys {
  readonly rotating: RotatingKeys;
  readonly #digestKey: string;

  constructor(secret: string) {
    super(secret);
    this.rotating = new RotatingKeys(secret);
    this.#digestKey = deriveKey(secret, 'digest').toString('base64url');
  }

  /**
   * A 72-bit keyed hash, the stored form of an identifier. A key prefix is several times as fast
   * as HMAC here, and cutting the output short rules out length extension.
   */
  digest(text: string): string {
    return hash('sha256', this.#digestKey + text, 'base64url').slice(0, DIGEST_LENGTH);
  }
}
