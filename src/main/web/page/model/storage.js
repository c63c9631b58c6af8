// Keeps the work in the browser's database. Objects that the steps of undo share are stored once.

/** @import { Work } from "./types.js" */

const STORE = "work";
const KEY = "version 1";

/** @type {IDBDatabase | undefined} */
let database;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<Work | undefined>} */
export async function load() {
  const opening = indexedDB.open("takt");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  database = await outcome(opening);
  return outcome(database.transaction(STORE).objectStore(STORE).get(KEY));
}

/** @param {Work} work @returns {Promise<void>} */
export function store(work) {
  return new Promise((resolve, reject) => {
    if (!database) {
      throw new Error("there is no database");
    }
    const transaction = database.transaction(STORE, "readwrite");
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
    transaction.objectStore(STORE).put(work, KEY);
    transaction.commit();
  });
}
