import { within } from './support/tasks';

const NAME = 'riskgate_id';
const COOKIE_DAYS = 400;
const DEADLINE_MS = 1000;

/** One of the places where the identifier is kept. Writing an empty string erases it. */
interface Place {
  read(): unknown;
  write(value: string): unknown;
}

function webStorage(name: 'localStorage' | 'sessionStorage'): Place {
  return {
    read: () => window[name].getItem(NAME),
    write: (value) => (value ? window[name].setItem(NAME, value) : window[name].removeItem(NAME)),
  };
}

const cookie: Place = {
  read: () => new RegExp(`(?:^|; )${NAME}=([^;]+)`).exec(document.cookie)?.[1],
  write(value) {
    const seconds = value ? COOKIE_DAYS * 86400 : 0;
    document.cookie = `${NAME}=${value}; Max-Age=${seconds}; Path=/; SameSite=Lax`;
  },
};

function inDatabase(act: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME);
    opening.onerror = reject;
    opening.onupgradeneeded = () => opening.result.createObjectStore(NAME);
    opening.onsuccess = () => resolve(opening.result);
  }).then((opened) => {
    const database = opened as IDBDatabase;
    const transaction = database.transaction(NAME, 'readwrite');
    const request = act(transaction.objectStore(NAME));
    // Closing waits for the transaction.
    database.close();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
    });
  });
}

const database: Place = {
  read: () => inDatabase((store) => store.get(NAME)),
  write: (value) =>
    value ? inDatabase((store) => store.put(value, NAME)) : indexedDB.deleteDatabase(NAME),
};

let remembered: string | undefined;

/** Serves a second submission on a page whose storage is blocked. */
const memory: Place = {
  read: () => remembered,
  write: (value) => (remembered = value || undefined),
};

const QUICK_PLACES = [memory, webStorage('localStorage'), cookie, webStorage('sessionStorage')];

async function readFrom(places: Place[]): Promise<string[]> {
  const values = await Promise.all(places.map((place) => within(DEADLINE_MS, place.read)));
  return Array.from(new Set(values)).filter((value) => typeof value === 'string');
}

/** Every different identifier that is kept. The database is opened only if the rest are empty. */
export async function readIdentifiers(): Promise<string[]> {
  const found = await readFrom(QUICK_PLACES);
  return found.length > 0 ? found : readFrom([database]);
}

/** Writes to every place, which restores any that was cleared. */
export function keepIdentifier(value: string): Promise<unknown> {
  const places = QUICK_PLACES.concat(database);
  return Promise.all(places.map((place) => within(DEADLINE_MS, () => place.write(value))));
}
