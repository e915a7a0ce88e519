// A made-up Signal Desktop profile, written with Signal's own SQLCipher build and key library.
import { createCipheriv, pbkdf2Sync, randomBytes, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Fingerprint, PrivateKey } from '@signalapp/libsignal-client';
import Database from '@signalapp/sqlcipher';
import { tempDir } from './paths.js';

const SCHEMA = readFileSync(new URL('signal-schema.sql', import.meta.url), 'utf8');
const HOUR_MS = 3_600_000;
const HISTORY_MS = 2 * 365 * 24 * HOUR_MS;
const OWN_PHONE = '+12025550100';
const KEPT_WHEN_UNLINKED = ['uuid_id', 'number_id', 'chromiumRegistrationDoneEver'];

const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const noise = (length) => base64(randomBytes(length));
const newPublicKey = () => PrivateKey.generate().getPublicKey();

/** Opens a profile's database with Signal's settings, which include no busy time-out. */
export function openSignalDatabase(folder, key) {
  const db = new Database(join(folder, 'sql/db.sqlite'), { cacheStatements: true });
  try {
    db.pragma(`key = "x'${key}'"`);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('user_version');
    db.initTokenizer();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Puts `secret` into a test desktop's keyring, where Electron keeps Signal's. */
export function storeSignalSecret(desktop, secret) {
  const attributes = ['application', 'Signal', 'xdg:schema', 'chrome_libsecret_os_crypt_password_v2'];
  return desktop.run('secret-tool', ['store', '--label=Chromium Safe Storage', ...attributes], { input: secret });
}

/**
 * A linked profile whose database is open, as if Signal were running. With `wrapWith`, config.json
 * holds the key wrapped under that secret.
 */
export function newSignalProfile({ folder = tempDir('signal'), wrapWith } = {}) {
  const key = randomBytes(32).toString('hex');
  const own = { aci: randomUUID() };
  const presentKeys = new Map();
  const previousKeys = new Map();
  let db;
  let privateKey;
  let arrivals = 0;
  let lastTime = 0;

  /** The time, but never the same millisecond twice. */
  const now = () => (lastTime = Math.max(Date.now(), lastTime + 1));

  function open() {
    db ??= openSignalDatabase(folder, key);
  }

  function close() {
    db?.close();
    db = undefined;
  }

  function writeConfig(config) {
    writeFileSync(join(folder, 'config.json'), JSON.stringify(config, null, 2));
  }

  function insert(table, row, verb = 'INSERT') {
    const columns = Object.keys(row);
    const statement = db.prepare(`${verb} INTO ${table} (${columns}) VALUES (${columns.map(() => '?')})`);
    statement.run(Object.values(row).map((value) => value ?? null));
  }

  function put(table, id, fields) {
    insert(table, { id, json: JSON.stringify({ id, ...fields }) }, 'REPLACE');
  }

  function update(table, id, assignments, values) {
    const { changes } = db.prepare(`UPDATE ${table} SET ${assignments} WHERE id = ?`).run([...values, id]);
    if (changes !== 1) throw new Error(`${table} has no row ${id}`);
  }

  function storeKey(aci, publicKey, timestamp) {
    const firstUse = !presentKeys.has(aci);
    previousKeys.set(aci, presentKeys.get(aci));
    presentKeys.set(aci, publicKey);
    const state = { firstUse, timestamp, verified: 0, nonblockingApproval: false };
    put('identityKeys', aci, { publicKey: base64(publicKey.serialize()), ...state });
  }

  function storeOwnKey(timestamp) {
    const secret = PrivateKey.generate();
    const pair = { pubKey: base64(secret.getPublicKey().serialize()), privKey: base64(secret.serialize()) };
    put('items', 'identityKeyMap', { value: { [own.aci]: pair } });
    storeKey(own.aci, secret.getPublicKey(), timestamp);
    privateKey = pair.privKey;
  }

  /** A conversation's columns are repeated in its json, beside `more`. */
  function addConversation(columns, more) {
    const row = { id: randomUUID(), active_at: Date.now() - HOUR_MS, ...columns };
    insert('conversations', { ...row, json: JSON.stringify({ ...row, ...more }) });
    return row.id;
  }

  /** `name` is the profile name, which the contact chooses. The user chooses `nickname`. */
  function addChat({ name, phone, nickname, serviceId = randomUUID(), hasKey = true, publicKey = newPublicKey(), details } = {}) {
    const id = addConversation(
      { type: 'private', serviceId, e164: phone, profileName: name, profileFullName: name },
      { nicknameGivenName: nickname, ...contactDetails(), ...details },
    );
    if (hasKey) storeKey(serviceId, publicKey, Date.now() - HOUR_MS);
    return { aci: serviceId, id, name, phone };
  }

    /** `members` and `invited` are chats. The user is a member until they have `left`. */
  function addGroup(name, members = [], options = {}) {
    const columns = { type: 'group', name, groupId: noise(32) };
    const group = { id: addConversation(columns, { groupVersion: 2, masterKey: noise(32) }), groupId: columns.groupId };
    setMembers(group, members, options);
    return group;
  }

  function setMembers(group, members, { invited = [], left = false } = {}) {
    const acis = [...(left ? [] : [own]), ...members].map(({ aci }) => aci);
    const details = {
      membersV2: acis.map((aci) => ({ aci, role: 1, joinedAtVersion: 0 })),
      pendingMembersV2: invited.map(({ aci }) => ({ serviceId: aci, addedByUserId: own.aci, role: 1, timestamp: Date.now() })),
      left,
    };
    update('conversations', group.id, 'members = ?, json = json_patch(json, ?)', [acis.join(' '), JSON.stringify(details)]);
  }

  /** Someone known only from a group has a chat that Signal does not list. */
  function addMember(options) {
    const chat = addChat(options);
    change(chat, { active_at: null });
    return chat;
  }

function setPhone(chat, phone) {
    const patch = JSON.stringify({ e164: phone });
    update('conversations', chat.id, 'e164 = ?, json = json_patch(json, ?)', [phone, patch]);
    chat.phone = phone;
  }

  /** Changes a conversation in place, with no notice row. A null in `details` removes that field. */
  function change(chat, columns, details = {}) {
    const assignments = [...Object.keys(columns).map((name) => `${name} = ?`), 'json = json_patch(json, ?)'];
    update('conversations', chat.id, assignments, [...Object.values(columns), JSON.stringify({ ...columns, ...details })]);
  }

  /** The phone number moves to a conversation without an ACI, which gets the address book's name. The key stays. */
  function unregister(chat) {
    const [time, { phone }] = [now(), chat];
    return db.transaction(() => {
      change(chat, { e164: null }, { discoveredUnregisteredAt: time, firstUnregisteredAt: time, systemGivenName: null });
      const columns = { type: 'private', serviceId: `PNI:${randomUUID()}`, e164: phone, active_at: null };
      return { id: addConversation(columns, { systemGivenName: chat.name }), name: chat.name, phone };
    })();
  }

  /** The number's next holder answers: the conversation that `unregister` returned merges into one with their ACI. */
  function takeOver(byPhone, options) {
    return db.transaction(() => {
      db.prepare('DELETE FROM conversations WHERE id = ?').run([byPhone.id]);
      return addChat({ phone: byPhone.phone, details: { systemGivenName: byPhone.name }, ...options });
    })();
  }

  /** A stranger's first message is stamped before their key. Their profile name comes later, through `change`. */
  function meetStranger(body, options) {
    const chat = addChat({ ...options, hasKey: false });
    const key = newPublicKey();
    presentKeys.set(chat.aci, key);
    return (async () => {
      const text = await body(chat);
      presentKeys.delete(chat.aci);
      db.transaction(() => (receive(chat, text), storeKey(chat.aci, key, now())))();
      return chat;
    })();
  }

  function changeKeyRow(chat, fields) {
    update('identityKeys', chat.aci, 'json = json_patch(json, ?)', [JSON.stringify(fields)]);
  }

  /** As after linking Signal Desktop anew: the notices come from the phone, and the key counts as the first. */
  function importHistory(chat) {
    db.transaction(() => {
      db.prepare(`UPDATE messages SET received_at_ms = NULL WHERE type = 'keychange' AND conversationId = ?`).run([chat.id]);
      changeKeyRow(chat, { firstUse: true, timestamp: now() });
    })();
  }

  function number(chat) {
    const side = ({ aci }) => [Buffer.from(aci.replaceAll('-', ''), 'hex'), presentKeys.get(aci)];
    return Fingerprint.new(5200, 2, ...side(own), ...side(chat)).displayableFingerprint().toString();
  }

  function insertMessage(chat, time, columns, details) {
    const row = {
      id: randomUUID(),
      json: JSON.stringify({ attachments: [], bodyRanges: [], contact: [], preview: [], ...details }),
      conversationId: chat.id,
      received_at: ++arrivals,
      received_at_ms: time,
      sent_at: time,
      timestamp: time,
      readStatus: 0,
      hasAttachments: 0,
      isErased: 0,
      isViewOnce: 0,
      ...columns,
    };
    insert('messages', row);
    return row.id;
  }

  function addMessage(chat, columns, details) {
    const time = now();
    return db.transaction(() => {
      const preview = JSON.stringify({ active_at: time, lastMessage: columns.body });
      update('conversations', chat.id, 'active_at = ?, json = json_patch(json, ?)', [time, preview]);
      return insertMessage(chat, time, columns, details);
    })();
  }

  const incoming = (from, body) => ({ type: 'incoming', body, sourceServiceId: from.aci, sourceDevice: 1 });
  const outgoing = (body) => ({ type: 'outgoing', body, sourceServiceId: own.aci, sourceDevice: 2 });

  /** `from` is the sender in a group, and `quote` is the text replied to. Other options set columns. */
  function receive(chat, body, { from = chat, quote, ...columns } = {}) {
    const quoted = quote && { id: Date.now() - HOUR_MS, authorAci: own.aci, text: quote, attachments: [] };
    return addMessage(chat, { ...incoming(from, body), ...columns }, { quote: quoted });
  }

  /** The history has every version, newest first. The row keeps its first arrival time. */
  function edit(id, body) {
    const { json, ...original } = db
      .prepare('SELECT json, body, timestamp, received_at, received_at_ms FROM messages WHERE id = ?')
      .get([id]);
    const details = JSON.parse(json);
    const time = now();
    const version = { body, timestamp: time, received_at: ++arrivals, received_at_ms: time };
    details.editHistory = [version, ...(details.editHistory ?? [original])];
    details.editMessageTimestamp = time;
    update('messages', id, 'body = ?, json = ?', [body, JSON.stringify(details)]);
  }

  /** `before` runs in the gap between storing the key and noting the change in the chat. */
  async function replaceKey(chat, publicKey, { before } = {}) {
    if (!publicKey) throw new Error(`${chat.name} has no earlier key`);
    storeKey(chat.aci, publicKey, now());
    await before?.();
    insertMessage(chat, now(), { type: 'keychange' }, { key_changed: chat.aci });
  }

  /** Chats, messages, public keys and `uuid_id` all outlive the link. */
  function unlink() {
    db.transaction(() => {
      db.prepare('DELETE FROM items WHERE id NOT IN (SELECT value FROM json_each(?))').run([
        JSON.stringify(KEPT_WHEN_UNLINKED),
      ]);
      db.exec('DELETE FROM sessions');
    })();
  }

  /** Adds chats that share two years of messages, and returns them. Call it before adding newer messages. */
  function fill({ chats, messages }) {
    const start = Date.now() - HISTORY_MS;
    const cacheSize = db.pragma('cache_size', { simple: true });
    db.pragma('cache_size = -400000');
    const added = db.transaction(() => {
      const all = Array.from({ length: chats }, (_, i) => addChat({ name: `Sample Contact ${i + 1}` }));
      for (let i = 0; i < messages; i++) {
        const chat = all[i % chats];
        const body = `Sample message ${i + 1}, about as long as one that a person would type.`;
        const isReply = Math.floor(i / chats) % 2 === 1;
        const time = start + Math.floor((i / messages) * HISTORY_MS);
        insertMessage(chat, time, isReply ? outgoing(body) : incoming(chat, body));
      }
      return all;
    })();
    db.pragma(`cache_size = ${cacheSize}`);
    // Old history is in the main file, and not in a WAL of its own size.
    db.pragma('wal_checkpoint(TRUNCATE)');
    return added;
  }

  mkdirSync(join(folder, 'sql'), { recursive: true });
  writeConfig(wrapWith ? { encryptedKey: wrap(key, wrapWith), safeStorageBackend: 'gnome_libsecret' } : { key });
  open();
  db.transaction(() => {
    db.exec(SCHEMA);
    put('items', 'uuid_id', { value: `${own.aci}.2` });
    put('items', 'number_id', { value: `${OWN_PHONE}.2` });
    put('items', 'chromiumRegistrationDone', { value: '' });
    put('items', 'chromiumRegistrationDoneEver', { value: '' });
    storeOwnKey(Date.now() - HOUR_MS);
    own.id = addChat({ name: 'Sample Self', phone: OWN_PHONE, serviceId: own.aci, hasKey: false }).id;
  })();

  return {
    folder,
    key,
    /** The user, who also serves as the chat Note to Self. */
    own,
    get privateKey() {
      return privateKey;
    },
    get publicKey() {
      return presentKeys.get(own.aci);
    },
    get db() {
      return db;
    },
    addChat,
        addGroup,
    setMembers,
    addMember,

    setPhone,
    change,
    unregister,
    takeOver,
    meetStranger,
    importHistory,
    markVerified: (chat) => changeKeyRow(chat, { verified: 1, timestamp: now() }),
    emptyKey: (chat) => changeKeyRow(chat, { publicKey: '' }),
    changePniKey: (chat) => insertMessage(chat, now(), { type: 'keychange' }),
    number,
    receive,
    send: (chat, body) => addMessage(chat, outgoing(body)),
    edit,
    finishDownload: (id, body) => update('messages', id, 'body = ?', [body]),
    remove: (id) => void db.prepare('DELETE FROM messages WHERE id = ?').run([id]),
    changeKey: (chat, { publicKey = newPublicKey(), ...options } = {}) => replaceKey(chat, publicKey, options),
    restoreKey: (chat, options) => replaceKey(chat, previousKeys.get(chat.aci), options),
    changeOwnKey: () => storeOwnKey(now()),
    open,
    close,
    unlink,
    writeConfig,
    fill,
  };
}

/** Gives one profile a chat with the user of another, so that both compute the same safety number. */
export const introduce = (signal, other, options) => signal.addChat({ serviceId: other.own.aci, publicKey: other.publicKey, ...options });

/** Electron's safeStorage on Linux, when there is a keyring. */
function wrap(key, secret) {
  const cipher = createCipheriv('aes-128-cbc', pbkdf2Sync(secret, 'saltysalt', 1, 16, 'sha1'), ' '.repeat(16));
  return Buffer.concat([Buffer.from('v11'), cipher.update(key), cipher.final()]).toString('hex');
}

/** What brings a contact's json to its usual size. */
function contactDetails() {
  return {
    version: 2,
    color: 'A100',
    about: 'A sample contact',
    profileSharing: true,
    sharingPhoneNumber: true,
    isArchived: false,
    unreadCount: 0,
    sealedSender: 1,
    accessKey: noise(16),
    storageID: noise(16),
    profileKey: noise(32),
    profileKeyCredential: noise(500),
    profileAvatar: { path: `00/${randomBytes(32).toString('hex')}`, hash: noise(64), localKey: noise(64) },
  };
}
